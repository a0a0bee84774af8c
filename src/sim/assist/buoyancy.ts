// For submarines and airships, which rise and sink by their buoyancy. With hands off they keep their depth or height.
import { clamp, DEGREE, smoothstep } from "../../math/scalar.js";
import { addScaled, dot, scale, UNIT } from "../../math/vec3.js";
import type { Intent, Situation } from "./situation.js";

/** m/s at full lift, and rad/s at full steer. */
const PACE = { dive: { climb: 2.5, turn: 0.25 }, airship: { climb: 5, turn: 0.45 } };
/** 1/s: how keenly it holds a height, a rate of climb, and its trim. Tanks are slow, so these are gentle. */
const [HEIGHT_GAIN, CLIMB_GAIN, TRIM_GAIN] = [0.4, 1.6, 0.8];
/** m/s under which it takes its height as the one to hold, and m by which it may be pushed off that before it gives way. */
const [SETTLED, MOST_ERROR] = [0.2, 3];
/** Radians that a submarine points up or down at full lift, and the m/s over which it comes to do so. */
export const DIVING_ANGLE = 14 * DEGREE;
const PLANING_SPEEDS = [1, 4] as const;
/** m under the surface at which a rising submarine blows its tanks dry. */
const SURFACING_DEPTH = 2.5;
/** m that the throttle alone lifts an airship to. */
const CRUISING_HEIGHT = 16;
/** m/s of sinking that an airship is allowed at the ground, and the more for each metre above it. */
const [TOUCHDOWN_RATE, FLARE] = [0.3, 0.2];
/** s of being asked down with nowhere lower to go, that moor it. */
const MOORING = 1;
const WEIGHTS: Intent["weights"] = [0.3, 0.3, 3, 1];

function climbWishOf({ craft, wish, altitude }: Situation): number {
  if (wish.lift !== 0 || craft.style === "dive") return wish.lift;
  return Math.max(wish.throttle, 0) * clamp((CRUISING_HEIGHT - altitude) / 8, 0, 1);
}

/** Whether it has left the surface or the ground, and so has a height to keep. */
export function keepUnderWay(situation: Situation): boolean {
  const { craft, state, load, altitude, dt } = situation;
  const climb = climbWishOf(situation);
  const dives = craft.style === "dive";
  state.downFor = climb < 0 && Math.abs(load.velocity.y) < 0.05 ? state.downFor + dt : 0;
  if (dives ? climb < 0 : climb > 0) state.flying = 1;
  else if (dives ? climb > 0 && altitude > -SURFACING_DEPTH : state.downFor > MOORING) state.flying = 0;
  return state.flying === 1;
}

export function holdHeight(situation: Situation): Intent {
  const { craft, wish, load, state, nose, right, altitude } = situation;
  const dives = craft.style === "dive";
  const pace = dives ? PACE.dive : PACE.airship;
  const climb = climbWishOf(situation);
  const { y: height } = load.centre;
  const { y: rate } = load.velocity;
  state.settling = Number(climb !== 0 || (state.settling === 1 && Math.abs(rate) > SETTLED));
  state.height = state.settling ? height : clamp(state.height, height - MOST_ERROR, height + MOST_ERROR);
  const slowest = dives ? -Infinity : -TOUCHDOWN_RATE - FLARE * altitude;
  const wanted = Math.max(climb * pace.climb, slowest) + HEIGHT_GAIN * (state.height - height);
  const trim = dives ? climb * DIVING_ANGLE * smoothstep(...PLANING_SPEEDS, dot(load.velocity, nose)) : 0;
  const levelling = addScaled(scale(right, trim - nose.y), nose, right.y);
  return {
    spin: addScaled(scale(levelling, TRIM_GAIN), UNIT.y, -wish.steer * pace.turn),
    rise: CLIMB_GAIN * (wanted - rate),
    weights: WEIGHTS,
  };
}
