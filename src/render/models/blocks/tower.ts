import type { Triple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, CREAM, DARK, GLASS, LIGHT, PAINTED, STEEL } from "../model.js";

/** Half of its plan, as [x, z]: a teardrop. */
const PLAN = [
  [0.15, 1.5],
  [0.36, 1.3],
  [0.46, 0.9],
  [0.46, 0.2],
  [0.32, -0.6],
  [0.06, -1.2],
];

/** `rake` draws the tail in toward the bow. */
const planAt = (y: number, rake: number, width = 1): Triple[] =>
  PLAN.flatMap(([x, z]) => [-x, x].map((side): Triple => [side * width, y, 1.5 + (z - 1.5) * rake]));

export default {
  draw(model) {
    model.hull([...planAt(-0.62, 1.1), ...planAt(0.92, 0.85)], PAINTED, {}, 0.03);
    model.hull([...planAt(0.92, 0.87, 1.08), ...planAt(1.08, 0.85, 1.08)], CREAM, {}, 0.03);
    for (const z of [0.28, 0.85]) {
      model.cylinder(0.2, 0.97, BRASS, { at: [0, 0.4, z], along: "x" });
      model.cylinder(0.14, 1, GLASS, { at: [0, 0.4, z], along: "x" });
    }
    model
      .cylinder(0.26, 0.14, DARK, { at: [0, 1.12, 0.85] })
      .cylinder(0.13, 0.1, LIGHT, { at: [0, 0.7, 1.5], along: "z" });
    model.rod([0, 1, 0.2], [0, 2.2, 0.2], 0.07, STEEL).cylinder(0.13, 0.42, BRASS, { at: [0, 2.22, 0.3], along: "z" });
    model.rod([0, 1, -0.2], [0, 1.75, -0.2], 0.035, DARK);
  },
} satisfies BlockModel;
