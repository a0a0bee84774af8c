import type { BlockModel } from "../block-model.js";
import { around, BRASS, CREAM } from "../model.js";
import { MOVING, plated } from "./shared/joint.js";

export default {
  draw: plated((model) => {
    model
      .cylinder(0.42, 0.14, CREAM, { at: [0, -0.07, 0] })
      .cylinder(0.42, 0.13, CREAM, { at: [0, 0.075, 0], ...MOVING });
    around(6, (angle) =>
      model.box([0.16, 0.24, 0.08], BRASS, {
        at: [0.43 * Math.sin(angle), 0, 0.43 * Math.cos(angle)],
        turn: [0, angle, 0],
      }),
    );
  }, true),
} satisfies BlockModel;
