import type { BlockModel } from "../block-model.js";
import { BRASS, CREAM, PAINTED } from "../model.js";

export default {
  draw(model) {
    model
      .ball(1.4, PAINTED, {}, 20)
      .lathe(
        [
          [0.22, -1.7],
          [0.95, -1.02],
        ],
        PAINTED,
        {},
        20,
      )
      .lathe(
        [
          [1.385, -0.28],
          [1.415, 0],
          [1.385, 0.28],
        ],
        CREAM,
        {},
        20,
      );
    model.cylinder(0.24, 0.32, BRASS, { at: [0, -1.84, 0] });
  },
} satisfies BlockModel;
