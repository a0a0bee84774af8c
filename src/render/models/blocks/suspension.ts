import { smoothstep } from "../../../math/scalar.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, STEEL } from "../model.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { anchors }) {
    const slider = { part: 1 };
    model.box([0.12, 0.96, 0.6], DARK, { at: [-0.44, 0, 0] }).box([0.76, 0.12, 0.6], DARK, { at: [-0.06, 0.44, 0] });
    model.cylinder(0.26, 0.06, STEEL, { at: [0, 0.35, 0] }).cylinder(0.07, 0.5, STEEL, { at: [0, 0.1, 0] });
    model.coil(0.2, 0.68, 4, 0.05, PAINTED, { at: [0, -0.02, 0], part: ({ y }) => smoothstep(0.42, -0.46, y) });
    model
      .cylinder(0.11, 0.4, BRASS, { at: [0, -0.2, 0], ...slider })
      .cylinder(0.26, 0.06, STEEL, { at: [0, -0.37, 0], ...slider });
    model
      .box([0.78, 0.1, 0.5], DARK, { at: [0.11, -0.45, 0], ...slider })
      .box([0.12, 0.54, 0.5], DARK, { at: [0.44, -0.23, 0], ...slider });
    addSocket(model, anchors[2], 0.8, slider);
  },
} satisfies BlockModel;
