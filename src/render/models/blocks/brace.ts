import type { BlockModel } from "../block-model.js";
import { PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model.cylinder(0.06, 1, PAINTED, { at: [0, 0, 0.5], along: "z", reach: ({ z }) => Number(z > 0.5) });
    for (const end of [0, 1]) model.ball(0.14, STEEL, { at: [0, 0, end], reach: end }, 8);
  },
} satisfies BlockModel;
