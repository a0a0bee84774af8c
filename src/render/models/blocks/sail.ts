import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, STEEL } from "../model.js";
import { addCloth } from "./shared/cloth.js";

export default {
  draw(model) {
    model
      .cylinder(0.26, 0.16, DARK, { at: [0, -0.42, 0] })
      .cylinder(0.1, 9, STEEL, { at: [0, 4, 0] })
      .ball(0.14, BRASS, { at: [0, 8.5, 0] }, 8);
    model.rod([0, 1.15, 0], [0, 1.15, -4.3], 0.08, DARK, ANIMATED);
    addCloth(
      model,
      [
        [1.3, -0.12, -4.2],
        [2.5, -0.12, -3.95],
        [3.3, -0.12, -3.7],
        [3.55, -0.12, -3.6],
        [3.8, -0.12, -3.5],
        [5.4, -0.12, -2.75],
        [7, -0.12, -1.7],
        [8.2, -0.12, -0.55],
      ],
      [1, 3, 6],
    );
    model
      .hull(
        [
          [0.02, 8.95, 0],
          [-0.02, 8.95, 0],
          [0.02, 8.65, 0],
          [-0.02, 8.65, 0],
          [0, 8.8, -0.9],
        ],
        PAINTED,
        ANIMATED,
        0.004,
      )
      .rod([0, 8.5, 0], [0, 9, 0], 0.025, STEEL);
  },
  animation: following("sail", ({ boom }) => turned(UNIT.y, boom)),
} satisfies BlockModel;
