import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model
      .box([1, 0.3, 0.3], DARK)
      .cylinder(0.3, 0.1, DARK, { at: [0, 0.45, 0] })
      .cylinder(0.1, 1.15, STEEL, { at: [0, -0.12, 0] });
    model
      .box([0.46, 0.1, 1.8], PAINTED, { at: [0, -0.75, -0.1], ...ANIMATED })
      .box([0.46, 0.1, 0.55], PAINTED, { at: [0, -0.62, 1], turn: [-0.55, 0, 0], ...ANIMATED });
    model.box([0.16, 0.18, 0.7], DARK, { at: [0, -0.63, 0], ...ANIMATED });
  },
  animation: following("ski", ({ swing }) => turned(UNIT.y, swing)),
} satisfies BlockModel;
