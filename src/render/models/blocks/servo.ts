import type { BlockModel } from "../block-model.js";
import { CREAM, PAINTED } from "../model.js";
import { hinge, MOVING } from "./shared/joint.js";

export default {
  draw: hinge((model) => {
    model.cylinder(0.22, 0.9, CREAM, { along: "x" });
    model.box([0.96, 0.24, 0.06], PAINTED, { at: [0, 0.08, 0], ...MOVING });
  }),
} satisfies BlockModel;
