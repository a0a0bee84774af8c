import { clamp } from "../../math/scalar.js";
import type { Pixel } from "../../render/map/map-frame.js";

/** Pixels that a pin takes up with its name, round its middle. */
export interface Pin {
  at: Pixel;
  width: number;
  height: number;
  /** Others make way for it. */
  isFixed?: boolean;
}

/** Enough for a dozen pins on one spot to find room. */
const ROUNDS = 120;

/** Moves pins as little as it can for none to cover another, or to leave a map of this size. */
export function spreadPins(pins: readonly Pin[], size: Pixel): Pixel[] {
  const places = pins.map(({ at }): Pixel => [...at]);
  const sides = pins.map(({ width, height }) => [width, height]);
  const shift = (i: number, axis: number, by: number): void => {
    const half = sides[i][axis] / 2;
    if (!pins[i].isFixed) places[i][axis] = clamp(places[i][axis] + by, half, size[axis] - half);
  };
  for (let round = 0, isCrowded = true; round < ROUNDS && isCrowded; round++) {
    isCrowded = false;
    for (let a = 0; a < pins.length; a++) {
      for (const axis of [0, 1]) shift(a, axis, 0);
      for (let b = 0; b < a; b++) {
        const gaps = [0, 1].map((axis) => places[a][axis] - places[b][axis]);
        const overlaps = gaps.map((gap, axis) => (sides[a][axis] + sides[b][axis]) / 2 - Math.abs(gap));
        if (Math.min(...overlaps) <= 0) continue;
        isCrowded = true;
        // Now and then they part the long way, or a column of them could jam between the map's edges.
        const axis = overlaps[0] < overlaps[1] !== (round % 20 === 19) ? 0 : 1;
        const push = (gaps[axis] < 0 ? -1 : 1) * (overlaps[axis] / 2 + 0.5);
        shift(a, axis, push);
        shift(b, axis, -push);
      }
    }
  }
  return places;
}
