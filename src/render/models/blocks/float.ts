import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED } from "../model.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { anchors }) {
    model
      .box([1, 1, 3], PAINTED, {}, 0.2)
      .box([1.04, 0.14, 3.04], DARK, { at: [0, 0.26, 0] })
      .box([0.1, 0.12, 2.4], DARK, { at: [0, -0.5, 0] });
    for (const anchor of anchors) addSocket(model, anchor, 0.7);
  },
} satisfies BlockModel;
