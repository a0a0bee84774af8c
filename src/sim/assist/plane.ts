// For what flies on wings. The stick asks for a climb and a bank, and with hands off it flies straight and level.
import { stallSpeedOf } from "../../machine/wiring/shared/flight.js";
import { clamp, DEGREE, length2, smoothstep, square } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import { addScaled, dot, length, scale } from "../../math/vec3.js";
import { type Intent, type Situation } from "./situation.js";

/** Radians of the machine to the air, at most. Wings are set a few degrees more, and stall at 16. */
const MOST_ATTACK = 11 * DEGREE;
/** Radians at full stick. */
const [STEEPEST_CLIMB, STEEPEST_BANK] = [26 * DEGREE, 55 * DEGREE];
/** Times the stalling speed: where it may begin to climb, and where the throttle alone takes it off. */
const [CLIMB_MARGIN, TAKE_OFF_MARGIN] = [1.1, 1.35];
/** m that the throttle alone climbs to, and the steepest that it does so at. A jet comes on trees and hills far sooner. */
const CLIMB_OUT = { usual: [15, 8 * DEGREE], jet: [70, 22 * DEGREE] };
/** 1/s: how keenly it holds a height, a path, its limit of attack, a bank, and its nose to the wind. */
const [HEIGHT_GAIN, PATH_GAIN, ATTACK_GAIN, BANK_GAIN, SLIP_GAIN] = [0.3, 1.1, 3, 2.5, 1.5];
/** rad/s at most, in pitch and in roll. */
const [PITCH_RATE, ROLL_RATE] = [0.7, 1.6];
/** s */
const PATH_LAG = 0.35;
/** Of its speed, the most that a roll moves its wing tips at. */
const TIP_SPEED_SHARE = 0.13;
/** Radians of sideslip over which a roll that adds to it is stopped. */
const ROLLING_SLIPS = [2 * DEGREE, 8 * DEGREE] as const;
/** m/s of climb under which it takes its height as the one to hold. */
const SETTLED = 1.5;
/** rad/s that the rudder turns it at on the ground or the water. */
const TAXI_RATE = 0.4;
/** rad/s of pitch that it may fall short by in a turn. Beyond that it is out of elevator, and banks less. */
const PITCH_SHORTFALL = 0.03;
/** 1/s at which it gives up bank, and takes it back; and the most that it gives up. */
const [YIELD_RATE, REGAIN_RATE, MOST_YIELDED] = [0.6, 0.1, 0.75];
/** m/s² of lift that it asks for on the runway, which lowers the surfaces on the wings as flaps. */
const TAKE_OFF_RISE = 3;
const WEIGHTS: Intent["weights"] = [1, 0.3, 0.1, 0.03];
const TAXI_WEIGHTS: Intent["weights"] = [1, 0.05, 0.1, 0.2];

/** Radians above the horizon. It trades height for speed sooner than stall. */
function pathOf({ craft, wish, load, state, altitude }: Situation, speed: number, margin: number): number {
  state.settling = Number(wish.pitch !== 0 || (state.settling === 1 && Math.abs(load.velocity.y) > SETTLED));
  if (state.settling) state.height = load.centre.y;
  let path = wish.pitch * STEEPEST_CLIMB + clamp((HEIGHT_GAIN * (state.height - load.centre.y)) / speed, -0.1, 0.1);
  const [safeHeight, steepest] = craft.jets ? CLIMB_OUT.jet : CLIMB_OUT.usual;
  if (wish.pitch === 0 && wish.throttle > 0.5 && altitude < safeHeight) {
    path = Math.max(path, Math.min(steepest, (safeHeight - altitude) / speed));
    state.height = load.centre.y;
  }
  return Math.min(path, Math.max(margin - CLIMB_MARGIN, -0.25));
}

/** Nothing while it is too slow for its surfaces to matter, or taxiing. They then follow the keys. */
export function fly(situation: Situation): Intent | undefined {
  const { craft, wish, load, nose, right, up, gravity, air, state, authority } = situation;
  const { velocity } = load;
  const speed = length(velocity);
  const margin = speed / stallSpeedOf(load.mass * gravity, craft.wingArea, air);
  const grounded = situation.rolling || situation.afloat;
  const takesOff =
    wish.pitch > 0 ? margin > CLIMB_MARGIN : wish.pitch === 0 && wish.throttle > 0.5 && margin > TAKE_OFF_MARGIN;
  if (air === 0 || speed < 5 || dot(velocity, nose) < 0 || (grounded && !takesOff)) {
    state.settling = 1;
    state.height = load.centre.y;
    return undefined;
  }

  const bank = atan2(-right.y, up.y);
  // A level turn needs 1/cos of the bank in lift, which goes with the square of the speed.
  const leastCosine = Math.min(1.2 / square(margin), 0.97);
  const steepest = Math.min(STEEPEST_BANK, atan2(Math.sqrt(1 - square(leastCosine)), leastCosine));
  const wantedBank = grounded ? 0 : clamp(wish.roll + wish.steer, -1, 1) * steepest * (1 - state.yielded);
  const slip = dot(velocity, right) / speed;
  // Rolling swings the nose the other way, by more on long wings, so it waits for the fin to keep up.
  const unslipped = 1 - smoothstep(...ROLLING_SLIPS, Math.sign(wantedBank - bank) * slip);
  const stoppable = Math.sqrt(authority[1] * Math.abs(wantedBank - bank));
  const mostRoll = unslipped * Math.min(ROLL_RATE, (TIP_SPEED_SHARE * speed) / craft.halfSpan, stoppable);
  const rollRate = clamp(BANK_GAIN * (wantedBank - bank), -mostRoll, mostRoll);

  // In a level turn the machine goes round the vertical at g·tan(bank)/v, which is part pitch and part yaw to it.
  const upright = Math.max(up.y, 0.4);
  const turnRate = up.y > 0 ? (gravity * -right.y) / upright / speed : 0;
  // The path follows the nose a little late, so it is taken as it soon will be.
  const lead = PATH_LAG * (dot(situation.spin, right) + turnRate * right.y) * up.y;
  const path = atan2(velocity.y, length2(velocity.x, velocity.z)) + lead;
  const pathRate = (PATH_GAIN * (pathOf(situation, speed, margin) - path) * clamp(up.y / 0.4, -1, 1)) / upright;
  const attack = atan2(-dot(velocity, up), dot(velocity, nose));
  const pitchRate = clamp(
    clamp(pathRate - turnRate * right.y, -PITCH_RATE, PITCH_RATE),
    ATTACK_GAIN * (-MOST_ATTACK - attack),
    ATTACK_GAIN * (MOST_ATTACK - attack),
  );
  const fallsShort = wish.pitch === 0 && pathRate > 0 && pitchRate - dot(situation.spin, right) > PITCH_SHORTFALL;
  state.yielded = clamp(state.yielded + (fallsShort ? YIELD_RATE : -REGAIN_RATE) * situation.dt, 0, MOST_YIELDED);
  const yawRate = grounded ? TAXI_RATE * wish.steer : turnRate * up.y + SLIP_GAIN * slip;
  return {
    spin: addScaled(addScaled(scale(right, pitchRate), nose, rollRate), up, -yawRate),
    rise: grounded ? TAKE_OFF_RISE : clamp(pathRate * speed * upright, -TAKE_OFF_RISE, TAKE_OFF_RISE),
    weights: grounded ? TAXI_WEIGHTS : WEIGHTS,
  };
}
