import { TorusGeometry } from "three";
import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, DARK, PAINTED, RUBBER, STEEL } from "../model.js";

export default {
  draw(model) {
    model.add(new TorusGeometry(0.38, 0.16, 8, 20).rotateX(Math.PI / 2), RUBBER, { at: [0, 0.16, 0] });
    model.lathe(
      [
        [0.5, 0.24],
        [0.5, 0.34],
        [0.36, 0.5],
        [0, 0.5],
      ],
      PAINTED,
      {},
      20,
    );
    model.lathe(
      [
        [0.505, 0.25],
        [0.505, 0.31],
      ],
      { color: "#7fe6ff", roughness: 0.3, glow: 1.4 },
      {},
      20,
    );
    model.cylinder(0.3, 0.06, DARK, { at: [0, 0.2, 0] });
    around(5, (angle) =>
      model.box([0.1, 0.02, 0.22], STEEL, {
        at: [0.13 * Math.sin(angle), 0.1, 0.13 * Math.cos(angle)],
        turn: [0, angle, 0.5],
        ...ANIMATED,
      }),
    );
  },
  animation: following("hoverPad", ({ turn }) => turned(UNIT.y, turn)),
} satisfies BlockModel;
