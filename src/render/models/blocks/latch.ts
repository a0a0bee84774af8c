import { type Triple, UNIT, vec3 } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model.box([0.86, 0.12, 0.86], DARK, { at: [0, -0.44, 0] }).box([0.66, 0.56, 0.66], PAINTED, { at: [0, -0.12, 0] });
    model.cylinder(0.09, 0.76, BRASS, { at: [0, 0, -0.14], along: "x" });
    model.hull(
      [-0.24, 0.24].flatMap((x): Triple[] => [
        [x, 0.1, 0.12],
        [x, 0.1, 0.32],
        [x, 0.48, 0.32],
        [x, 0.48, 0.24],
      ]),
      DARK,
      {},
      0.02,
    );
    model.box([0.3, 0.55, 0.14], STEEL, { at: [0, 0.22, -0.2], ...ANIMATED }).hull(
      [-0.15, 0.15].flatMap((x): Triple[] => [
        [x, 0.36, -0.27],
        [x, 0.52, -0.27],
        [x, 0.36, 0.16],
        [x, 0.4, 0.16],
      ]),
      STEEL,
      ANIMATED,
      0.02,
    );
  },
  animation: following("latch", ({ open }) => turned(UNIT.x, open > 0 ? -0.9 : 0, vec3(0, 0, -0.14))),
} satisfies BlockModel;
