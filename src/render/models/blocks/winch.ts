import { TorusGeometry } from "three";
import type { BlockModel } from "../block-model.js";
import { BRASS, STEEL } from "../model.js";
import { addDrum } from "./shared/drum.js";
import { MOVING } from "./shared/joint.js";

export default {
  draw(model) {
    addDrum(model);
    model
      .add(new TorusGeometry(0.1, 0.04, 5, 10), STEEL, { at: [0, -0.28, 0], ...MOVING })
      .cylinder(0.26, 0.14, BRASS, { at: [0, -0.43, 0], ...MOVING });
  },
} satisfies BlockModel;
