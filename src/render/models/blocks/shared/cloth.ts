import type { Triple } from "../../../../math/vec3.js";
import { ANIMATED } from "../../animation.js";
import { CREAM, PAINTED, type Model } from "../../model.js";

/** Of the width: how far it bellies. A part cannot be mirrored as it tacks, so it bellies both ways. */
const BELLY = 0.035;

/** A sail, in panels between seams from its foot up. A seam has its height, and the z of its fore and aft ends. */
export function addCloth(model: Model, seams: [y: number, luff: number, leech: number][], striped: number[]): void {
  const pointsOf = ([y, luff, leech]: (typeof seams)[number]): Triple[] =>
    [-1, 1].flatMap((side): Triple[] => [
      [0.012 * side, y, luff],
      [(0.012 + BELLY * (luff - leech)) * side, y, 0.6 * luff + 0.4 * leech],
      [0.012 * side, y, leech],
    ]);
  seams
    .slice(1)
    .forEach((seam, i) =>
      model.hull([seams[i], seam].flatMap(pointsOf), striped.includes(i) ? PAINTED : CREAM, ANIMATED, 0.004),
    );
}
