import { clamp } from "../../math/scalar.js";
import { UNIT } from "../../math/vec3.js";
// Finds where a tyre with no body of its own meets the world.
import { addScaled, dot, length, normalize, reject, scale, sub, vec3, type Vec3 } from "../../math/vec3.js";
import type { Rapier } from "../physics/rapier.js";
import type { Host } from "../runtime/host.js";
import type { Neighbour } from "./neighbours.js";

/** m that a tyre gives under its share of the weight. It is felt for this much larger, so it then stands as drawn. */
export const SQUASH = 0.04;
/** How round its shoulders are; see `touchPlane`. */
const CROWN = 0.2;
/** Surfaces whose normals agree by more than this are one to the tyre, and only the higher bears. */
const ALIKE = 0.9;
/** A nearest point further out of the wheel's plane than this, as a sine, may lie beside the tyre. */
const IN_PLANE = 0.15;
/** The cosine of the flattest angle at which a ray tells where a face is. */
const GLANCING = 0.2;

/** Of a track's radius: how far above its hub the top of a wall may be, for its links to catch on it. */
const HOOK_REACH = 0.5;

/** A tyre in the world. */
export interface Disc {
  hub: Vec3;
  axle: Vec3;
  radius: number;
  halfWidth: number;
  /** Where the ground is looked for, if its nearest point is of no use. */
  down: Vec3;
  /** For one of a track's contacts: its hub is wherever on this stretch is nearest to what it touches. */
  run?: { along: Vec3; stretch: readonly [back: number, ahead: number] };
}

export interface Footing {
  /** From the hub. */
  arm: Vec3;
  normal: Vec3;
  /** m that the tyre is squashed by. */
  depth: number;
  /** Nothing for the terrain. */
  on?: Neighbour;
  /** It is a wall whose top a track's links catch on. */
  hooks?: boolean;
}

/**
 * The tyre is the sum of two ellipsoids, one flat and one long, which is nearly a cylinder with round shoulders. Its
 * point of contact moves smoothly with its lean, and is the gradient of its depth, so leaning gains it no energy.
 */
function touchPlane(
  { axle, radius, halfWidth }: Disc,
  normal: Vec3,
  distance: number,
  on?: Neighbour,
): Footing | undefined {
  const lean = dot(normal, axle);
  const upright = Math.max(1 - lean * lean, 0);
  const wide = Math.max(halfWidth - CROWN * radius, 0) / (1 - CROWN * CROWN);
  const tall = radius - CROWN * wide;
  const flat = Math.sqrt(upright + CROWN * CROWN * lean * lean);
  const long = Math.sqrt(lean * lean + CROWN * CROWN * upright);
  const depth = tall * flat + wide * long + SQUASH - distance;
  if (depth <= 0 || distance <= 0) return undefined;
  const radial = tall / flat + (wide * CROWN * CROWN) / long;
  const axial = (tall * CROWN * CROWN) / flat + wide / long;
  return { arm: addScaled(scale(normal, -radial), axle, (radial - axial) * lean), normal, depth, on };
}

/** The slope is taken across the tyre, so it turns smoothly from one of the terrain's triangles to the next. */
function touchTerrain(disc: Disc, terrain: NonNullable<Host["terrain"]>): Footing | undefined {
  const { x, y, z } = disc.hub;
  const middle = terrain.heightAt(x, z);
  if (y - middle > 3 * disc.radius) return undefined;
  const reach = disc.radius / 2;
  const east = terrain.heightAt(x + reach, z);
  const west = terrain.heightAt(x - reach, z);
  const south = terrain.heightAt(x, z + reach);
  const north = terrain.heightAt(x, z - reach);
  const normal = normalize(vec3(west - east, 2 * reach, north - south));
  const height = Math.max(middle, (east + west + south + north) / 4);
  return touchPlane(disc, normal, (y - height) * normal.y);
}

/** `least` is the distance to the collider's nearest point. A face whose plane passes nearer than that ends short of the tyre. */
function touchAlong(
  RAPIER: Rapier,
  disc: Disc,
  on: Neighbour,
  direction: Vec3,
  reach: number,
  least: number,
): Footing | undefined {
  const hit = on.collider.castRayAndGetNormal(new RAPIER.Ray(disc.hub, direction), reach, true);
  if (!hit || hit.timeOfImpact === 0) return undefined;
  // A mesh's triangle may face either way.
  const facing = dot(hit.normal, direction);
  const distance = hit.timeOfImpact * Math.abs(facing);
  if (distance < least - SQUASH / 4 || Math.abs(facing) < GLANCING) return undefined;
  return touchPlane(disc, scale(hit.normal, facing > 0 ? -1 : 1), distance, on);
}

function touchNeighbour(RAPIER: Rapier, disc: Disc, on: Neighbour, found: Footing[]): void {
  const { hub, axle, radius, halfWidth } = disc;
  let distance = 0;
  if (on.form !== "field") {
    const away = sub(hub, on.collider.projectPoint(hub, true)?.point ?? hub);
    distance = length(away);
    if (distance === 0 || distance > radius + halfWidth) return;
    let nearest = touchPlane(disc, scale(away, 1 / distance), distance, on);
    if (nearest && Math.abs(dot(nearest.normal, axle)) > IN_PLANE)
      nearest = touchAlong(RAPIER, disc, on, normalize(nearest.arm), length(nearest.arm) + SQUASH, distance);
    include(found, nearest);
    if (on.form === "convex" || (nearest && dot(nearest.normal, disc.down) < -ALIKE)) return;
  }
  // A wall or a kerb of the same mesh may be nearer than its floor.
  const down = normalize(reject(disc.down, axle));
  if (length(down) > 0) include(found, touchAlong(RAPIER, disc, on, down, 1.5 * radius, distance));
}

/** As `touchNeighbour`, from the best place on a track's stretch. */
function touchWithRun(RAPIER: Rapier, disc: Disc, on: Neighbour, found: Footing[]): void {
  const { along, stretch } = disc.run!;
  const nearestTo = (point: Vec3): Vec3 => on.collider.projectPoint(point, true)?.point ?? point;
  const shift = on.form === "field" ? 0 : clamp(dot(sub(nearestTo(disc.hub), disc.hub), along), ...stretch);
  const hub = addScaled(disc.hub, along, shift);
  const own: Footing[] = [];
  touchNeighbour(RAPIER, { ...disc, hub }, on, own);
  for (const footing of own) {
    footing.arm = addScaled(footing.arm, along, shift);
    if (on.form !== "field" && Math.abs(footing.normal.y) < 0.5) {
      const above = addScaled(hub, UNIT.y, HOOK_REACH * disc.radius);
      footing.hooks = nearestTo(above).y < above.y - SQUASH;
    }
    include(found, footing);
  }
}

function include(found: Footing[], footing: Footing | undefined): void {
  if (!footing) return;
  const alike = found.findIndex(({ normal }) => dot(normal, footing.normal) > ALIKE);
  if (alike < 0) found.push(footing);
  else if (footing.depth > found[alike].depth) found[alike] = footing;
}

export function findFootings(
  RAPIER: Rapier,
  disc: Disc,
  terrain: Host["terrain"],
  neighbours: readonly Neighbour[],
): Footing[] {
  const ground = terrain && touchTerrain(disc, terrain);
  const found = ground ? [ground] : [];
  const touch = disc.run ? touchWithRun : touchNeighbour;
  for (const neighbour of neighbours) touch(RAPIER, disc, neighbour, found);
  return found;
}
