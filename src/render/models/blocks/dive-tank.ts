import { vec3, type Triple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, SHADED, type Finish } from "../model.js";

const PORTHOLE: Finish = { color: "#7fd8f0", roughness: 0.1, glow: 0.5 };

export default {
  draw(model) {
    model.cylinder(1, 2, PAINTED, { along: "z" }, 28);
    // The bands stop short of the ends, since two faces in one plane flicker.
    for (const z of [-0.88, 0.88]) model.cylinder(1.025, 0.1, SHADED, { at: [0, 0, z], along: "z" }, 28);
    for (const side of [-1, 1]) {
      const outward = vec3(0.87 * side, 0.5, 0);
      for (const z of [-0.42, 0.42]) {
        const at: Triple = [0.97 * outward.x, 0.97 * outward.y, z];
        model
          .cylinder(0.24, 0.14, BRASS, { at, along: outward })
          .cylinder(0.17, 0.17, PORTHOLE, { at, along: outward });
      }
      for (const z of [-0.5, -0.25, 0, 0.25, 0.5])
        model.box([0.06, 0.3, 0.1], DARK, { at: [0.85 * side, -0.49, z], turn: [0, 0, -0.52 * side] });
    }
  },
} satisfies BlockModel;
