// What a level has built under a starting place. The builder shows a machine there too, so this needs no physics.
import type { Level, LevelBody, LevelShape } from "../level/level.js";
import { cornersOf, PRIMITIVES } from "../level/meshes.js";
import { boundsOf, pointsOf, trianglesOf } from "../machine/shape.js";
import { sizeOf, type Bounds } from "../math/bounds.js";
import { compose, transformPoint } from "../math/transform.js";
import { cross, normalize, scale, sub, type Vec3 } from "../math/vec3.js";

/** m. A surface this little above a Spawn still counts as under it. */
const STEP_UP = 0.3;
/** m. A solid that a Spawn is buried in is a platform if it is this wide, and otherwise a post that a machine may straddle. */
const NARROWEST = 2;
/** The cosine of the steepest slope that a machine is tilted to. */
const STEEPEST = 0.7;
/** m along both axes. Places that are tried beside the spot, which may be over a crack between two planks. */
const PROBES = [0, 0.2, -0.2];
/** The collision groups of machines, as bits. */
const MACHINE_GROUPS = 0xff00;

type Triangle = [Vec3, Vec3, Vec3];

/** One shape of a level, in the world. */
interface Slab {
  body: LevelBody;
  shape: LevelShape;
  bounds: Bounds;
  triangles?: Triangle[];
}

interface Crossing {
  y: number;
  /** It points up. */
  normal: Vec3;
}

/** The top of a platform, a ramp or a raft. */
export interface Deck extends Crossing {
  /** Its height near the spot, bumps included. Past its edge it runs on as a plane. */
  heightAt(x: number, z: number): number;
}

const slabsByBodies = new WeakMap<LevelBody[], Slab[]>();

function slabsOf({ bodies }: Level): Slab[] {
  if (!slabsByBodies.has(bodies)) {
    const solid = bodies.filter((body) => !body.sensor && body.collisionGroups & body.solverGroups & MACHINE_GROUPS);
    const slabs = solid.flatMap((body) =>
      body.shapes.map((shape) => ({ body, shape, bounds: boundsOf(shape, compose(body.pose, shape.localTransform)) })),
    );
    slabsByBodies.set(bodies, slabs);
  }
  return slabsByBodies.get(bodies)!;
}

function surfaceOf(shape: LevelShape): { corners: Vec3[]; indices: number[] } {
  if (shape.kind === "trimesh" || shape.kind === "convexHull")
    return { corners: pointsOf(shape), indices: trianglesOf(shape) };
  let mesh;
  if (shape.kind === "box")
    mesh = PRIMITIVES.box(2 * shape.halfExtents.x, 2 * shape.halfExtents.y, 2 * shape.halfExtents.z);
  else if (shape.kind === "sphere") mesh = PRIMITIVES.sphere(shape.radius);
  else {
    const caps = shape.kind === "capsule" ? shape.radius : 0;
    mesh = PRIMITIVES.cylinder(shape.radius, shape.radius, 2 * (shape.halfHeight + caps));
  }
  return { corners: cornersOf(mesh), indices: mesh.indices };
}

function trianglesIn(slab: Slab): Triangle[] {
  if (!slab.triangles) {
    const pose = compose(slab.body.pose, slab.shape.localTransform);
    const { corners, indices } = surfaceOf(slab.shape);
    const placed = corners.map((corner) => transformPoint(pose, corner));
    slab.triangles = [];
    for (let i = 0; i < indices.length; i += 3)
      slab.triangles.push([placed[indices[i]], placed[indices[i + 1]], placed[indices[i + 2]]]);
  }
  return slab.triangles;
}

/** Where an upright line meets some triangles, from the top down. */
function crossingsOf(triangles: Triangle[], x: number, z: number): Crossing[] {
  const side = (from: Vec3, to: Vec3): number => (to.x - from.x) * (z - from.z) - (to.z - from.z) * (x - from.x);
  const crossings: Crossing[] = [];
  for (const [a, b, c] of triangles) {
    const [u, v, w] = [side(b, c), side(c, a), side(a, b)];
    const area = u + v + w;
    if (Math.abs(area) < 1e-9 || Math.min(u / area, v / area, w / area) < -1e-9) continue;
    const normal = normalize(cross(sub(b, a), sub(c, a)));
    crossings.push({ y: (u * a.y + v * b.y + w * c.y) / area, normal: scale(normal, Math.sign(normal.y)) });
  }
  return crossings.sort((a, b) => b.y - a.y);
}

function covers({ min, max }: Bounds, x: number, z: number, margin = 0): boolean {
  return min.x - margin <= x && x <= max.x + margin && min.z - margin <= z && z <= max.z + margin;
}

/** A trimesh is a skin, which a machine may be meant to start in, and a loose body may be cargo that it stands over. */
function canBury({ body, shape, bounds }: Slab): boolean {
  const { x, z } = sizeOf(bounds);
  return shape.kind !== "trimesh" && body.kind !== "dynamic" && Math.min(x, z) >= NARROWEST;
}

/** The highest surface at or under a height, or the top of the solids that the height is inside. */
function standingPlace(slabs: Slab[], x: number, z: number, height: number): Crossing | undefined {
  const columns = slabs
    .filter(({ bounds }) => covers(bounds, x, z))
    .map((slab) => ({ slab, crossings: crossingsOf(trianglesIn(slab), x, z) }))
    .filter(({ crossings }) => crossings.length > 0)
    .sort((a, b) => a.crossings.at(-1)!.y - b.crossings.at(-1)!.y);
  let best: Crossing | undefined;
  for (const { slab, crossings } of columns) {
    const reach = Math.max(height, best?.y ?? height) + STEP_UP;
    const [top] = crossings;
    let found: Crossing | undefined;
    if (slab.shape.kind === "trimesh") found = crossings.find(({ y }) => y <= height + STEP_UP);
    else if (top.y <= height + STEP_UP || (canBury(slab) && crossings.at(-1)!.y <= reach)) found = top;
    if (found && found.y > (best?.y ?? -Infinity)) best = found;
  }
  return best;
}

/** What a machine that starts at a spot stands on, if not the `floor` of the terrain. It reaches `radius` metres. */
export function findDeck(level: Level, spot: { x: number; z: number }, floor: number, radius = 0): Deck | undefined {
  const slabs = slabsOf(level).filter(
    ({ bounds }) => bounds.max.y > floor && covers(bounds, spot.x, spot.z, radius + 1),
  );
  for (const shift of PROBES) {
    const [x, z] = [spot.x + shift, spot.z + shift];
    const found = standingPlace(slabs, x, z, Math.max(level.spawnHeight ?? floor, floor));
    if (!found || found.y <= floor + 1e-3) continue;
    const normal = found.normal.y > STEEPEST ? found.normal : { x: 0, y: 1, z: 0 };
    const isNear = (corners: Triangle): boolean =>
      (["x", "z"] as const).every(
        (axis) =>
          corners.some((corner) => corner[axis] >= spot[axis] - radius) &&
          corners.some((corner) => corner[axis] <= spot[axis] + radius),
      );
    let near: Triangle[] | undefined;
    const heightAt = (atX: number, atZ: number): number => {
      near ??= slabs.flatMap((slab) => trianglesIn(slab).filter(isNear));
      const plane = found.y - (normal.x * (atX - x) + normal.z * (atZ - z)) / normal.y;
      const bump = crossingsOf(near, atX, atZ).find(({ y }) => y <= plane + 2 * STEP_UP);
      return Math.max(plane, bump?.y ?? plane);
    };
    return { y: found.y, normal, heightAt };
  }
  return undefined;
}
