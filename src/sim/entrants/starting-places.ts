import type { Level, Spawn } from "../../level/level.js";
import type { PlannedBody } from "../../machine/plan.js";
import { boundsOf } from "../../machine/shape.js";
import { centreOf, sizeOf, type Bounds } from "../../math/bounds.js";
import { clamp, length2 } from "../../math/scalar.js";
import { compose, transformPoint, type Transform } from "../../math/transform.js";
import { cos, sin } from "../../math/trig.js";
import { scale } from "../../math/vec3.js";
import { BOULDER_RADIUS, scatterScenery } from "../../terrain/scenery.js";
import type { Terrain } from "../../terrain/terrain.js";
import { TILE_SIZE } from "../../terrain/tile.js";
import type { Body } from "../physics/body.js";
import { startingHeightAt } from "../placement.js";

/** m left clear round a machine. */
const ELBOW_ROOM = 0.75;
/** Places in a row, from the middle outward: to the right, then to the left. */
const COLUMNS = [0, 1, -1, 2, -2];
/** Radians to the right of ahead. */
const BEARINGS = [0.9, -0.9, 0.6, -0.6, 1.25, -1.25];
/** Places that are tried for one clear of everything, before one that is only clear of machines will do. */
const MOST_TRIED = 120;
/** m. A machine can stand on what is no higher than this. */
const KERB = 0.3;
const CORNERS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/** What a machine must not be set down on. */
export interface Crowd {
  /** The bodies of other machines, and drivers on foot. */
  entrants: readonly Body[];
  /** The boxes of the level's solids and of the props. With none, any place that is clear of machines will do. */
  others?: () => Bounds[];
  level: Level;
  terrain: Terrain;
}

/** Places to try, in order, for a machine that needs a circle of some radius. They never run out. */
export type Places = (radius: number) => Iterable<Spawn>;

/** A starting grid, which runs to both sides of the spawn and back. */
export const gridBehind = (spawn: Spawn): Places =>
  function* (radius) {
    for (let row = 0; ; row++) for (const column of COLUMNS) yield offset(spawn, 2 * radius * column, 2 * radius * row);
  };

/** The spot itself, and then wider and wider arcs beside and ahead of it: in view from there, and not in the way. */
export const inViewOf = (spot: Spawn): Places =>
  function* (radius) {
    yield spot;
    for (let away = 2 * radius; ; away += radius / 2)
      for (const bearing of BEARINGS) yield offset(spot, away * sin(bearing), -away * cos(bearing));
  };

/** The first free place. A machine that is alone takes the first of all. */
export function findStartingPlace(bounds: Bounds, places: Places, { entrants, others, level, terrain }: Crowd): Spawn {
  const [first] = places(1);
  if (entrants.length === 0) return first;
  const size = sizeOf(bounds);
  const radius = length2(size.x, size.z) / 2 + ELBOW_ROOM;
  const machines = entrants.map(boxOf);
  const obstacles = others?.();

  const meets = ({ x, z }: Spawn, floor: number, { min, max }: Bounds): boolean => {
    const gap = length2(x - clamp(x, min.x, max.x), z - clamp(z, min.z, max.z));
    return gap < radius && max.y > floor + KERB && min.y < floor + size.y + radius;
  };
  const isAfloat = ({ x, z }: Spawn): boolean => terrain.heightAt(x, z) < terrain.waterLevel;
  const floorAt = (place: Spawn): number => startingHeightAt(place, level, terrain);
  const isRaised = (place: Spawn): boolean => floorAt(place) > terrain.floorAt(place.x, place.z) + KERB;
  const startsRaised = isRaised(first);
  // On a platform a place's corners must be on it too, or the machine would topple off.
  const isOnPlatform = (place: Spawn): boolean =>
    CORNERS.every(([right, back]) => isRaised(offset(place, (right * size.x) / 2, (back * size.z) / 2)));
  const isGood = (place: Spawn, floor: number): boolean =>
    (startsRaised ? isOnPlatform(place) : !isRaised(place) && isAfloat(place) === isAfloat(first)) &&
    !obstacles!.some((box) => meets(place, floor, box)) &&
    (startsRaised || !isAmongScenery(place, radius, terrain));

  let fallback: Spawn | undefined;
  let tried = 0;
  for (const place of places(radius)) {
    if (fallback && tried >= MOST_TRIED) break;
    tried++;
    const floor = floorAt(place);
    if (machines.some((box) => meets(place, floor, box))) continue;
    if (!obstacles || isGood(place, floor)) return place;
    fallback ??= place;
  }
  return fallback ?? first;
}

function offset({ x, z, heading }: Spawn, right: number, back: number): Spawn {
  const [s, c] = [sin(heading), cos(heading)];
  return { x: x - right * c - back * s, z: z + right * s - back * c, heading };
}

/** In the world's axes, with room to spare. */
function boxOf({ motion, size: { bounds } }: Body): Bounds {
  const pose = { position: transformPoint(motion, centreOf(bounds)), rotation: motion.rotation };
  return boundsOf({ kind: "box", halfExtents: scale(sizeOf(bounds), 0.5) }, pose);
}

function isAmongScenery({ x, z }: Spawn, radius: number, terrain: Terrain): boolean {
  const tilesAlong = (at: number): Set<number> =>
    new Set([at - radius, at + radius].map((edge) => Math.floor(edge / TILE_SIZE)));
  for (const tileX of tilesAlong(x)) {
    for (const tileZ of tilesAlong(z)) {
      const scenery = scatterScenery(terrain, { level: 0, x: tileX, z: tileZ });
      if (scenery.some((each) => length2(each.x - x, each.z - z) < radius + BOULDER_RADIUS * each.scale)) return true;
    }
  }
  return false;
}

export function boundsOfSolids({ colliders }: PlannedBody, pose: Transform): Bounds[] {
  return colliders.flatMap((collider) =>
    collider.sensor ? [] : boundsOf(collider, compose(pose, collider.localTransform)),
  );
}
