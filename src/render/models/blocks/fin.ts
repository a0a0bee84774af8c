import type { BlockModel } from "../block-model.js";
import { CREAM, PAINTED } from "../model.js";
import { addFoil } from "./shared/foil.js";

export default {
  draw(model) {
    addFoil(model, [-0.75, 0.75], 1.4, 0.16, PAINTED);
    addFoil(model, [-0.15, 0.15], 1.42, 0.18, CREAM);
  },
} satisfies BlockModel;
