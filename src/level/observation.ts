// What the rules may ask of the world.
import type { Transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import type { Group, Zone } from "./course.js";

/** A machine, a body or a structure, as it is now. */
export interface Member {
  position: Vec3;
  velocity: Vec3;
  /** The cosine of its tilt. */
  upright: number;
  /** kg */
  mass: number;
  /** The share of it that is lost. A loose thing that has been knocked from its place, and a machine that is out, have 1. */
  damage: number;
}

export interface Observation {
  /** On the run's clock. */
  readonly seconds: number;
  /** The entrant's own machine. */
  self(): Member;
  /** Whether the body that carries the entrant's seat is in a sensor. */
  seatIsIn(sensor: string): boolean;
  /** Whether any of its machine, or its driver on foot, is. */
  touches(sensor: string): boolean;
  /** Whether a body of the level is. */
  bodyIsIn(sensor: string, body: string): boolean;
  bodyOf(id: string): Member | undefined;
  /** Those that are in the world. */
  membersOf(group: Group): Member[];
  whereIs(zone: Zone): { pose: Transform; velocity: Vec3 };
  /** Of the ground or the water. */
  floorAt(point: Vec3): number;
  areTouching(a: Group, b: Group): boolean;
  /** m/s: the hardest blow that any of a group took in this tick. */
  joltOf(group: Group): number;
  /** In a race: where it stands now, and the number that have finished. */
  place(): number;
  finishers(): number;
  /** No other machine is left in the arena. */
  isLastIn(): boolean;
}
