import TinyQueue from "tinyqueue";
import type { Point } from "../math/outline.js";
import { length2, lerp, square } from "../math/scalar.js";
import type { Elevation } from "./elevation.js";

/** m between the points that a route may pass through. */
const GRID = 64;
/** A metre at this gradient costs as much as two on the level. */
const EASY_GRADIENT = 0.13;
/** m. Roads keep above this, out of the water. */
const DRY_HEIGHT = 1;
/** Overestimating the distance left makes the search far shorter, and the road only a little longer. */
const HASTE = 1.6;
/** More than the whole island has. */
const MOST_STOPS = 100_000;

/** King's and knight's moves, so that roads run in sixteen directions. */
const MOVES = [-2, -1, 0, 1, 2]
  .flatMap((x) => [-2, -1, 0, 1, 2].map((z) => ({ x, z })))
  .filter(({ x, z }) => x % 2 !== 0 || z % 2 !== 0);

interface Stop extends Point {
  height: number;
  toll: number;
  cost: number;
  done: boolean;
  previous?: Stop;
}

/** An A* search for a way with easy gradients. `tollAt` adds to the cost of each metre toward a point: by default, a wet one. */
export function findRoute(
  elevation: Elevation,
  from: Point,
  to: Point,
  grid = GRID,
  tollAt = (_x: number, _z: number, height: number): number => (height < DRY_HEIGHT ? 20 : 0),
): Point[] {
  const stops = new Map<number, Stop>();
  const stopAt = (x: number, z: number): Stop => {
    const i = Math.round(x / grid);
    const k = Math.round(z / grid);
    const key = i * 4096 + k;
    if (!stops.has(key)) {
      const height = elevation(i * grid, k * grid);
      const toll = tollAt(i * grid, k * grid, height);
      stops.set(key, { x: i * grid, z: k * grid, height, toll, cost: Infinity, done: false, previous: undefined });
    }
    return stops.get(key)!;
  };
  const [start, goal] = [stopAt(from.x, from.z), stopAt(to.x, to.z)];
  start.cost = 0;
  const open = new TinyQueue([{ stop: start, estimate: 0 }], (a, b) => a.estimate - b.estimate);
  while (!goal.done) {
    // Walled in by cliffs, it would search without end, so it goes straight.
    if (stops.size > MOST_STOPS) return [from, to];
    const { stop } = open.pop()!;
    if (stop.done) continue;
    stop.done = true;
    for (const move of MOVES) {
      const next = stopAt(stop.x + move.x * grid, stop.z + move.z * grid);
      if (next.done) continue;
      const run = grid * length2(move.x, move.z);
      const cost =
        stop.cost + run * (1 + square(square((next.height - stop.height) / run / EASY_GRADIENT)) + next.toll);
      if (cost >= next.cost) continue;
      next.cost = cost;
      next.previous = stop;
      open.push({ stop: next, estimate: cost + HASTE * length2(goal.x - next.x, goal.z - next.z) });
    }
  }
  const route = [to];
  for (let stop = goal.previous; stop?.previous; stop = stop.previous) route.push({ x: stop.x, z: stop.z });
  return [...route, from].reverse();
}

/** Cuts each corner a few times over (Chaikin's method). The ends stay. */
export function roundCorners(route: Point[], passes = 3): Point[] {
  for (let pass = 0; pass < passes; pass++) {
    const corners = route;
    const cuts = corners
      .slice(1)
      .flatMap((b, i) => [0.25, 0.75].map((t) => ({ x: lerp(corners[i].x, b.x, t), z: lerp(corners[i].z, b.z, t) })));
    route = [corners[0], ...cuts, corners[corners.length - 1]];
  }
  return route;
}
