import { CREAM, DARK, LIGHT, PAINTED, type Model } from "./model.js";
import type { ModelMaker } from "./structure.js";

/** Each tile's sign, as strokes through points of a 7 × 7 grid: two digits a point, across and then toward +Z. */
const SIGNS: Record<string, string[]> = {
  distanceSensor: ["30 34", "22 34 42", "16 56"],
  speedSensor: ["11 33 51", "14 36 54"],
  altitudeSensor: ["00 60", "32 36", "14 36 54"],
  tiltSensor: ["10 16", "10 55", "34 55 53"],
  and: ["10 50 54 46 26 14 10"],
  or: ["10 32 50 53 36 13 10"],
  xor: ["11 55", "51 15"],
  not: ["10 50 35 10", "26 46"],
  timer: ["10 50 16 56 10"],
  toggle: ["01 21 25 65"],
  pid: ["00 10 26 33 45 54 64"],
};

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
    .ball(0.06, LIGHT, { at: [0.29, -0.16, -0.29], part: 1 }, 6);
}

export const LOGIC_MODELS: Record<string, ModelMaker> = Object.fromEntries(
  Object.entries(SIGNS).map(([kind, strokes]) => [`logic.${kind}`, (model) => addTile(model, strokes)]),
);
