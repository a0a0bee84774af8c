// Shapes on the ground, seen from above.
import { length2, lerp } from "./scalar.js";

export interface Point {
  x: number;
  z: number;
}

/** A rectangle with rounded corners. Its length lies along the unit vector `forward`. */
export interface Plot extends Point {
  forward: Point;
  width: number;
  length: number;
  radius: number;
}

export const gapBetween = (a: Point, b: Point): number => length2(a.x - b.x, a.z - b.z);

/** The place that has these coordinates in a plot's own space, whose +Z is forward. */
export function pointOn({ x, z, forward }: Plot, left: number, ahead: number): Point {
  return { x: x + left * forward.z + ahead * forward.x, z: z - left * forward.x + ahead * forward.z };
}

/** m to a plot's edge, negative inside it. */
export function distanceOutside(plot: Plot, x: number, z: number): number {
  const { forward, radius } = plot;
  const across = Math.abs((x - plot.x) * forward.z - (z - plot.z) * forward.x) - plot.width / 2 + radius;
  const along = Math.abs((x - plot.x) * forward.x + (z - plot.z) * forward.z) - plot.length / 2 + radius;
  return length2(Math.max(across, 0), Math.max(along, 0)) + Math.min(Math.max(across, along), 0) - radius;
}

/**
 * A smooth curve through some points, as steps of about `step` m. Each span is a cubic whose handles are a third of its
 * own length, so a short span beside a long one does not loop. A closed curve ends with its first point again.
 */
export function curveThrough(points: readonly Point[], closed: boolean, step: number): Point[] {
  const count = points.length;
  const at = (i: number): Point => points[closed ? (i + count) % count : Math.max(0, Math.min(i, count - 1))];
  const mix = (a: Point, b: Point, t: number): Point => ({ x: lerp(a.x, b.x, t), z: lerp(a.z, b.z, t) });
  const handle = (i: number, reach: number): Point => {
    const [here, behind, ahead] = [at(i), at(i - 1), at(i + 1)];
    const [back, on] = [gapBetween(behind, here) || 1, gapBetween(here, ahead) || 1];
    const x = (here.x - behind.x) / back + (ahead.x - here.x) / on;
    const z = (here.z - behind.z) / back + (ahead.z - here.z) / on;
    const share = reach / (length2(x, z) || 1);
    return { x: here.x + share * x, z: here.z + share * z };
  };
  const curve = points.slice(0, 1);
  for (let i = 0; i < (closed ? count : count - 1); i++) {
    const span = gapBetween(at(i), at(i + 1));
    const [a, b, c, d] = [at(i), handle(i, span / 3), handle(i + 1, -span / 3), at(i + 1)];
    const steps = Math.ceil(span / step);
    for (let k = 1; k <= steps; k++) {
      const t = k / steps;
      const middle = mix(b, c, t);
      curve.push(mix(mix(mix(a, b, t), middle, t), mix(middle, mix(c, d, t), t), t));
    }
  }
  return curve;
}
