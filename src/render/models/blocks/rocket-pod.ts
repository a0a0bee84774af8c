import { IDENTITY } from "../../../math/transform.js";
import { ANIMATED, following } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, RUBBER } from "../model.js";
import { addRocket } from "./shared/rocket.js";

export default {
  draw(model) {
    model.cylinder(0.42, 1.6, PAINTED, { at: [0, 0, 0.3], along: "z" }, 18).box([1, 1, 0.5], DARK, {}, 0.2);
    model
      .cylinder(0.45, 0.14, BRASS, { at: [0, 0, 1.02], along: "z" }, 18)
      .cylinder(0.32, 0.04, RUBBER, { at: [0, 0, 1.1], along: "z" });
    addRocket(model, { at: [0, 0, 1.3], scale: [1.2, 1.2, 1.2], ...ANIMATED });
  },
  // The next rocket shows when it is ready.
  animation: following("cannon", ({ sinceShot }, { reload }) => (sinceShot < Number(reload) ? undefined : IDENTITY)),
} satisfies BlockModel;
