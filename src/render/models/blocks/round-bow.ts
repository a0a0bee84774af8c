import type { BlockModel } from "../block-model.js";
import { BRASS, DEEP, GLASS, PAINTED } from "../model.js";
import { addSpindle } from "./shared/spindle.js";

export default {
  draw(model) {
    addSpindle(
      model,
      [
        [1, -1],
        [0.99, -0.65],
        [0.95, -0.3],
        [0.87, 0.08],
        [0.74, 0.42],
        [0.58, 0.7],
      ],
      PAINTED,
      28,
    );
    model
      .lathe(
        [
          [0, -1],
          [1, -1],
        ],
        DEEP,
        { along: "z" },
        28,
      )
      .cylinder(0.6, 0.1, BRASS, { at: [0, 0, 0.7], along: "z" }, 28);
    addSpindle(
      model,
      [
        [0.55, 0.74],
        [0.44, 0.88],
        [0.26, 0.99],
        [0, 1.04],
      ],
      GLASS,
      28,
    );
  },
} satisfies BlockModel;
