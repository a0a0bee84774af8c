import type { Triple } from "../../../../math/vec3.js";
import { bevelledHull } from "../../bevel.js";

/** One tooth of a gear or a rack, about the point where it meets another's. It points along +Z. */
export const TOOTH = bevelledHull(
  [-0.19, 0.19].flatMap((y): Triple[] => [
    [-0.085, y, -0.14],
    [0.085, y, -0.14],
    [-0.035, y, 0.09],
    [0.035, y, 0.09],
  ]),
  0.012,
);
