import { smoothstep } from "../../../math/scalar.js";
import type { BlockModel } from "../block-model.js";
import { PAINTED } from "../model.js";
import { plated } from "./shared/joint.js";

export default {
  draw: plated((model) => model.coil(0.3, 0.78, 4, 0.06, PAINTED, { part: ({ y }) => smoothstep(-0.44, 0.44, y) })),
} satisfies BlockModel;
