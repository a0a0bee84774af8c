import type { Vector3 } from "three";
import { CREAM, DARK, Model, PAINTED, RUBBER } from "../../model.js";

/** A winch's drum, and its rope down to the moving part. */
export function addDrum(model: Model): void {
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
}
