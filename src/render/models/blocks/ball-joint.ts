import type { BlockModel } from "../block-model.js";
import { DARK, STEEL } from "../model.js";
import { MOVING, plated } from "./shared/joint.js";

export default {
  draw: plated((model) => {
    model
      .lathe(
        [
          [0.2, -0.4],
          [0.36, -0.14],
          [0.36, -0.02],
          [0.2, -0.02],
        ],
        DARK,
      )
      .ball(0.29, STEEL, MOVING);
    model.cylinder(0.1, 0.3, STEEL, { at: [0, 0.3, 0], ...MOVING });
  }),
} satisfies BlockModel;
