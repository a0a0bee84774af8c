import { TorusGeometry } from "three";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, STEEL } from "../model.js";
import { addDrum } from "./shared/drum.js";
import { MOVING } from "./shared/joint.js";

export default {
  draw(model) {
    addDrum(model);
    model
      .add(new TorusGeometry(0.13, 0.05, 5, 10), STEEL, { at: [0, -0.3, 0], ...MOVING })
      .cylinder(0.24, 0.14, STEEL, { at: [0, -0.44, 0], ...MOVING })
      .ball(0.75, { ...DARK, roughness: 0.3 }, { at: [0, -1.15, 0], ...MOVING }, 20)
      .lathe(
        [
          [0.748, -0.09],
          [0.765, 0],
          [0.748, 0.09],
        ],
        PAINTED,
        { at: [0, -1.15, 0], ...MOVING },
        20,
      );
  },
} satisfies BlockModel;
