import type { BlockModel } from "../block-model.js";
import { PAINTED, SHADED } from "../model.js";
import { addFoil } from "./shared/foil.js";

export default {
  draw(model) {
    addFoil(model, [-1.5, 1.5], 2, 0.24, PAINTED);
    for (const x of [-1.3, 1.1]) addFoil(model, [x, x + 0.2], 2.02, 0.26, SHADED);
  },
} satisfies BlockModel;
