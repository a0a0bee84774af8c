import type { BlockModel } from "../block-model.js";
import { DARK, GLASS, LIGHT, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model
      .cylinder(0.26, 0.08, DARK, { at: [0, -0.46, -0.1] })
      .rod([0, -0.46, -0.1], [0, -0.2, -0.1], 0.07, STEEL)
      .box([0.46, 0.44, 0.66], PAINTED, { at: [0, 0, -0.17] }, 0.08)
      .cylinder(0.15, 0.2, STEEL, { at: [0, 0, 0.22], along: "z" })
      .cylinder(0.2, 0.14, DARK, { at: [0, 0, 0.36], along: "z" })
      .ball(0.15, GLASS, { at: [0, 0, 0.42], scale: [1, 1, 0.35] })
      .ball(0.04, { ...LIGHT, color: "#ff3020" }, { at: [0.13, 0.23, 0.04] }, 6);
  },
} satisfies BlockModel;
