import type { BlockModel } from "../block-model.js";
import { PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model.box([1, 0.2, 1], PAINTED, { at: [0, -0.15, 0] });
    for (const x of [-0.33, 0, 0.33]) model.box([0.32, 0.34, 0.98], PAINTED, { at: [x, 0.08, 0] }, 0.07);
    for (const z of [-0.28, 0.28]) model.box([1.02, 0.51, 0.09], STEEL, { at: [0, 0, z] });
  },
} satisfies BlockModel;
