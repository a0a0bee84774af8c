import { ANIMATED, lit } from "../../animation.js";
import type { BlockModel } from "../../block-model.js";
import { CREAM, DARK, LIGHT, PAINTED, type Model } from "../../model.js";

function addTile(model: Model, strokes: string[]): void {
  model.box([0.84, 0.1, 0.84], DARK, { at: [0, -0.45, 0] }).box([0.78, 0.22, 0.78], PAINTED, { at: [0, -0.31, 0] });
  for (const stroke of strokes) {
    const points = stroke
      .split(" ")
      .map(([across, ahead]): [number, number, number] => [
        (Number(across) - 3) * -0.075,
        -0.19,
        (Number(ahead) - 3) * 0.075,
      ]);
    points.slice(1).forEach((to, i) => model.rod(points[i], to, 0.028, CREAM));
  }
  // The lamp that shows the output.
  model
    .cylinder(0.07, 0.04, DARK, { at: [0.29, -0.19, -0.29] })
    .ball(0.06, LIGHT, { at: [0.29, -0.16, -0.29], ...ANIMATED }, 6);
}

/** A logic tile. Its sign is strokes through points of a 7 × 7 grid: two digits a point, across and then toward +Z. */
export function tile(strokes: string[]): BlockModel {
  return { draw: (model) => addTile(model, strokes), animation: lit() };
}
