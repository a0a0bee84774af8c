import { UNIT, vec3, type Triple } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, SHADED, STEEL } from "../model.js";
import { addSweptFoil } from "./shared/foil.js";

const STOCK = vec3(0, 0, 0.3);

export default {
  draw(model) {
    model.cylinder(0.06, 1.1, STEEL, { at: [0, -0.05, STOCK.z] });
    for (const y of [-0.3, 0.3]) model.box([0.24, 0.12, 0.28], DARK, { at: [0, y, 0.37] });
    const hanging = { turn: [0, 0, -Math.PI / 2] as Triple, ...ANIMATED };
    addSweptFoil(
      model,
      [
        [-0.45, 0.12, 0.3, 0.12],
        [0.5, -0.02, 0.7, 0.14],
      ],
      PAINTED,
      hanging,
    );
    addSweptFoil(
      model,
      [
        [0.5, 0, 0.8, 0.14],
        [1.45, -0.02, 0.9, 0.12],
        [1.8, -0.1, 0.55, 0.08],
      ],
      SHADED,
      hanging,
    );
  },
  animation: following("hangingFoil", ({ angle }) => turned(UNIT.y, angle, STOCK)),
} satisfies BlockModel;
