import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, STEEL } from "../model.js";
import { MOVING } from "./shared/joint.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { anchors }) {
    model
      .box([0.8, 0.16, 3], DARK, { at: [0, -0.42, 0] })
      .box([0.8, 0.6, 0.8], PAINTED, { at: [0, 0.2, 0], ...MOVING });
    for (const side of [-1, 1])
      model
        .cylinder(0.08, 2.9, STEEL, { at: [0.22 * side, -0.06, 0], along: "z" })
        .box([0.8, 0.5, 0.1], DARK, { at: [0, -0.16, 1.45 * side] });
    addSocket(model, anchors[1], 1, MOVING);
  },
} satisfies BlockModel;
