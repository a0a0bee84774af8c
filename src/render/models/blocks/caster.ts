import type { BlockModel } from "../block-model.js";
import { PAINTED, RUBBER, STEEL } from "../model.js";

export default {
  draw(model) {
    model.lathe(
      [
        [0.38, 0],
        [0.45, 0],
        [0.45, 0.42],
        [0.38, 0.5],
        [0, 0.5],
      ],
      PAINTED,
    );
    model.ball(0.4, RUBBER, { at: [0, -0.1, 0], part: 1 }).lathe(
      [
        [0.398, -0.06],
        [0.408, 0],
        [0.398, 0.06],
      ],
      STEEL,
      { at: [0, -0.1, 0], along: "x", part: 1 },
      14,
    );
  },
} satisfies BlockModel;
