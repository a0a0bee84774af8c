import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, SHADED } from "../model.js";
import { MOVING } from "./shared/joint.js";
import { addSocket } from "./shared/socket.js";
import { TOOTH } from "./shared/tooth.js";

export default {
  draw(model, { anchors }) {
    model.box([0.8, 0.3, 0.9], DARK, { at: [0, -0.35, 0] }).box([0.78, 0.38, 5], PAINTED, MOVING);
    for (const side of [-1, 1])
      for (let i = 0; i < 20; i++)
        model.add(TOOTH, PAINTED, {
          at: [0.5 * side, 0, side * (0.25 * i - 2.3125)],
          turn: [0, (side * Math.PI) / 2, 0],
          ...MOVING,
        });
    for (const anchor of anchors.filter(({ normal }) => normal.y > 0)) {
      model.cylinder(0.3, 0.32, SHADED, { at: [0, 0.34, anchor.position.z], ...MOVING });
      addSocket(model, anchor, 0.9, MOVING);
    }
  },
} satisfies BlockModel;
