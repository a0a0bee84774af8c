import { UNIT, vec3 } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model.box([0.5, 0.16, 0.8], DARK, { at: [0, -0.42, 0] });
    for (const x of [-0.13, 0.13]) model.cylinder(0.26, 0.1, BRASS, { at: [x, -0.3, 0], along: "x" });
    model.rod([0, -0.35, 0], [0, 0.3, 0], 0.04, STEEL, ANIMATED).ball(0.13, PAINTED, { at: [0, 0.34, 0], ...ANIMATED });
  },
  animation: following("lever", ({ output }) => turned(UNIT.x, 0.8 * output, vec3(0, -0.35, 0))),
} satisfies BlockModel;
