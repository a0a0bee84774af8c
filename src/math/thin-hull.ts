import { emptyBounds, growBounds, sizeOf } from "./bounds.js";
import { cos, sin } from "./trig.js";
import type { Vec3 } from "./vec3.js";

/** Making a hull takes time in the square of its corners, and one of many thousands panics Rapier. */
export const MOST_HULL_POINTS = 1024;
/** Radians. Turning by it from one direction to the next spreads them evenly over a ball. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * The points themselves if they are few, and otherwise the outermost in each of many directions, in linear time.
 * A ball's hull then lies within half a percent of its radius, and a shape with few true corners keeps them.
 */
export function thinHull(points: Vec3[]): Vec3[] {
  if (points.length <= MOST_HULL_POINTS) return points;
  const bounds = emptyBounds();
  for (const point of points) growBounds(bounds, point);
  // Measured in its own box, a long or a flat shape is sampled as evenly as a round one.
  const size = sizeOf(bounds);
  const [xs, ys, zs] = (["x", "y", "z"] as const).map((axis) =>
    Float64Array.from(points, (point) => point[axis] / (size[axis] || 1)),
  );
  const kept = new Set<Vec3>();
  for (let i = 0; i < MOST_HULL_POINTS; i++) {
    const y = 1 - (2 * i + 1) / MOST_HULL_POINTS;
    const out = Math.sqrt(1 - y * y);
    kept.add(points[farthestAlong(xs, ys, zs, { x: out * cos(i * GOLDEN_ANGLE), y, z: out * sin(i * GOLDEN_ANGLE) })]);
  }
  return [...kept];
}

function farthestAlong(xs: Float64Array, ys: Float64Array, zs: Float64Array, { x, y, z }: Vec3): number {
  let farthest = 0;
  let most = -Infinity;
  for (let i = 0; i < xs.length; i++) {
    const reach = xs[i] * x + ys[i] * y + zs[i] * z;
    if (reach > most) {
      most = reach;
      farthest = i;
    }
  }
  return farthest;
}
