import { ANIMATED, lit } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model
      .cylinder(0.2, 0.3, DARK, { at: [0, 0.35, 0] })
      .cylinder(0.48, 0.3, PAINTED, { at: [0, 0.13, 0] }, 20)
      .cylinder(0.42, 0.1, STEEL, { at: [0, -0.05, 0] }, 20);
    model.lathe(
      [
        [0.49, 0.08],
        [0.49, 0.18],
      ],
      { ...BRASS, glow: 1.2 },
      ANIMATED,
      20,
    );
  },
  animation: lit("grabber"),
} satisfies BlockModel;
