// Steering asks for a path's curvature. Each wheel, ski and steering joint finds its own angle on that path.
import { clamp, EARTH_GRAVITY, moveToward, smoothstep } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import type { Handling } from "./handling.js";

/** 1/s. A key press winds on full steer in a quarter of a second. */
const STEER_RATE = 4;
/** The same for a machine that must lean over as it turns in. */
const LEANING_STEER_RATE = 1.8;
/** Radians. Beyond the usual lock, for catching a slide. */
const WIDEST_ANGLE = 0.85;
/** Radians that a tyre slips at for each g of cornering. */
const SLIP_PER_G = 0.03;
/** How much harder the assist steers for each part of the turn that the machine is not making. */
const YAW_FEEDBACK = 0.8;
/** m/s over which the assist's help comes in. */
const HELP_SPEEDS = [3, 8] as const;
/** How many times as tight a turn the handbrake asks for. */
const HANDBRAKE_TURN = 1.6;
/** rad/s of a skid turn on the spot. */
const SKID_YAW = 1.4;

export function windSteer(steer: number, wanted: number, dt: number, handling?: Handling): number {
  return moveToward(steer, clamp(wanted, -1, 1), (handling?.stance.leans ? LEANING_STEER_RATE : STEER_RATE) * dt);
}

/** 0…1: how far the brake and the steering together make a handbrake turn. */
export function handbrakeOf({ speed, stance }: Handling, steer: number, brake: number): number {
  return stance.curvature === 0 || stance.leans
    ? 0
    : brake * smoothstep(0.1, 0.5, Math.abs(steer)) * smoothstep(...HELP_SPEEDS, speed);
}

/** 1/m to the right. It narrows with speed, so that v² × curvature stays within what the machine can take. */
export function curvatureOf({ stance, cornering, speed }: Handling, steer: number): number {
  return steer * Math.min(stance.curvature, cornering / Math.max(speed * speed, 1));
}

/** rad/s to the right. */
export function yawRateOf(handling: Handling, steer: number): number {
  const { stance, cornering, speed } = handling;
  return stance.skids
    ? steer * Math.min(SKID_YAW, cornering / Math.max(Math.abs(speed), 1))
    : curvatureOf(handling, steer) * speed;
}

/** Where a runner, or a joint's group of them, is from the point that the machine turns about. */
interface Place {
  ahead: number;
  rightward: number;
}

/** Radians to the right: square to the line from the turn's centre (Ackermann's geometry). */
export function plainAngleAt({ ahead, rightward }: Place, curvature: number): number {
  return atan2(curvature * ahead, Math.max(1 - curvature * rightward, 0.3));
}

/** The same, with the assist: it points the runner along the way that the machine is sliding, which catches a slide. */
export function angleAt(place: Place, handling: Handling, steer: number, mixed: boolean, handbrake = 0): number {
  const { speed, drift, yawRate, assisted, stance } = handling;
  const curvature = curvatureOf(handling, steer) * (1 + handbrake * (HANDBRAKE_TURN - 1));
  const help = assisted && mixed && stance.curvature > 0 ? smoothstep(...HELP_SPEEDS, Math.abs(speed)) : 0;
  if (help === 0) return plainAngleAt(place, curvature);
  const corrected = curvature + help * YAW_FEEDBACK * (curvature - yawRate / speed);
  const slip = stance.hasFixed ? atan2(drift, 1) + (SLIP_PER_G * curvature * speed * speed) / EARTH_GRAVITY : 0;
  return clamp(plainAngleAt(place, corrected) + help * Math.sign(speed) * slip, -WIDEST_ANGLE, WIDEST_ANGLE);
}
