// For helicopters, quadcopters and platforms on thrusters. With hands off they stop, level, and hold their height.
import { clamp, DEGREE, length2, smoothstep, square } from "../../math/scalar.js";
import { sin } from "../../math/trig.js";
import { addScaled, cross, dot, length, normalize, reject, scale, UNIT, type Vec3 } from "../../math/vec3.js";
import type { Intent, Situation } from "./situation.js";

/** m/s at full lift, up and down. */
const [CLIMB_RATE, SINK_RATE] = [9, 7];
/** m/s of sinking that is allowed at the ground, and the more for each metre above it. */
const [TOUCHDOWN_RATE, FLARE] = [1.2, 0.5];
/** 1/s: how keenly it holds a height, a rate of climb, a lean, and its place. */
const [HEIGHT_GAIN, CLIMB_GAIN, LEAN_GAIN, DRIFT_GAIN] = [1, 2.5, 3, 0.7];
/** rad/s at full steer, at most and at least, and the most at which it leans. */
const [TURN_RATE, SLOWEST_TURN, LEAN_RATE] = [1.3, 0.3, 1.5];
/** m/s under which it takes its height as the one to hold. */
const SETTLED = 0.6;
/** s of being asked down, or of lying overturned, with nowhere lower to go, that stop the engines. */
const SHUTDOWN = 0.8;
/** m that the throttle lifts a machine on thrusters to: one that is pushed along, and one that must lean to go. */
const [SKIMMING_HEIGHT, CRUISING_HEIGHT] = [4, 16];
/** Of its lean, what the throttle asks of such a machine. */
const CRUISING_LEAN = 0.75;
/** Staying level comes before climbing, and both before turning. On balloons it hangs level by itself. */
const WEIGHTS: Intent["weights"] = [1, 1, 0.03, 0.02];
const BUOYANT_WEIGHTS: Intent["weights"] = [0.02, 0.02, 0.3, 1];

function climbWishOf({ craft, wish, altitude }: Situation): number {
  if (wish.lift !== 0 || !craft.liftsOnThrottle) return wish.lift;
  if (craft.pushesAhead) return Math.max(wish.throttle, 0) * clamp(1 - altitude / SKIMMING_HEIGHT, 0, 0.5);
  return craft.isRocket ? wish.throttle : Math.max(wish.throttle, 0) * clamp((CRUISING_HEIGHT - altitude) / 8, 0, 1);
}

/** Whether the engines are running. Asking for lift starts them. */
export function keepFlying(situation: Situation): boolean {
  const { state, load, up, dt } = situation;
  const climb = climbWishOf(situation);
  const isDown = Math.abs(load.velocity.y) < 0.2 && (climb < 0 || up.y < 0.3);
  state.downFor = isDown ? state.downFor + dt : 0;
  if (climb > 0 && !state.flying) state.height = load.centre.y;
  if (climb > 0 || state.downFor > SHUTDOWN) state.flying = Number(climb > 0);
  return state.flying === 1;
}

function riseOf(situation: Situation): number {
  const { craft, wish, load, state, altitude, authority, gravity } = situation;
  const climb = climbWishOf(situation);
  const { y: height } = load.centre;
  const { y: rate } = load.velocity;
  if (climb !== 0 || Math.abs(rate) > SETTLED) state.height = height;
  // A rocket gives all that it has.
  if (craft.isRocket && !craft.pushesAhead && wish.lift === 0 && climb > 0)
    return climb * Math.max(authority[3] - gravity, 1);
  const slowest = -Math.min(SINK_RATE, TOUCHDOWN_RATE + FLARE * altitude);
  const wanted =
    Math.max(climb * (climb > 0 ? CLIMB_RATE : SINK_RATE), slowest) + HEIGHT_GAIN * (state.height - height);
  // It keeps some thrust however fast it is rising, since that is what it steers with.
  return Math.max(CLIMB_GAIN * (wanted - rate), -0.6 * gravity);
}

/** The way to lean, in the horizontal, as a share of the most. Where no key asks for one, it leans against its drift. */
function leanOf({ craft, wish, load, nose, gravity, altitude }: Situation, most: number): Vec3 {
  const heading = normalize(reject(nose, UNIT.y));
  const side = cross(heading, UNIT.y);
  const stopping = (way: Vec3): number => (-DRIFT_GAIN * dot(load.velocity, way)) / (Math.max(gravity, 1) * most);
  const cruising = CRUISING_LEAN * smoothstep(0, CRUISING_HEIGHT / 2, altitude);
  const dip = craft.pushesAhead || craft.isRocket ? 0 : craft.liftsOnThrottle ? cruising : 1;
  const forward = -wish.pitch + dip * wish.throttle;
  const isPushed = craft.pushesAhead && wish.throttle !== 0;
  const ahead = clamp(forward !== 0 || isPushed ? forward : stopping(heading), -1, 1);
  const rightward = clamp(wish.roll !== 0 ? wish.roll : stopping(side), -1, 1);
  return scale(addScaled(scale(heading, ahead), side, rightward), 1 / Math.max(length2(ahead, rightward), 1));
}

export function hover(situation: Situation): Intent {
  const { craft, wish, up, authority, gravity } = situation;
  // It leans no further than leaves it the thrust to stay up.
  const spare = craft.buoyant ? 1 : Math.sqrt(Math.max(1 - square((1.05 * gravity) / (authority[3] || 1)), 0.01));
  const most = Math.max(Math.min(sin(craft.lean * DEGREE), spare), 1e-3);
  const lean = scale(leanOf(situation, most), most);
  const wantedUp = addScaled(lean, UNIT.y, Math.sqrt(Math.max(1 - dot(lean, lean), 0)));
  const axis = cross(up, wantedUp);
  const error = dot(up, wantedUp) > 0 ? length(axis) : 1;
  // No faster than it can stop from, with a third of what it has: ω² = 2·α·θ.
  const stoppable = Math.sqrt((2 * Math.min(authority[0], authority[1]) * error) / 3);
  const leanRate = Math.min(LEAN_GAIN * error, stoppable, LEAN_RATE);
  // Under way it turns no faster than its lean can bend its path, or it would only spin round as it drifted on.
  const { x, z } = situation.load.velocity;
  const bendable = wish.throttle !== 0 || wish.pitch !== 0 ? (gravity * most) / length2(x, z) : TURN_RATE;
  const turnRate =
    wish.steer * Math.min(TURN_RATE, SLOWEST_TURN + 2 * authority[2], Math.max(bendable || 0, SLOWEST_TURN));
  return {
    spin: addScaled(scale(normalize(axis), leanRate), UNIT.y, -turnRate),
    rise: riseOf(situation),
    weights: craft.buoyant ? BUOYANT_WEIGHTS : WEIGHTS,
  };
}
