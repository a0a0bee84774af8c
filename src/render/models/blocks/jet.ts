import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, CREAM, DARK, PAINTED, RUBBER, STEEL, type Finish } from "../model.js";
import { addFoil, roundZ } from "./shared/foil.js";
import { addSpindle } from "./shared/spindle.js";

const EMBER: Finish = { color: "#ff8a3c", roughness: 0.5, glow: 0.8 };

export default {
  draw(model) {
    addSpindle(
      model,
      [
        [0.44, -0.85],
        [0.5, -0.5],
        [0.52, 0.4],
        [0.5, 1.25],
      ],
      PAINTED,
    );
    model.lathe(
      [
        [0.5, 1.25],
        [0.48, 1.44],
        [0.43, 1.5],
        [0.39, 1.42],
        [0.38, 1.15],
      ],
      STEEL,
      { along: "z" },
      24,
    );
    model.lathe(
      [
        [0, -1.1],
        [0.3, -1.1],
        [0.33, -1.5],
        [0.36, -1.5],
        [0.45, -1.1],
        [0.45, -0.85],
        [0, -0.85],
      ],
      DARK,
      { along: "z" },
      12,
    );
    model.cylinder(0.39, 0.04, RUBBER, { at: [0, 0, 1.15], along: "z" });
    model.cylinder(0.47, 0.08, BRASS, { at: [0, 0, -0.86], along: "z" }, 24);
    model.cylinder(0.22, 0.04, EMBER, { at: [0, 0, -1.14], along: "z" });
    model.lathe(
      [
        [0.13, 1.17],
        [0.1, 1.32],
        [0, 1.44],
      ],
      CREAM,
      { along: "z", ...ANIMATED },
      10,
    );
    around(10, (angle) =>
      addFoil(model, [0.1, 0.37], 0.12, 0.04, STEEL, { ...roundZ([0, 0, 1.24])(angle), ...ANIMATED }),
    );
  },
  animation: following("jet", ({ turn }) => turned(UNIT.z, turn)),
} satisfies BlockModel;
