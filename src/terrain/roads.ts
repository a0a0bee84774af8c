import { fileUnder } from "../math/group.js";
import type { Point } from "../math/outline.js";
import { clamp, length2, lerp, smoothstep, square } from "../math/scalar.js";
import type { Elevation } from "./elevation.js";

/** m from the centre line to the verge. */
export const ROAD_HALF_WIDTH = 5.5;
/** m from the centre line. Cuttings and embankments end here, and distances are not measured beyond it. */
export const ROAD_REACH = 32;
const CELL = 32;
const SMOOTHING_PASSES = 20;
const GRADING_PASSES = 120;
/** Rise over run. */
const STEEPEST = 0.27;

export interface Segment {
  from: Point;
  to: Point;
  fromHeight: number;
  toHeight: number;
}

/** Dirt roads laid over the land, with their segments hashed by place. */
export class RoadNetwork {
  private readonly cells = new Map<number, Segment[]>();

  constructor(
    readonly routes: Point[][],
    private readonly land: Elevation,
  ) {
    for (const route of routes) {
      const heights = this.grade(route);
      route
        .slice(1)
        .forEach((to, i) => this.file({ from: route[i], to, fromHeight: heights[i], toHeight: heights[i + 1] }));
    }
  }

  /** To the nearest centre line, up to ROAD_REACH. */
  distanceAt(x: number, z: number): number {
    let nearest = ROAD_REACH;
    for (const segment of this.cells.get(keyOf(x, z)) ?? [])
      nearest = Math.min(nearest, gapTo(segment, shareAlong(segment, x, z), x, z));
    return nearest;
  }

  /** The land with the roads graded into it. */
  readonly elevation: Elevation = (x, z) => {
    const land = this.land(x, z);
    const segments = this.cells.get(keyOf(x, z));
    if (!segments) return land;
    // Every segment in reach has a say, so junctions and hairpins leave no step.
    let [nearest, weights, weighted] = [ROAD_REACH, 0, 0];
    for (const segment of segments) {
      const share = shareAlong(segment, x, z);
      const gap = gapTo(segment, share, x, z);
      if (gap >= ROAD_REACH) continue;
      const weight = square(square(square(1 - gap / ROAD_REACH)));
      nearest = Math.min(nearest, gap);
      weights += weight;
      weighted += weight * lerp(segment.fromHeight, segment.toHeight, share);
    }
    return weights > 0 ? lerp(weighted / weights, land, smoothstep(ROAD_HALF_WIDTH + 1, ROAD_REACH, nearest)) : land;
  };

  /** Smooths a route's rise and fall, and eases what is still too steep. Where it meets an earlier road, that one's height stands. */
  private grade(route: Point[]): number[] {
    const heights = route.map(({ x, z }) => this.elevation(x, z));
    const free = route.map(({ x, z }, i) => i > 0 && this.distanceAt(x, z) > ROAD_REACH / 2);
    const runs = route.map((to, i) => i && length2(to.x - route[i - 1].x, to.z - route[i - 1].z));
    for (let pass = 0; pass < GRADING_PASSES; pass++) {
      for (let i = 1; i < route.length; i++) {
        if (pass < SMOOTHING_PASSES && free[i] && i < route.length - 1)
          heights[i] = (heights[i - 1] + heights[i] + heights[i + 1]) / 3;
        const rise = heights[i] - heights[i - 1];
        const excess = rise - clamp(rise, -STEEPEST * runs[i], STEEPEST * runs[i]);
        if (free[i]) heights[i] -= excess / 2;
        if (free[i - 1]) heights[i - 1] += excess / 2;
      }
    }
    return heights;
  }

  private file(segment: Segment): void {
    for (const key of cellsRound(segment.from, segment.to, ROAD_REACH)) fileUnder(this.cells, key, segment);
  }
}

/** The keys of the cells that may be within `reach` of a line. */
export function cellsRound(from: Point, to: Point, reach: number): number[] {
  const keys = [];
  const [firstX, firstZ] = [Math.min(from.x, to.x), Math.min(from.z, to.z)].map(
    (low) => CELL * Math.floor((low - reach) / CELL),
  );
  for (let x = firstX; x <= Math.max(from.x, to.x) + reach; x += CELL)
    for (let z = firstZ; z <= Math.max(from.z, to.z) + reach; z += CELL) keys.push(keyOf(x, z));
  return keys;
}

export function keyOf(x: number, z: number): number {
  return Math.floor(x / CELL) * 65536 + Math.floor(z / CELL);
}

export function shareAlong({ from, to }: Segment, x: number, z: number): number {
  const dx = to.x - from.x;
  const dz = to.z - from.z;
  return clamp(((x - from.x) * dx + (z - from.z) * dz) / (dx * dx + dz * dz || 1), 0, 1);
}

export function gapTo({ from, to }: Segment, share: number, x: number, z: number): number {
  return length2(x - lerp(from.x, to.x, share), z - lerp(from.z, to.z, share));
}
