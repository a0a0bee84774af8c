import { TorusGeometry, type Vector3 } from "three";
import type { BlockModel } from "../block-model.js";
import { BRASS, CREAM, DARK, PAINTED, RUBBER, STEEL } from "../model.js";
import { MOVING } from "./shared/joint.js";

export default {
  draw(model) {
    model.box([1, 0.12, 1], PAINTED, { at: [0, 0.44, 0] }).cylinder(0.25, 0.76, CREAM, { at: [0, 0.1, 0], along: "x" });
    for (const side of [-1, 1])
      model
        .box([0.12, 0.6, 0.7], PAINTED, { at: [0.44 * side, 0.12, 0] })
        .box([0.3, 0.5, 0.1], DARK, { at: [0, 0.16, 0.45 * side] });
    // The rope has one end on each part. Three tubes at right angles keep it thick however the two are turned.
    const ends = { part: ({ y }: Vector3) => Number(y < -0.17) };
    for (const turn of [0, 0.9, -0.9])
      model.lathe(
        [
          [0.035, -0.06],
          [0.035, 0.06],
        ],
        RUBBER,
        { at: [0, -0.17, 0], turn: [turn, 0, turn], ...ends },
        5,
      );
    model
      .add(new TorusGeometry(0.1, 0.04, 5, 10), STEEL, { at: [0, -0.28, 0], ...MOVING })
      .cylinder(0.26, 0.14, BRASS, { at: [0, -0.43, 0], ...MOVING });
  },
} satisfies BlockModel;
