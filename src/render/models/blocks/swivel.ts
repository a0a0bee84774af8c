import type { BlockModel } from "../block-model.js";
import { DARK, STEEL } from "../model.js";
import { MOVING, plated } from "./shared/joint.js";

export default {
  draw: plated(
    (model) =>
      model
        .cylinder(0.3, 0.36, DARK, { at: [0, -0.2, 0] })
        .cylinder(0.16, 0.5, STEEL, { at: [0, 0.18, 0], ...MOVING }, 6),
    true,
  ),
} satisfies BlockModel;
