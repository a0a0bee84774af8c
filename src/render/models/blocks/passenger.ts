import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, RUBBER, STEEL } from "../model.js";
import { addDriver } from "./shared/driver.js";

export default {
  draw(model) {
    model
      .box([1, 0.42, 1], PAINTED, { at: [0, -0.29, 0] })
      .box([0.78, 0.06, 0.8], RUBBER, { at: [0, -0.07, -0.02] })
      .box([0.74, 0.66, 0.14], DARK, { at: [0, 0.19, -0.42] })
      .rod([-0.44, 0.08, 0.24], [0.44, 0.08, 0.24], 0.03, STEEL);
    for (const x of [-0.44, 0.44]) model.box([0.12, 0.26, 0.8], PAINTED, { at: [x, 0, -0.1] });
    addDriver(model, -0.14, -0.12);
  },
} satisfies BlockModel;
