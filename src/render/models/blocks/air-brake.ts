import { toTriple, UNIT, vec3 } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { CREAM, DARK, PAINTED, STEEL } from "../model.js";

const HINGE = vec3(0, -0.41, 0.4);
/** Radians. */
const OPEN_ANGLE = 1.15;

export default {
  draw(model) {
    model
      .box([0.86, 0.06, 1.9], DARK, { at: [0, -0.47, -0.5] })
      .cylinder(0.07, 0.96, STEEL, { at: toTriple(HINGE), along: "x" });
    model.box([0.98, 0.08, 1.85], PAINTED, { at: [0, -0.39, -0.56], ...ANIMATED });
    for (const z of [-0.7, -0.95, -1.2]) model.box([0.7, 0.1, 0.1], CREAM, { at: [0, -0.39, z], ...ANIMATED });
  },
  animation: following("airBrake", ({ open }) => turned(UNIT.x, OPEN_ANGLE * open, HINGE)),
} satisfies BlockModel;
