// How hard a driver dares to go.
import { EARTH_GRAVITY } from "../math/scalar.js";
import type { View } from "./view.js";

/** m/s² that a tyre holds on grass, with a little in hand. */
const HOLD = 10.5;
/** Nothing has less than this share of its grip on Earth, or it would never set off. */
const LEAST_WEIGHT = 0.1;

/** s before the brakes bite. */
const REACTION = 0.3;

const weightOf = ({ frame }: View): number => Math.max(frame.gravity / EARTH_GRAVITY, LEAST_WEIGHT);

/** m/s² at full steering. */
export function fullCorneringOf(view: View): number {
  return view.self.ability.cornering * view.memory.bite * weightOf(view);
}

/** m/s² that it corners and brakes at by choice, on ground with some share of the grip of grass. */
export function corneringOf(view: View, grip = 1): number {
  return view.nerve.cornering * Math.min(fullCorneringOf(view), HOLD * grip * weightOf(view));
}

export function brakingOf(view: View, grip = 1): number {
  return view.nerve.braking * weightOf(view) * Math.min(view.self.ability.braking, HOLD * grip);
}

/** m/s */
export function topSpeedOf({ brief, nerve, self }: View): number {
  // A pace is the level's own measure of how fast it should be, so skill takes nothing from it.
  return brief.pace || (nerve.speed < 1 ? nerve.speed * self.ability.topSpeed : Infinity);
}

/** m/s from which it can slow to another speed within some m. */
export function speedToSlowIn(view: View, metres: number, to = 0): number {
  return Math.sqrt(to * to + 2 * brakingOf(view) * Math.max(metres - REACTION * view.self.speed, 0));
}
