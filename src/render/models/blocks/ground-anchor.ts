import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, STEEL } from "../model.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { anchors }) {
    model
      .box([0.9, 1, 0.9], PAINTED)
      .box([1, 0.2, 1], DARK, { at: [0, -0.4, 0] })
      .box([1, 0.5, 1], PAINTED, { at: [0, 0.1, 0] });
    for (const x of [-0.36, 0.36])
      for (const z of [-0.36, 0.36])
        model.cylinder(0.09, 0.1, BRASS, { at: [x, 0.5, z] }, 6).lathe(
          [
            [0, -1],
            [0.08, -0.5],
          ],
          STEEL,
          { at: [x, 0, z] },
          6,
        );
    for (const anchor of anchors) addSocket(model, anchor, 0.8);
  },
} satisfies BlockModel;
