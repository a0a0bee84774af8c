// Shares the throttle and the brake among a machine's wheels, by how hard each is pressed down.
import { clamp, lerp, smoothstep } from "../../math/scalar.js";
import type { Handling } from "./handling.js";
import type { Runner, WheelCommand } from "./parts.js";
import { handbrakeOf, yawRateOf } from "./steering.js";

const REVERSE_SHARE = 0.4;
/** 1/s: how keenly a motor closes the gap to the speed that the throttle asks for. */
const GOVERNOR = 12;
/** m/s² of slowing with no throttle, for a motor and for a bare bearing. */
const [ENGINE_DRAG, BEARING_DRAG] = [0.9, 0.12];
/** Under these m/s a low gear gives up to this many m/s², so that a wheel mounts a step where it would stall against it. */
const CRAWL_SPEEDS = [1, 0.3] as const;
const CRAWL_PULL = 12;
/** m/s² at a full signal, for a wheel whose throttle is wired. */
const DIRECT_PULL = 12;
/** The share of its pull that a wheel gives up at the cornering limit, to leave grip for the turn. */
const CORNERING_PRIORITY = 0.5;
/** m/s under which a motor that is left alone holds its wheel, and over which it lets go again. */
const [PARK_SPEED, UNPARK_SPEED] = [0.3, 2];
/** m/s² on a wheel's load: more than a tyre grips with, so that only its grip limits a skid turn or a parked wheel. */
const BEYOND_GRIP = 20;
/** 1/s: how keenly a skid turn closes the gap between the rate of turn and the one that it asks for. */
const SKID_GOVERNOR = 14;
/** What a handbrake leaves of the rear wheels' sideways grip, and of the other brakes. */
const [HANDBRAKE_GRIP, HANDBRAKE_BRAKING] = [0.3, 0.25];
/** Tangents of the slide over which the assist gives the rear wheels their grip back, so that they never come round. */
const SLIDE_LIMITS = [0.45, 0.85] as const;

export interface Motor {
  /** m/s at the tread. */
  topSpeed: number;
  /** Its throttle comes by a wire. */
  wired: boolean;
}

/** Each from −1 to 1. `steer` has been wound on already. */
export interface Pedals {
  throttle: number;
  steer: number;
  brake: number;
}

/** The runner's `state.parked` remembers whether it is being held. */
export function commandWheel(runner: Runner, motor: Motor, pedals: Pedals, handling: Handling): WheelCommand {
  const { state, load, ahead, turnedBy, steering } = runner;
  const { speed, weight, sideGrip, stance, thrusting } = handling;
  const { throttle, steer } = pedals;
  const drags = steering === "fixed" && !turnedBy && steer !== 0;
  const command: WheelCommand = {
    drive: 0,
    brake: load * BEARING_DRAG * weight,
    freeSpeed: runner.power > 0 ? throttle * motor.topSpeed : 0,
    sideGrip,
    sideShare: 1,
    scrub: drags ? yawRateOf(handling, steer) * ahead : 0,
  };
  if (motor.wired && runner.power > 0) return driveDirectly(runner, motor, pedals, command);

  const idle = throttle === 0 && !thrusting && (steer === 0 || !stance.skids);
  state.parked = Number(runner.power > 0 && idle && Math.abs(speed) < (state.parked ? UNPARK_SPEED : PARK_SPEED));
  const braking = Math.max(pedals.brake, throttle * speed < -1 && runner.power > 0 ? Math.abs(throttle) : 0);
  if (state.parked) command.brake = Math.max(load * BEYOND_GRIP * weight, 2 * state.press);
  else if (braking > 0) applyBrake(runner, braking, handbrakeOf(handling, steer, pedals.brake), handling, command);
  else if (runner.power > 0 && steering !== "across") applyMotor(runner, motor, pedals, handling, command);
  return command;
}

/** Logic gets the bare motor: force in proportion to the signal, with no aid that would fight a controller. */
function driveDirectly(
  { state, load, power, rightward }: Runner,
  { topSpeed }: Motor,
  pedals: Pedals,
  command: WheelCommand,
): WheelCommand {
  const push = clamp(pedals.throttle - 0.15 * pedals.steer * Math.sign(rightward), -1, 1);
  const most = Math.min(load * DIRECT_PULL, power / Math.max(Math.abs(state.rolling), 1));
  command.drive = Math.sign(push) * state.rolling < topSpeed ? push * most : 0;
  command.brake = 0;
  return command;
}

function applyBrake(
  runner: Runner,
  braking: number,
  handbrake: number,
  handling: Handling,
  command: WheelCommand,
): void {
  const { speed, mass, press, pull, stop, assisted, drift } = handling;
  const share = press > 0 ? runner.state.press / press : runner.share;
  const slowing = Math.abs(speed) < PARK_SPEED ? BEYOND_GRIP : speed < 0 ? pull : stop;
  command.brake = braking * share * mass * slowing * lerp(1, HANDBRAKE_BRAKING, handbrake);
  command.freeSpeed = 0;
  if (handbrake === 0 || runner.steering !== "fixed" || runner.turnedBy || runner.leads) return;
  const tempered = assisted ? smoothstep(...SLIDE_LIMITS, Math.abs(drift)) : 0;
  command.sideShare = lerp(1, HANDBRAKE_GRIP, handbrake * (1 - tempered));
}

function applyMotor(
  runner: Runner,
  { topSpeed }: Motor,
  { throttle, steer }: Pedals,
  handling: Handling,
  command: WheelCommand,
): void {
  const { state, load, power, rightward } = runner;
  const { speed, mass, weight, poweredPress, cornering, stance, thrusting } = handling;
  const yawRate = yawRateOf(handling, steer);
  const hauled = poweredPress > 0 ? (mass * state.press) / poweredPress : load;
  const strongest = power / Math.max(Math.abs(speed), 1);
  // A motor freewheels when something else is pushing, so it never holds back a rocket or a plane.
  const drag = thrusting ? 0 : load * ENGINE_DRAG * weight;

  if (throttle === 0) command.brake += drag;
  else {
    const way = Math.sign(throttle);
    const spare = 1 - CORNERING_PRIORITY * Math.min(Math.abs(yawRate * speed) / cornering, 1);
    const geared = hauled * spare * (way > 0 ? handling.pull : handling.stop);
    const crawl = load * CRAWL_PULL * weight * handling.planted * smoothstep(...CRAWL_SPEEDS, Math.abs(speed));
    const gap = Math.abs(throttle) * topSpeed * (way < 0 ? REVERSE_SHARE : 1) - way * speed;
    const overrun = way * speed > topSpeed ? 0 : drag;
    command.drive = way * clamp(hauled * GOVERNOR * gap, -overrun, Math.min(Math.max(geared, crawl), strongest));
    command.brake = 0;
  }

  // The inner side's braking drives the outer, as in a tank's gearbox, so the motor's power does not limit a skid turn.
  if (!stance.skids || runner.turnedBy || (steer === 0 && throttle === 0)) return;
  const most = load * BEYOND_GRIP * weight;
  const torque = mass * stance.gyration * SKID_GOVERNOR * (yawRate - handling.yawRate);
  command.drive += clamp((-torque * rightward) / stance.spread, -most, most);
  if (steer !== 0) command.brake = 0;
  command.freeSpeed -= yawRate * rightward;
}
