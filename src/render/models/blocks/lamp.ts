import { ANIMATED, lit } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { LIGHT, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model
      .lathe(
        [
          [0, -0.5],
          [0.22, -0.5],
          [0.32, -0.26],
          [0.32, -0.2],
          [0.26, -0.2],
        ],
        PAINTED,
        { along: "z" },
      )
      .lathe(
        [
          [0.27, -0.22],
          [0, -0.2],
        ],
        STEEL,
        { along: "z" },
      );
    model.lathe(
      [
        [0.265, -0.21],
        [0.16, -0.15],
        [0, -0.13],
      ],
      LIGHT,
      { along: "z", ...ANIMATED },
    );
  },
  animation: lit("lamp"),
} satisfies BlockModel;
