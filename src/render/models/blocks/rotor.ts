import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, PAINTED, STEEL } from "../model.js";
import { addBlades } from "./shared/foil.js";

export default {
  draw(model) {
    model
      .lathe(
        [
          [0, -0.5],
          [0.44, -0.5],
          [0.36, -0.1],
          [0, -0.1],
        ],
        PAINTED,
      )
      .cylinder(0.09, 0.5, STEEL, { at: [0, 0.1, 0] })
      .cylinder(0.26, 0.16, BRASS, { at: [0, 0.38, 0], ...ANIMATED });
    addBlades(model, 4, 3.6, 0.36, (angle) => ({ at: [0, 0.38, 0], turn: [0, angle, 0] }));
  },
  animation: following("rotor", ({ turn }) => turned(UNIT.y, turn)),
} satisfies BlockModel;
