import type { BlockModel } from "../block-model.js";
import { STEEL } from "../model.js";
import { hinge } from "./shared/joint.js";

export default {
  draw: hinge((model) => model.cylinder(0.08, 0.9, STEEL, { along: "x" })),
} satisfies BlockModel;
