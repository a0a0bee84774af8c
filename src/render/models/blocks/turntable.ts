import type { BlockModel } from "../block-model.js";
import { around, BRASS, STEEL } from "../model.js";
import { MOVING, plated } from "./shared/joint.js";

export default {
  draw: plated((model) => {
    model.cylinder(0.4, 0.28, STEEL);
    around(12, (angle) =>
      model.box([0.12, 0.12, 0.1], BRASS, {
        at: [0.43 * Math.sin(angle), 0.06, 0.43 * Math.cos(angle)],
        turn: [0, angle, 0],
        ...MOVING,
      }),
    );
  }, true),
} satisfies BlockModel;
