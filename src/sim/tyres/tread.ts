// The grip of a tyre or a ski's edge. Its tread bends, as a spring does, before it slides: that is what lets it stand
// still on a slope, where a force that only opposed sliding would creep.
import { clamp } from "../../math/scalar.js";

/** rad/s of the load on the tread's spring. */
const FREQUENCY = 25;
const DAMPING_RATIO = 0.6;
/** m/s by which the sideways damper has faded to half. At speed, rolling does the damping. */
const DAMPER_FADE = 8;
/** The tread bends up to this many times what would give full grip, if grip did not fade. */
const MOST_BEND = 2.5;

/** m of rolling that shed a bend. The back grips more keenly than the front, so a machine left alone runs straight. */
const [FRONT_RELAXATION, REAR_RELAXATION] = [0.55, 0.9];

/** A spring and damper, N/m and N s/m. */
export interface Spring {
  stiffness: number;
  damping: number;
}

/** `load` is the kilograms carried, and `direct` those that the force acts on: a stiffer spring would overshoot. */
export function treadSpring(load: number, direct: number, dt: number): Spring {
  return {
    stiffness: Math.min(load * FREQUENCY * FREQUENCY, (0.5 * direct) / (dt * dt)),
    damping: Math.min(2 * DAMPING_RATIO * FREQUENCY * load, (0.5 * direct) / dt),
  };
}

/** Metres that the tread is bent across and along its way. */
export type Bend = Record<string, number>;

/**
 * N against sliding across at `sliding` m/s while rolling at `rolling`. The bend is shed with
 * rolling, so the force goes with the angle of slip, and fades smoothly toward `most`.
 */
export function gripAcross(
  bend: Bend,
  spring: Spring,
  sliding: number,
  rolling: number,
  leads: boolean,
  most: number,
  dt: number,
): number {
  const pace = Math.abs(rolling);
  const relaxation = leads ? FRONT_RELAXATION : REAR_RELAXATION;
  const furthest = (MOST_BEND * most) / spring.stiffness;
  bend.across = clamp((bend.across + sliding * dt) / (1 + (pace * dt) / relaxation), -furthest, furthest);
  if (most <= 0) return 0;
  const linear = (spring.stiffness * bend.across + (spring.damping * sliding) / (1 + pace / DAMPER_FADE)) / most;
  return (-most * linear) / Math.sqrt(Math.sqrt(1 + linear * linear * linear * linear));
}

/** N with which a brake that can give `most` resists rolling at `rolling` m/s. */
export function holdAlong(bend: Bend, spring: Spring, rolling: number, most: number, dt: number): number {
  const furthest = most / spring.stiffness;
  bend.along = clamp(bend.along + rolling * dt, -furthest, furthest);
  return -clamp(spring.stiffness * bend.along + spring.damping * rolling, -most, most);
}

/** What is left of a speed of sliding across, once the scrub that a turn asks of the tyre is let pass. */
export function beyondScrub(sliding: number, scrub: number): number {
  return sliding - clamp(sliding, Math.min(scrub, 0), Math.max(scrub, 0));
}
