import { toTriple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, SHADED, STEEL } from "../model.js";
import { MOVING } from "./shared/joint.js";

export default {
  draw(model, { colliders }) {
    model.box([0.9, 0.8, 0.16], DARK, { at: [0, 0, -0.42] }).cylinder(0.1, 0.9, BRASS, { along: "x" });
    for (const x of [-0.3, 0.3])
      model
        .box([0.14, 0.44, 0.44], DARK, { at: [x, 0, -0.2] })
        .cylinder(0.22, 0.15, DARK, { at: [x, 0, 0], along: "x" });
    model.box([0.4, 0.5, 0.4], PAINTED, { at: [0, 0, 0.05], ...MOVING });
    model.box([2, 1.2, 0.14], PAINTED, { at: [0, 0.1, 0.25], ...MOVING });
    model.box([1.9, 0.5, 0.1], SHADED, { at: [0, -0.24, 0.46], turn: [-0.8, 0, 0], ...MOVING });
    model.box([2, 0.1, 0.6], PAINTED, { at: [0, 0.6, 0.58], turn: [0.33, 0, 0], ...MOVING });
    for (const solid of colliders)
      if (solid.kind === "convexHull") model.hull(solid.points.map(toTriple), PAINTED, MOVING, 0.012);
    for (const x of [-0.84, -0.42, 0, 0.42, 0.84])
      model.hull(
        [
          [x - 0.11, -0.5, 1.75],
          [x + 0.11, -0.5, 1.75],
          [x - 0.11, -0.38, 1.75],
          [x + 0.11, -0.38, 1.75],
          [x - 0.04, -0.48, 2.2],
          [x + 0.04, -0.48, 2.2],
        ],
        STEEL,
        MOVING,
        0.01,
      );
  },
} satisfies BlockModel;
