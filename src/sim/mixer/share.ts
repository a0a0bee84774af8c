import { clamp } from "../../math/scalar.js";

/** Accelerations of a machine: rad/s² of pitch, roll and yaw, and m/s² upward. */
export type Motions = [pitch: number, roll: number, yaw: number, rise: number];

/** One amount to be chosen. */
export interface Option {
  /** What an amount of 1 does. */
  effect: Motions;
  min: number;
  max: number;
  /** The amount that it would rather give, and the cost of each unit away from that, squared. */
  usual: number;
  reluctance: number;
}

const SIZE = 4;
const WIDTH = SIZE + 1;
/** Rows that end in their right-hand sides. It is filled afresh for each pass. */
const system = new Float64Array(SIZE * WIDTH);
/** Bounds the work. Each pass pins at least one option to its limit. */
const MOST_PASSES = 10;
/** Options that overshoot their limits by this share of the worst overshoot are pinned in the same pass. */
const NEARLY_WORST = 0.8;

/**
 * The amounts, within their limits, that come nearest to the wanted motion by weighted least squares. Without limits
 * the answer is linear, and needs only a 4×4 system however many options there are. Those that it takes past a limit
 * are pinned there, and the rest share what is left.
 */
export function share(options: readonly Option[], wanted: Motions, weights: Motions): number[] {
  const amounts = options.map(({ usual, min, max }) => clamp(usual, min, max));
  const pinned = options.map(({ min, max }) => min === max);
  const overshoots = options.map(() => 0);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    system.fill(0);
    for (let row = 0; row < SIZE; row++) {
      system[row * WIDTH + row] = 1 / weights[row];
      system[row * WIDTH + SIZE] = wanted[row];
    }
    for (let i = 0; i < options.length; i++) include(options[i], pinned[i] ? amounts[i] : undefined);
    const prices = solve();
    let worst = 0;
    for (let i = 0; i < options.length; i++) {
      if (pinned[i]) continue;
      const { effect, usual, reluctance, min, max } = options[i];
      let amount = usual;
      for (let row = 0; row < SIZE; row++) amount += (effect[row] * prices[row]) / reluctance;
      amounts[i] = clamp(amount, min, max);
      overshoots[i] = Math.abs(amount - amounts[i]) / (max - min);
      worst = Math.max(worst, overshoots[i]);
    }
    if (worst < 1e-6) break;
    for (let i = 0; i < options.length; i++) pinned[i] ||= overshoots[i] >= NEARLY_WORST * worst;
  }
  return amounts;
}

/** Adds an option to the system. One that is pinned at an amount only takes from what is wanted. */
function include({ effect, usual, reluctance }: Option, pinnedAt?: number): void {
  for (let row = 0; row < SIZE; row++) {
    system[row * WIDTH + SIZE] -= effect[row] * (pinnedAt ?? usual);
    if (pinnedAt !== undefined) continue;
    for (let column = 0; column < SIZE; column++)
      system[row * WIDTH + column] += (effect[row] * effect[column]) / reluctance;
  }
}

/** Gauss–Jordan. The system is positive definite, so it needs no pivoting. */
function solve(): Motions {
  for (let pivot = 0; pivot < SIZE; pivot++) {
    for (let row = 0; row < SIZE; row++) {
      if (row === pivot) continue;
      const factor = system[row * WIDTH + pivot] / system[pivot * WIDTH + pivot];
      for (let column = pivot; column <= SIZE; column++)
        system[row * WIDTH + column] -= factor * system[pivot * WIDTH + column];
    }
  }
  const priceOf = (row: number): number => system[row * WIDTH + SIZE] / system[row * WIDTH + row];
  return [priceOf(0), priceOf(1), priceOf(2), priceOf(3)];
}
