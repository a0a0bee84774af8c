import { TorusGeometry } from "three";
import { ANIMATED, lit } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { DARK, PAINTED, STEEL } from "../model.js";

export default {
  draw(model) {
    model.add(new TorusGeometry(0.32, 0.18, 8, 12, Math.PI), PAINTED, { at: [0, -0.02, 0] });
    model.cylinder(0.26, 0.12, DARK, { at: [0, 0.44, 0] });
    for (const x of [-0.32, 0.32]) {
      model.cylinder(0.18, 0.26, PAINTED, { at: [x, -0.13, 0] }).cylinder(0.19, 0.26, STEEL, { at: [x, -0.37, 0] });
      model.cylinder(0.22, 0.08, { color: "#7fd4ff", roughness: 0.3, glow: 2 }, { at: [x, -0.42, 0], ...ANIMATED });
    }
  },
  animation: lit("magnet"),
} satisfies BlockModel;
