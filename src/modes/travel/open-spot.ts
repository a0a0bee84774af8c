// Where a machine can be set down, near where it is wanted.
import { isPaving } from "../../kit/paving.js";
import { structureOf } from "../../kit/kit.js";
import { siteMapOf } from "../../kit/site-map.js";
import type { Spawn } from "../../level/level.js";
import { boundsOf } from "../../machine/shape.js";
import { boundsOverlap, type Bounds } from "../../math/bounds.js";
import type { Point } from "../../math/outline.js";
import { clamp, length2 } from "../../math/scalar.js";
import { compose, IDENTITY, invert, transformPoint, type Transform } from "../../math/transform.js";
import { vec3, type Vec3 } from "../../math/vec3.js";
import { startingHeightAt } from "../../sim/placement.js";
import type { Stage } from "../../sim/stage.js";
import { BOULDER_RADIUS, sceneryAt } from "../../terrain/scenery.js";

/** Rise over run. A machine can be built on this, and stays where it is put. */
const STEEPEST = 0.18;
/** m. What is no higher than this is no obstacle. */
const KERB = 0.3;
/** m of water that any machine needs under it. A taller one needs half its height. */
const SHALLOWEST = 1.5;
/** m between the first rings that are tried, and the share by which later ones widen. */
const [FIRST_STEP, GROWTH] = [3, 0.1];
const SPOTS_TO_A_RING = 24;
/** m between looks for trees: under the size of their cells, so that none is missed. */
const SCENERY_STEP = 12;

/** Radians from a machine's +Z to the builder's camera, and m to points on the way there. */
const [VIEW_BEARING, SIGHT_LINE] = [0.95, [6, 9, 12]];
/** m to each side of that line, and above the ground, where a thing would be in the way. */
const [SIGHT_WIDTH, LOWEST_SIGHT] = [3, 1.2];

export interface Wish {
  /** m: the machine's. */
  size: Vec3;
  on: "land" | "water" | "either";
  /** m to keep clear all round it. */
  room: number;
  /** The builder's camera, as it first stands, must have a clear view too. */
  inView?: boolean;
  /** m: how far to look. */
  reach: number;
}

function* spotsRound({ x, z }: Point, reach: number): Generator<Point> {
  yield { x, z };
  for (let away = FIRST_STEP, ring = 0; away <= reach; away += Math.max(FIRST_STEP, GROWTH * away), ring++) {
    for (let i = 0; i < SPOTS_TO_A_RING; i++) {
      const angle = (2 * Math.PI * (i + ring / 2)) / SPOTS_TO_A_RING;
      yield { x: x + away * Math.sin(angle), z: z + away * Math.cos(angle) };
    }
  }
}

/** The nearest spot that is level and dry, or deep enough, and clear of structures, a level's bodies, trees and boulders. */
export function findOpenSpot(
  { level, terrain }: Stage,
  near: Spawn,
  { size, on, room, inView, reach }: Wish,
): Spawn | undefined {
  const radius = Math.max(length2(size.x, size.z) / 2, 1);
  const clearance = radius + room;
  const draught = Math.max(SHALLOWEST, size.y / 2);
  const sites = siteMapOf(level.structures);
  const solids = level.bodies.flatMap(({ sensor, shapes, pose: body }) =>
    (sensor ? [] : shapes).map((shape) => {
      const pose = compose(body, shape.localTransform);
      return { shape, pose, bounds: boundsOf(shape, pose) };
    }),
  );
  const floorAt = ({ x, z }: Point): number => startingHeightAt({ x, z, heading: 0 }, level, terrain);

  const isClear = ({ x, z }: Point, low: number, high: number, clearance = radius + room): boolean => {
    /** `bounds` are in the space of `pose`: a long box that lies askew would fill a far larger one in the world's axes. */
    const blocks = ({ min, max }: Bounds, pose: Transform): boolean => {
      const local = transformPoint(invert(pose), vec3(x, low, z));
      const nearest = transformPoint(
        pose,
        vec3(clamp(local.x, min.x, max.x), clamp(local.y, min.y, max.y), clamp(local.z, min.z, max.z)),
      );
      return length2(nearest.x - x, nearest.z - z) < clearance;
    };
    const box = { min: vec3(x - clearance, low, z - clearance), max: vec3(x + clearance, high, z + clearance) };
    const structures = sites
      .near(box)
      .map((index) => level.structures[index])
      .filter((placed) => !isPaving(placed));
    return (
      !solids.some(
        ({ shape, pose, bounds }) => boundsOverlap(bounds, box) && blocks(boundsOf(shape, IDENTITY), pose),
      ) && !structures.some((placed) => blocks(structureOf(placed).bounds, placed.pose))
    );
  };
  const isAmongScenery = ({ x, z }: Point): boolean => {
    const steps = Math.ceil(clearance / SCENERY_STEP) + 1;
    for (let i = -steps; i <= steps; i++) {
      for (let k = -steps; k <= steps; k++) {
        const thing = sceneryAt(terrain, x + i * SCENERY_STEP, z + k * SCENERY_STEP);
        if (thing && length2(thing.x - x, thing.z - z) < clearance + BOULDER_RADIUS * thing.scale) return true;
      }
    }
    return false;
  };
  const isInView = ({ x, z }: Point, floor: number): boolean =>
    SIGHT_LINE.every((away) => {
      const bearing = near.heading + VIEW_BEARING;
      const point = { x: x + away * Math.sin(bearing), z: z + away * Math.cos(bearing) };
      return isClear(point, floor + LOWEST_SIGHT, floor + size.y + away / 2, SIGHT_WIDTH);
    });
  const isOpen = (spot: Point): boolean => {
    const floor = floorAt(spot);
    const isAfloat = floor <= terrain.waterLevel;
    if (on === (isAfloat ? "land" : "water")) return false;
    const edge = Array.from({ length: 8 }, (_, i) => ({
      x: spot.x + radius * Math.sin((i * Math.PI) / 4),
      z: spot.z + radius * Math.cos((i * Math.PI) / 4),
    }));
    if (isAfloat) {
      const isDeep = ({ x, z }: Point): boolean => terrain.heightAt(x, z) < floor - draught;
      return [spot, ...edge].every(isDeep) && isClear(spot, floor - draught, floor + size.y);
    }
    const isLevel = edge
      .map(floorAt)
      .every((height) => height > terrain.waterLevel && Math.abs(height - floor) < STEEPEST * radius);
    return (
      isLevel &&
      isClear(spot, floor + KERB, floor + size.y + clearance) &&
      !isAmongScenery(spot) &&
      (!inView || isInView(spot, floor))
    );
  };

  for (const spot of spotsRound(near, reach)) if (isOpen(spot)) return { ...spot, heading: near.heading };
  return undefined;
}
