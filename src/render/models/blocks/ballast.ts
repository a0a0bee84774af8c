import type { BlockModel } from "../block-model.js";
import { BRASS, PAINTED } from "../model.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { anchors }) {
    for (const y of [-1, 0, 1]) model.box([1, 0.32, 1], y === 0 ? BRASS : PAINTED, { at: [0, 0.34 * y, 0] });
    for (const anchor of anchors) if (anchor.normal.y !== 0) addSocket(model, anchor);
  },
} satisfies BlockModel;
