import { UNIT, type Vec3 } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, CREAM, DARK, PAINTED } from "../model.js";
import { addFoil, roundZ } from "./shared/foil.js";

export default {
  draw(model) {
    model
      .box([0.64, 0.5, 0.8], PAINTED, { at: [0, 0.25, -0.02] }, 0.14)
      .box([0.66, 0.1, 0.82], CREAM, { at: [0, 0.04, -0.02] })
      .box([0.5, 0.6, 0.2], DARK, { at: [0, -0.1, 0.4] });
    model
      .box([0.14, 0.8, 0.34], DARK, { at: [0, -0.38, 0] })
      .cylinder(0.11, 0.5, DARK, { at: [0, -0.7, 0], along: "z" });
    around(3, (angle) =>
      addFoil(model, [0.04, 0.3], 0.22, 0.04, BRASS, { ...roundZ([0, -0.7, -0.28])(angle), ...ANIMATED }),
    );
  },
  animation: following("propeller", ({ turn }, { localPoint }) => turned(UNIT.z, turn, localPoint as Vec3)),
} satisfies BlockModel;
