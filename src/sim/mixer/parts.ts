// What a working block tells the mixer of itself. It states what it can do, and knows nothing of other blocks.
import type { RigidBody } from "@dimforge/rapier3d";
import { vec3, type Vec3 } from "../../math/vec3.js";
import type { Joint } from "../physics/joint.js";
import type { Mount } from "../runtime/mount.js";

interface Part {
  readonly mount: Mount;
}

/** One way in which a block can push or turn the machine, by an amount that the mixer may set. */
export interface Effector extends Part {
  /** A "lifter" holds the machine up when it hovers, a "pusher" drives it along, and a "trimmer" only turns it. */
  readonly role: "lifter" | "pusher" | "trimmer";
  /** The player has left its control alone, so the assist may work it. */
  readonly mixed: boolean;
  readonly min: number;
  readonly max: number;
  /** What the player's keys ask of it directly. */
  plain(): number;
  /** The amount that it is giving now, which lags what it is asked for. */
  actual(): number;
  /** What an amount of 1 would do in this tick. */
  effect(): Effect;
  /** The engine whose thrust it turns aside, and so grows and shrinks with. */
  readonly engine?: Effector;
  /** Set by the assist for one tick, in place of the plain signal. */
  command?: number;
}

/** In the world: N at a point, and N m beside. */
export interface Effect {
  force: Vec3;
  point: Vec3;
  torque?: Vec3;
}

export function amountOf(effector: Effector): number {
  return effector.command ?? effector.plain();
}

export function pureTorque(torque: Vec3): Effect {
  return { force: vec3(), point: vec3(), torque };
}

/** A wheel, a ski or a caster, as its block describes it. */
export interface RunnerSpec extends Part {
  /** Where it meets the ground as built, in its body's frame. */
  sole: Vec3;
  /** m that it reaches from there, any way. */
  reach: number;
  /** The way that the machine rolls, in its own space. */
  forward?: Vec3;
  /** "free": it follows any way, as a caster does. "across": it points across the way, and is dragged. */
  steering: "fixed" | "steers" | "free" | "across";
  /** It keeps a machine upright that stands in one line on it. */
  leans?: boolean;
  /** W */
  power: number;
  /** Whether a key is asking anything of it. */
  isAsked(): boolean;
  /**
   * It keeps `press` (N), `rolling` and `sliding` (m/s over what it stands on) here, for the next tick's mixing. A tyre
   * that grips better or worse than a usual one on this ground keeps that ratio as `bite`.
   */
  state: Record<string, number>;
}

/** The same, with its place in the machine as the mixer has found it. */
export interface Runner extends RunnerSpec {
  /** m from the point that the machine turns about. */
  ahead: number;
  rightward: number;
  /** Its part of the weight, and that in kilograms as the load is now. */
  share: number;
  load: number;
  /** kg that its forces act on before any joint passes them on, in each direction. */
  direct: { up: number; ahead: number; across: number };
  /** "joint": a hinge or turntable steers it. "trails": it is on a trailer. */
  turnedBy?: "joint" | "trails";
  /** It is in the front half of the machine. */
  leads: boolean;
}

/** A hinge or turntable that steers the runners beyond it. */
export interface Steerer extends Part {
  readonly joint: Joint;
  /** Set by the mixer: m from the point that the machine turns about to the runners that it carries. */
  ahead: number;
  rightward: number;
  /** Set by the mixer: the sign of the joint's position in a turn of those runners to the right, or 0 if it has none. */
  sense: number;
  /** The steerer that carries this one. */
  parent?: Steerer;
}

/** A grabber. What it holds counts as part of the machine's load. */
export interface Holder extends Part {
  held(): RigidBody | undefined;
}

/** What one wheel is to do in a tick. */
export interface WheelCommand {
  /** N forward. */
  drive: number;
  /** N that resist its rolling, at most. */
  brake: number;
  /** m/s that its tread would run at in the air. */
  freeSpeed: number;
  /** The most sideways force for each newton that presses it down, and the share of its grip that is left to it. */
  sideGrip: number;
  sideShare: number;
  /** m/s to the right that the turn being asked for drags it at. */
  scrub: number;
}
