import type { BlockModel } from "../block-model.js";
import { around, BRASS, CREAM, DARK, PAINTED, type Finish } from "../model.js";
import { addSweptFoil } from "./shared/foil.js";
import { addSpindle } from "./shared/spindle.js";

const [RADIUS, HALF_LENGTH] = [2.5, 8];
const TRIM: Finish = { color: "#e8453c", roughness: 0.45 };
/** Each band of the skin, by the z that it ends at. */
const BANDS: [number, Finish][] = [
  [-8, TRIM],
  [-7.4, TRIM],
  [-3.3, PAINTED],
  [-3, TRIM],
  [3, PAINTED],
  [3.3, TRIM],
  [3.6, PAINTED],
  [4.5, TRIM],
  [7.2, PAINTED],
  [7.85, TRIM],
  [8, BRASS],
];

/** An ellipse, drawn finer toward the tail. */
function radiusAt(z: number): number {
  const along = z / HALF_LENGTH;
  return RADIUS * Math.sqrt(Math.max(1 - along * along, 0)) * (along < 0 ? 1 - 0.3 * along * along : 1);
}

export default {
  draw(model) {
    BANDS.slice(1).forEach(([to, finish], i) => {
      const [from] = BANDS[i];
      // The points crowd toward the ends, where it curves most.
      const [first, last] = [from, to].map((z) => Math.asin(z / HALF_LENGTH));
      const steps = Math.ceil((last - first) / 0.12);
      const heights = Array.from(
        { length: steps + 1 },
        (_, step) => HALF_LENGTH * Math.sin(first + ((last - first) * step) / steps),
      );
      addSpindle(
        model,
        heights.map((z) => [radiusAt(z), z]),
        finish,
        32,
      );
    });
    around(4, (angle) => {
      addSweptFoil(
        model,
        [
          [0.8, -5.6, 3.8, 0.3],
          [2.7, -6.7, 2.2, 0.16],
        ],
        TRIM,
        { turn: [0, 0, angle] },
      );
      addSweptFoil(
        model,
        [
          [2.7, -6.7, 2.2, 0.16],
          [3.1, -6.95, 1.8, 0.12],
        ],
        CREAM,
        { turn: [0, 0, angle] },
      );
    });
    model.box([0.9, 0.4, 5], DARK, { at: [0, -2.3, 0] });
  },
} satisfies BlockModel;
