import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED } from "../model.js";
import { addFoil, roundZ } from "./shared/foil.js";
import { addSpindle } from "./shared/spindle.js";

export default {
  draw(model) {
    addSpindle(
      model,
      [
        [0.08, -0.2],
        [0.2, 0.1],
        [0.3, 0.5],
        [0, 0.5],
      ],
      DARK,
      14,
    );
    model.lathe(
      [
        [0.42, -0.42],
        [0.45, -0.42],
        [0.5, 0.05],
        [0.45, 0.1],
        [0.42, -0.42],
      ],
      PAINTED,
      { along: "z" },
      20,
    );
    around(4, (angle) => addFoil(model, [0.1, 0.48], 0.24, 0.06, DARK, { at: [0, 0, 0.08], turn: [0, 0, angle] }));
    model.ball(0.11, BRASS, { at: [0, 0, -0.28], scale: [1, 1, 1.8], ...ANIMATED }, 10);
    around(5, (angle) =>
      addFoil(model, [0.06, 0.39], 0.22, 0.04, BRASS, { ...roundZ([0, 0, -0.26])(angle), ...ANIMATED }),
    );
  },
  animation: following("propeller", ({ turn }) => turned(UNIT.z, turn)),
} satisfies BlockModel;
