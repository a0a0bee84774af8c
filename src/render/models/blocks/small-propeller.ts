import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, CREAM, DARK, PAINTED } from "../model.js";
import { addBlades, roundZ } from "./shared/foil.js";

export default {
  draw(model) {
    model.lathe(
      [
        [0, -0.5],
        [0.34, -0.5],
        [0.24, -0.36],
        [0.22, -0.08],
        [0, -0.08],
      ],
      DARK,
      { along: "z" },
    );
    model.lathe(
      [
        [0.86, -0.14],
        [0.93, -0.14],
        [0.97, 0.12],
        [0.9, 0.16],
        [0.86, -0.14],
      ],
      PAINTED,
      { along: "z" },
      28,
    );
    around(4, (angle) => model.rod([0, 0, -0.32], [0.9 * Math.cos(angle), 0.9 * Math.sin(angle), -0.12], 0.03, DARK));
    model.ball(0.15, CREAM, { scale: [1, 1, 1.4], ...ANIMATED }, 10);
    addBlades(model, 3, 0.82, 0.2, roundZ([0, 0, 0.02]));
  },
  animation: following("propeller", ({ turn }) => turned(UNIT.z, turn)),
} satisfies BlockModel;
