import type { BlockModel } from "../block-model.js";
import { BRASS, PAINTED, STEEL } from "../model.js";
import { plated } from "./shared/joint.js";

export default {
  draw: plated((model) => {
    model.cylinder(0.32, 0.6, PAINTED, { at: [0, -0.1, 0] }).cylinder(0.35, 0.1, BRASS, { at: [0, 0.18, 0] });
    model.cylinder(0.17, 0.3, STEEL, { at: [0, 0.28, 0], part: ({ y }) => Number(y > 0.28) });
  }),
} satisfies BlockModel;
