import type { BlockModel } from "../block-model.js";
import { BRASS } from "../model.js";
import { hinge } from "./shared/joint.js";

export default {
  draw: hinge((model) => model.cylinder(0.2, 0.96, BRASS, { along: "x" }, 8)),
} satisfies BlockModel;
