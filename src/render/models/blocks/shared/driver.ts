import { CREAM, GLASS, PAINTED, type Model } from "../../model.js";

/** The toy driver from the waist up, with the waist at `y`. */
export function addDriver(model: Model, y: number, z: number, part = 0): void {
  model.lathe(
    [
      [0.24, 0],
      [0.22, 0.22],
      [0.12, 0.34],
      [0, 0.34],
    ],
    CREAM,
    { at: [0, y, z], part },
    12,
  );
  model.ball(0.25, CREAM, { at: [0, y + 0.52, z], part }, 16);
  model.ball(0.2, GLASS, { at: [0, y + 0.52, z + 0.095], scale: [1.05, 0.62, 0.9], part }, 12);
  model.ball(0.25, PAINTED, { at: [0, y + 0.535, z - 0.01], scale: [0.36, 1, 1], part }, 12);
  for (const x of [-1, 1]) model.rod([0.2 * x, y + 0.22, z], [0.13 * x, y + 0.2, z + 0.34], 0.06, CREAM, { part });
}
