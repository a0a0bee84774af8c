import type { Triple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, STEEL } from "../model.js";
import { MOVING } from "./shared/joint.js";

export default {
  draw(model) {
    for (const y of [-0.3, 0.3, 2.42]) model.box([0.9, 0.16, 0.16], DARK, { at: [0, y, -0.42] });
    model.cylinder(0.07, 2.8, STEEL, { at: [0, 1, -0.38] });
    for (const y of [-0.3, 0.1, 0.54]) model.box([1.4, 0.13, 0.1], PAINTED, { at: [0, y, -0.22], ...MOVING });
    for (const side of [-1, 1]) {
      model.box([0.16, 3, 0.2], DARK, { at: [0.37 * side, 1, -0.4] });
      model.box([0.1, 0.96, 0.1], PAINTED, { at: [0.65 * side, 0.12, -0.22], ...MOVING });
      model.box([0.26, 0.8, 0.1], STEEL, { at: [0.4 * side, -0.1, -0.14], ...MOVING });
      const tine = [0.27, 0.53].flatMap((x): Triple[] => [
        [x * side, -0.5, -0.13],
        [x * side, -0.36, -0.13],
        [x * side, -0.5, 1.9],
        [x * side, -0.45, 1.9],
      ]);
      model.hull(tine, STEEL, MOVING, 0.015);
    }
  },
} satisfies BlockModel;
