import { UNIT } from "../../../math/vec3.js";
import { ANIMATED, following, turned } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { around, BRASS, DARK, PAINTED, STEEL } from "../model.js";

const BARRELS = 5;

export default {
  draw(model) {
    model
      .box([0.76, 0.8, 1], PAINTED, { at: [0, -0.1, 0] }, 0.14)
      .cylinder(0.3, 1, DARK, { at: [0, -0.08, -0.08], along: "x" });
    for (const z of [-0.3, -0.18, -0.06, 0.06]) model.cylinder(0.05, 0.4, BRASS, { at: [0, 0.32, z], along: "x" });
    model.cylinder(0.26, 0.24, BRASS, { at: [0, 0, 0.58], along: "z" });
    for (const z of [1.05, 1.55]) model.cylinder(0.22, 0.1, DARK, { at: [0, 0, z], along: "z", ...ANIMATED });
    around(BARRELS, (angle) => {
      const [x, y] = [0.13 * Math.sin(angle), 0.13 * Math.cos(angle)];
      model.rod([x, y, 0.6], [x, y, 1.72], 0.055, STEEL, ANIMATED);
    });
  },
  // Each shot brings the next barrel to the top.
  animation: following("cannon", ({ sinceShot }, { reload }) =>
    turned(UNIT.z, (2 * Math.PI * Math.min(sinceShot / Number(reload), 1)) / BARRELS),
  ),
} satisfies BlockModel;
