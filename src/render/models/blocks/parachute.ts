import { TorusGeometry } from "three";
import { IDENTITY } from "../../../math/transform.js";
import { ANIMATED, following } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, CREAM, DARK, PAINTED } from "../model.js";

export default {
  draw(model) {
    model.cylinder(0.42, 0.3, DARK, { at: [0, -0.35, 0] }).cylinder(0.43, 0.07, BRASS, { at: [0, -0.24, 0] });
    model.ball(0.39, PAINTED, { at: [0, -0.2, 0], scale: [1, 0.6, 1], ...ANIMATED });
    for (const turn of [0, Math.PI / 2])
      model.add(new TorusGeometry(0.385, 0.03, 5, 12, Math.PI), CREAM, {
        at: [0, -0.2, 0],
        turn: [0, turn, 0],
        scale: [1, 0.62, 1.8],
        ...ANIMATED,
      });
  },
  animation: following("parachute", ({ out }) => (out ? undefined : IDENTITY)),
} satisfies BlockModel;
