import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED } from "../model.js";

export default {
  draw(model) {
    model.cylinder(0.48, 1, PAINTED, {}, 18).cylinder(0.12, 0.06, BRASS, { at: [0.22, 0.5, 0] }, 6);
    for (const y of [-0.3, 0.3]) model.cylinder(0.505, 0.08, DARK, { at: [0, y, 0] }, 18);
    around(4, (angle) =>
      model.box([0.26, 0.26, 0.04], BRASS, {
        at: [0.47 * Math.sin(angle), 0, 0.47 * Math.cos(angle)],
        turn: [0, angle, Math.PI / 4],
      }),
    );
  },
} satisfies BlockModel;
