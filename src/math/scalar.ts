export const DEGREE = Math.PI / 180;

/** m/s². Machines are wired for this gravity wherever they run. */
export const EARTH_GRAVITY = 9.81;
/** kg/m³, of air at sea level and of water. */
export const AIR_DENSITY = 1.2;
export const WATER_DENSITY = 1000;

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Eases from 0 at `from` to 1 at `to`; `to` may be the smaller one. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

export function moveToward(value: number, target: number, step: number): number {
  return value + clamp(target - value, -step, step);
}

export function square(value: number): number {
  return value * value;
}

export function length2(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function sum<T>(items: Iterable<T>, valueOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

/** The first item with the lowest score. */
export function minBy<T>(items: Iterable<T>, scoreOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score < lowest) [best, lowest] = [item, score];
  }
  return best;
}

/** The same angle, within ±π. */
export function wrapAngle(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}
