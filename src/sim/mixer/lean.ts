import { rotate } from "../../math/quat.js";
import { clamp, EARTH_GRAVITY, lerp, smoothstep } from "../../math/scalar.js";
import { atan2, sin } from "../../math/trig.js";
import { dot, reject, UNIT } from "../../math/vec3.js";
import type { Handling } from "./handling.js";
import type { Stance } from "./stance.js";
import { curvatureOf } from "./steering.js";

// A machine on wheels in one line leans first, and steers as far as it has leaned.

/** m/s over which its steering goes from following the keys to following its lean. */
const LEANING_SPEEDS = [3, 7] as const;
/** s that the lean is looked ahead by, since tyres take time to bite. */
const FORESIGHT = 0.18;

/** Radians to the right, and rad/s. */
export function leanOf({ hull, forward, right }: Stance): { angle: number; rate: number } {
  const { rotation, spin } = hull.motion;
  const angle = atan2(-rotate(rotation, right).y, rotate(rotation, UNIT.y).y);
  return { angle, rate: dot(reject(spin, UNIT.y), rotate(rotation, forward)) };
}

/** The steer whose turn balances the lean. Slow, or on any other machine, it is the one that was asked for. */
export function steerUnderLean(handling: Handling, asked: number): number {
  const { stance, speed, weight } = handling;
  const part = stance.leans && stance.curvature > 0 ? smoothstep(...LEANING_SPEEDS, speed) : 0;
  if (part === 0) return asked;
  const { angle, rate } = leanOf(stance);
  const ahead = clamp(angle + FORESIGHT * rate, -0.75, 0.75);
  // The balance is at g tan / v². A kingpin that leans turns its wheel further over the ground, by 1 / cos.
  const curvature = (weight * EARTH_GRAVITY * sin(ahead)) / (speed * speed);
  return lerp(asked, curvature / curvatureOf(handling, 1), part);
}
