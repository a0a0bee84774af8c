import { transform } from "../../../math/transform.js";
import { vec3 } from "../../../math/vec3.js";
import { ANIMATED, following } from "../animation.js";
import type { BlockModel } from "../block-model.js";
import { BRASS, DARK, PAINTED } from "../model.js";

export default {
  draw(model) {
    model
      .box([0.6, 0.1, 0.5], DARK, { at: [0, -0.45, -0.1] })
      .box([0.62, 0.3, 0.24], PAINTED, { at: [0, -0.27, -0.24] });
    for (const [x, mouth] of [
      [-0.18, 0.46],
      [0.18, 0.26],
    ]) {
      const trumpet = { at: [x, -0.25, 0] as [number, number, number], along: "z" as const, ...ANIMATED };
      model
        .lathe(
          [
            [0.04, -0.25],
            [0.055, mouth - 0.22],
            [0.1, mouth - 0.07],
            [0.18, mouth],
            [0.15, mouth],
          ],
          BRASS,
          trumpet,
          12,
        )
        .lathe(
          [
            [0.15, mouth],
            [0, mouth - 0.12],
          ],
          DARK,
          trumpet,
          12,
        );
    }
  },
  animation: following("horn", ({ on = 0 }) => transform(vec3(0, 0, 0.08 * on))),
} satisfies BlockModel;
