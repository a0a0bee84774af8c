import { sum } from "../../../math/scalar.js";
import { dot, sub, type Vec3 } from "../../../math/vec3.js";
import type { Assembly } from "../../assembly.js";

/** A support that the lever rule leaves with nothing still gets this part of an equal share. */
const LEAST_SHARE = 0.25;

/** The kilograms that each support carries, by the lever rule along and across the machine. */
export function shareLoad(
  supports: Vec3[],
  { mass, centre, forward, right }: Pick<Assembly, "mass" | "centre" | "forward" | "right">,
): number[] {
  const count = supports.length;
  const shares = supports.map(() => 1 / count);
  for (const direction of [forward, right]) {
    const offsets = supports.map((point) => dot(sub(point, centre), direction));
    const middle = sum(offsets, (offset) => offset) / count;
    const spread = sum(offsets, (offset) => (offset - middle) * (offset - middle));
    if (spread > 0.01) offsets.forEach((offset, i) => (shares[i] -= (middle * (offset - middle)) / spread));
  }
  const floored = shares.map((share) => Math.max(share, LEAST_SHARE / count));
  const total = sum(floored, (share) => share);
  return floored.map((share) => (mass * share) / total);
}
