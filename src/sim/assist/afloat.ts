// For boats and airships, which right themselves. The assist holds a course, and eases thrust that would flip them.
import { DEGREE, smoothstep } from "../../math/scalar.js";
import { addScaled, cross, dot, length, normalize, reject, scale, UNIT, type Vec3 } from "../../math/vec3.js";
import { UNHEEDED, type Intent, type Situation } from "./situation.js";

/** rad/s at full steer, and the m/s² of turning that narrow it at speed. */
const [TURN_RATE, CORNERING] = [0.9, 8];
/** Radians of tilt at which thrust that adds to it begins to be eased, and is cut. */
const EASE_TILTS = [9 * DEGREE, 24 * DEGREE] as const;
/** Radians of heel over which a turn is given up. */
const HEELS = [8 * DEGREE, 22 * DEGREE] as const;
/** s that the tilt is looked ahead by, since engines take time to slow. */
const FORESIGHT = 0.6;
const WEIGHTS: Intent["weights"] = [UNHEEDED, UNHEEDED, 1, UNHEEDED];

/** Nothing while it drifts. */
export function holdCourse({ craft, wish, load, right, nose, spin }: Situation): Intent | undefined {
  if (wish.throttle === 0 && wish.steer === 0) return undefined;
  // Under sail it heels on a straight course too, and easing the sheet is what rights it.
  const heel = craft.sails ? 0 : Math.abs(-right.y + FORESIGHT * dot(spin, nose));
  const rate = (1 - smoothstep(...HEELS, heel)) * wish.steer * Math.min(TURN_RATE, CORNERING / length(load.velocity));
  return { spin: scale(UNIT.y, -rate), rise: 0, weights: WEIGHTS };
}

/** The share of its thrust that an engine may give, which turns the machine this way. `lean` radians are allowed. */
export function easeOf({ up, spin }: Situation, turning: Vec3, lean: number): number {
  const tilt = addScaled(cross(UNIT.y, up), reject(spin, UNIT.y), FORESIGHT);
  return 1 - smoothstep(...EASE_TILTS, dot(tilt, normalize(reject(turning, up))) - lean);
}
