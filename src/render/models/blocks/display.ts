import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, type Finish } from "../model.js";
import { PLACES, segmentsOf } from "./shared/digits.js";

const SCREEN: Finish = { color: "#0c1512", roughness: 0.6 };
const UNLIT: Finish = { color: "#22382c", roughness: 0.6 };

export default {
  draw(model) {
    model
      .box([0.7, 0.08, 0.5], DARK, { at: [0, -0.46, 0] })
      .box([1, 0.58, 0.22], PAINTED, { at: [0, -0.14, 0] })
      .box([0.9, 0.46, 0.04], SCREEN, { at: [0, -0.14, -0.1] });
    for (const { at, size } of segmentsOf("8".repeat(PLACES))) model.box(size, UNLIT, { at }, 0.002);
  },
} satisfies BlockModel;
