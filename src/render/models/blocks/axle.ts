import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED } from "../model.js";
import { MOVING, plated } from "./shared/joint.js";

export default {
  draw: plated((model) => {
    model
      .cylinder(0.38, 0.5, PAINTED, { at: [0, -0.13, 0] })
      .cylinder(0.14, 0.4, BRASS, { at: [0, 0.25, 0], ...MOVING }, 6);
    around(8, (angle) =>
      model.box([0.06, 0.4, 0.12], DARK, {
        at: [0.4 * Math.sin(angle), -0.15, 0.4 * Math.cos(angle)],
        turn: [0, angle, 0],
      }),
    );
  }, true),
} satisfies BlockModel;
