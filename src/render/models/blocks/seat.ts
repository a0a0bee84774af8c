import { TorusGeometry } from "three";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, RUBBER } from "../model.js";
import { addDriver } from "./shared/driver.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { anchors }) {
    model.box([1, 0.42, 1], PAINTED, { at: [0, -0.29, 0] });
    model.hull(
      [
        [-0.5, -0.12, 0.2],
        [0.5, -0.12, 0.2],
        [-0.5, -0.12, 0.5],
        [0.5, -0.12, 0.5],
        [-0.44, 0.14, 0.24],
        [0.44, 0.14, 0.24],
        [-0.46, 0.02, 0.5],
        [0.46, 0.02, 0.5],
      ],
      PAINTED,
      {},
      0.04,
    );
    for (const x of [-0.44, 0.44]) model.box([0.12, 0.2, 0.8], PAINTED, { at: [x, -0.04, -0.1] });
    model
      .box([0.78, 0.06, 0.66], RUBBER, { at: [0, -0.07, -0.12] })
      .box([0.66, 0.62, 0.14], DARK, { at: [0, 0.19, -0.42] });
    model.add(new TorusGeometry(0.14, 0.03, 6, 14), DARK, { at: [0, 0.1, 0.2], turn: [0.45, 0, 0] });
    addDriver(model, -0.14, -0.12, 1);
    addSocket(model, anchors[0]);
  },
} satisfies BlockModel;
