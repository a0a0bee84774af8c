import { TorusGeometry } from "three";
import type { Triple } from "../../../math/vec3.js";
import { ANIMATED } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED, RUBBER, STEEL } from "../model.js";
import { ROLLING } from "./shared/wheel.js";

export default {
  draw(model) {
    const onAxle = { at: [0, -0.3, 0] as Triple, along: "x" as const, ...ANIMATED };
    model.add(new TorusGeometry(0.63, 0.17, 8, 24).rotateX(Math.PI / 2), RUBBER, onAxle);
    model.add(new TorusGeometry(0.47, 0.06, 6, 24).rotateX(Math.PI / 2), STEEL, onAxle);
    model.cylinder(0.24, 0.3, BRASS, onAxle).cylinder(0.06, 0.62, STEEL, onAxle);
    around(6, (angle) =>
      model.box([0.07, 0.3, 0.08], STEEL, {
        at: [0, 0.34 * Math.cos(angle) - 0.3, 0.34 * Math.sin(angle)],
        turn: [angle, 0, 0],
        ...ANIMATED,
      }),
    );
    for (const x of [-0.29, 0.29]) {
      model.rod([x, -0.3, 0], [x, 0.36, -0.9], 0.055, STEEL).rod([x, -0.3, 0], [x, -0.02, -0.38], 0.085, DARK);
    }
    model.box([0.76, 0.5, 0.16], DARK, { at: [0, 0.3, -0.92] });
    // The mudguard.
    for (let i = -3; i <= 2; i++) {
      const angle = 0.27 * i;
      model.box([0.52, 0.07, 0.29], PAINTED, {
        at: [0, 0.94 * Math.cos(angle) - 0.3, 0.94 * Math.sin(angle)],
        turn: [angle, 0, 0],
      });
    }
  },
  animation: ROLLING,
} satisfies BlockModel;
