import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED } from "../model.js";
import { addSweptFoil } from "./shared/foil.js";

export default {
  draw(model) {
    addSweptFoil(
      model,
      [
        [-0.5, 0, 1.7, 0.2],
        [0.85, -0.1, 1.3, 0.14],
      ],
      PAINTED,
      { turn: [0, 0, -Math.PI / 2] },
    );
    model.ball(0.17, DARK, { at: [0, -0.83, 0], scale: [1.4, 1, 6] });
    for (const side of [-1, 1])
      addSweptFoil(
        model,
        [
          [0, 0, 1.7, 0.16],
          [0.5 * side, -0.45, 0.9, 0.08],
        ],
        DARK,
        { at: [0, -0.92, 0] },
      );
  },
} satisfies BlockModel;
