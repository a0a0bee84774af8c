import { UNIT, type Vec3 } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { CREAM, PAINTED } from "../model.js";
import { addBlades, roundZ } from "./shared/foil.js";

export default {
  draw(model) {
    model.lathe(
      [
        [0, -0.5],
        [0.46, -0.5],
        [0.48, -0.1],
        [0.38, 0.12],
        [0, 0.12],
      ],
      PAINTED,
      { along: "z" },
    );
    model.lathe(
      [
        [0.24, 0.12],
        [0.22, 0.32],
        [0.12, 0.48],
        [0, 0.55],
      ],
      CREAM,
      { along: "z", ...ANIMATED },
      12,
    );
    addBlades(model, 3, 1.25, 0.26, roundZ([0, 0, 0.25]));
  },
  animation: following("propeller", ({ turn }, { localPoint }) => turned(UNIT.z, turn, localPoint as Vec3)),
} satisfies BlockModel;
