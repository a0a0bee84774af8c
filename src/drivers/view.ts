// What one driver has before it when it thinks, and what it then wants.
import type { Progress } from "../level/course.js";
import type { Point } from "../math/outline.js";
import { rotate } from "../math/quat.js";
import { length2 } from "../math/scalar.js";
import { transformPoint } from "../math/transform.js";
import { UNIT, type Vec3 } from "../math/vec3.js";
import { chassisMotionOf, machinePoseOf, type EntrantFrame, type Frame } from "../sim/frame.js";
import type { Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { abilityOf, type Ability } from "./ability.js";
import { along, directionOf } from "./bearings.js";
import type { Brief, Nerve } from "./brief.js";

/** Ticks between thoughts. Inputs change no oftener, which keeps a replay small. */
export const THINK_TICKS = 12;
export const THINK_SECONDS = THINK_TICKS / TICK_RATE;

/** A machine as it is now. */
export interface Machine {
  number: number;
  entrant: EntrantFrame;
  progress: Progress;
  ability: Ability;
  /** Its centre of mass as built. */
  at: Vec3;
  velocity: Vec3;
  heading: Point;
  /** m/s over the ground, and the way that it faces. */
  speed: number;
  ahead: number;
  /** rad/s to the right. */
  turnRate: number;
  /** The cosine of its tilt. */
  upright: number;
}

export function lookAt(entrant: EntrantFrame, number: number): Machine {
  const { facts, progress } = entrant;
  const ability = abilityOf(facts);
  const pose = machinePoseOf(entrant);
  const { velocity, spin } = chassisMotionOf(entrant);
  const heading = directionOf(rotate(pose.rotation, ability.forward));
  return {
    number,
    entrant,
    progress,
    ability,
    at: transformPoint(pose, facts.centre),
    velocity,
    heading,
    speed: length2(velocity.x, velocity.z),
    ahead: along(heading, velocity),
    turnRate: -spin.y,
    upright: rotate(pose.rotation, UNIT.y).y,
  };
}

/** All that a driver carries from one thought to the next: plain data. Times are in s of the simulation. */
export interface Memory {
  /** m along its line, and to the right of it. */
  station?: number;
  lane?: number;
  /** How far across it has got on its way to that lane. */
  edging?: number;
  /** It has reached the end of its line, or the station at which it finished its race. */
  arrived?: boolean;
  finishedAt?: number;
  /** The id of a gate that it has gone past, and is going back to. */
  missed?: string;
  /** The side that it last turned to, to get round something, and when. */
  swerve?: { side: number; time: number };
  /** The share of the cornering that it expected which the machine has shown. */
  bite: number;
  /** Thoughts for which it has steered hard to the right, or minus those to the left. */
  turning: number;
  /** Where and when it last got anywhere, and its tries at getting free since. */
  anchor?: Point & { time: number; heading: Point };
  tries: number;
  stuckAt?: Point;
  /** It is backing out until then, with this much steering. In a turn it stops as soon as it faces its way. */
  backing?: { until: number; steer: number; isTurn: boolean };
  uprightAt?: number;
  /** The side that it has the wind on, or that it is going round for another run. */
  tack: number;
  actions: Record<string, number>;
}

export const freshMemory = (): Memory => ({ bite: 1, turning: 0, tries: 0, tack: 0, actions: {} });

export interface View {
  stage: Stage;
  frame: Frame;
  /** s */
  time: number;
  self: Machine;
  others: readonly Machine[];
  brief: Brief;
  nerve: Nerve;
  memory: Memory;
}

/** What a task asks of whichever helm suits the machine. */
export interface Wish {
  /** Where to head for now. Only what flies or dives heeds its height. */
  to: Vec3;
  /** m/s at most. With 0 it stops, or in the air holds its place at `to`. */
  speed: number;
  /** The way there has been chosen with the traffic in mind, and a drop or water on it is meant. */
  onLine?: boolean;
  /** m short of `to` within which nothing is avoided, since that is what it means to hit. */
  hits?: number;
  /** m to the nearest thing that it must pass through at its own height. */
  gateIn?: number;
}

export type Actions = Record<string, number>;
