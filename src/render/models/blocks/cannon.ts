import { transform } from "../../../math/transform.js";
import { vec3 } from "../../../math/vec3.js";
import { ANIMATED, following } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED, RUBBER, type Placement } from "../model.js";
import { addSocket } from "./shared/socket.js";

/** Metres that a shot throws the barrel back, which is enough to see from the chase camera. */
const RECOIL = 0.45;
/** Seconds. The barrel is home by the end of the shortest reload. */
const RETURN_TIME = 0.2;

export default {
  draw(model, { anchors }) {
    const barrel: Placement = { along: "z", ...ANIMATED };
    model.box([1, 1, 1], PAINTED, {}, 0.16).cylinder(0.36, 0.3, BRASS, { at: [0, 0, 0.6], along: "z" });
    model
      .lathe(
        [
          [0.28, 0.5],
          [0.21, 2.05],
          [0.3, 2.1],
          [0.3, 2.4],
          [0.19, 2.4],
        ],
        DARK,
        barrel,
      )
      .lathe(
        [
          [0.19, 2.4],
          [0, 1.9],
        ],
        RUBBER,
        barrel,
      );
    for (const anchor of anchors) addSocket(model, anchor);
  },
  animation: following("cannon", ({ sinceShot }) =>
    transform(vec3(0, 0, -RECOIL * Math.max(0, 1 - sinceShot / RETURN_TIME))),
  ),
} satisfies BlockModel;
