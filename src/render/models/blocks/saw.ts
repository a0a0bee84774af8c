import { UNIT, vec3, type Triple } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED, STEEL } from "../model.js";

const HUB: Triple = [0, 0.2, 1];
const TOOTH = [-0.025, 0.025].flatMap((x): Triple[] => [
  [x, 0.58, -0.12],
  [x, 0.58, 0.12],
  [x, 0.78, -0.13],
]);

export default {
  draw(model) {
    model
      .box([0.7, 0.8, 0.76], PAINTED, { at: [0, -0.1, -0.12] }, 0.1)
      .cylinder(0.24, 0.86, DARK, { at: [0, -0.02, -0.1], along: "x" });
    for (const x of [-0.16, 0.16])
      model
        .box([0.12, 0.3, 1], PAINTED, { at: [x, 0.1, 0.55], turn: [-0.2, 0, 0] })
        .cylinder(0.2, 0.13, PAINTED, { at: [x, 0.2, 1], along: "x" });
    model
      .cylinder(0.08, 0.52, BRASS, { at: HUB, along: "x" })
      .cylinder(0.62, 0.06, STEEL, { at: HUB, along: "x", ...ANIMATED }, 28);
    around(14, (angle) => model.hull(TOOTH, STEEL, { at: HUB, turn: [angle, 0, 0], ...ANIMATED }, 0.005));
    around(3, (angle) => {
      const at: Triple = [0, 0.2 + 0.4 * Math.cos(angle), 1 + 0.4 * Math.sin(angle)];
      model.cylinder(0.08, 0.07, DARK, { at, along: "x", ...ANIMATED });
    });
  },
  animation: following("cutter", ({ turn }) => turned(UNIT.x, -turn, vec3(...HUB))),
} satisfies BlockModel;
