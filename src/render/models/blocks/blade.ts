import type { Vector3 } from "three";
import type { Triple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, STEEL } from "../model.js";
import { MOVING } from "./shared/joint.js";

/** The face, from its cutting edge up: height, how far ahead, and lean. */
const CURVE = [
  [-0.3, 0.9, -0.5],
  [0.1, 0.76, -0.14],
  [0.5, 0.77, 0.18],
  [0.86, 0.9, 0.55],
];

export default {
  draw(model) {
    model.box([0.9, 0.9, 0.2], DARK, { at: [0, 0, -0.4] });
    for (const [y, z, lean] of CURVE)
      model.box([3.9, 0.46, 0.14], PAINTED, { at: [0, y, z], turn: [lean, 0, 0], ...MOVING }, 0.02);
    model.box([3.9, 0.2, 0.08], STEEL, { at: [0, -0.43, 1.04], turn: [-0.7, 0, 0], ...MOVING });
    model.box([3.6, 0.26, 0.26], DARK, { at: [0, 0.2, 0.58], ...MOVING });
    // The arms have one end on each part.
    const ends = { part: ({ z }: Vector3) => Number(z > 0.1) };
    for (const side of [-1, 1]) {
      model.hull(
        [1.9, 2.05].flatMap((x): Triple[] => [
          [x * side, -0.5, 0.6],
          [x * side, 1.04, 0.6],
          [x * side, 1.04, 1.1],
          [x * side, -0.5, 1.35],
        ]),
        PAINTED,
        MOVING,
        0.03,
      );
      model.rod([0.3 * side, -0.2, -0.35], [1.1 * side, 0.1, 0.55], 0.11, DARK, ends);
      model.rod([0.25 * side, 0.35, -0.35], [0.45 * side, 0.7, 0.7], 0.07, STEEL, ends);
    }
  },
} satisfies BlockModel;
