import { ANIMATED, lit } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { CREAM, DARK, LIGHT, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model.box([0.86, 0.5, 0.3], PAINTED, { at: [0, 0, -0.35] }, 0.1).box([0.76, 0.4, 0.04], DARK, { at: [0, 0, -0.2] });
    for (const x of [-0.19, 0.19])
      model
        .cylinder(0.18, 0.08, STEEL, { at: [x, 0, -0.18], along: "z" })
        .ball(0.14, CREAM, { at: [x, 0, -0.14], scale: [1, 1, 0.3] }, 10)
        .ball(0.15, LIGHT, { at: [x, 0, -0.14], scale: [1, 1, 0.45], ...ANIMATED }, 10);
  },
  animation: lit("lamp"),
} satisfies BlockModel;
