import { TorusGeometry } from "three";
import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    for (const y of [-0.42, 0.42]) model.box([1, 0.16, 1], PAINTED, { at: [0, y, 0] });
    around(4, (angle) =>
      model.box([0.16, 0.7, 0.16], PAINTED, {
        at: [0.59 * Math.sin(angle + Math.PI / 4), 0, 0.59 * Math.cos(angle + Math.PI / 4)],
      }),
    );
    model
      .ball(0.16, STEEL)
      .add(new TorusGeometry(0.3, 0.06, 6, 16), BRASS, { turn: [0.5, 0, 0], ...ANIMATED })
      .add(new TorusGeometry(0.4, 0.04, 6, 16), STEEL, { turn: [Math.PI / 2, 0, 0] });
  },
  animation: following("gyroscope", ({ turn }) => turned(UNIT.y, turn)),
} satisfies BlockModel;
