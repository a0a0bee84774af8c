import type { MaterialName } from "../kit/materials.js";
import type { Vec3 } from "../math/vec3.js";
import type { PropKind } from "./props.js";
import type { ShotKind } from "./shots.js";

/** What a body is, to events and goals. Terrain and its scenery are the ground. */
export type Thing =
  | { kind: "machine" | "walker"; entrant: number }
  | { kind: "prop"; prop: PropKind }
  | { kind: "level" | "structure"; id: string }
  | { kind: "ground" };

export const GROUND: Thing = { kind: "ground" };

/** Something that happened in a tick, for goals, sound and effects. */
export type SimulationEvent =
  | { type: "collisionEnter" | "collisionExit"; a: Thing; b: Thing }
  | { type: "sensorEnter" | "sensorExit"; sensor: Thing; visitor: Thing }
  /** A blow of `impulse` N s, which is `jolt` m/s for the thing's mass. */
  | { type: "contactForce"; thing: Thing; point: Vec3; impulse: number; jolt: number }
  | { type: "sleep" | "wake"; thing: Thing }
  | { type: "splash"; point: Vec3; speed: number }
  | { type: "shot"; point: Vec3; direction: Vec3; kind: ShotKind }
  /** A grabber or a decoupler worked. */
  | { type: "clunk"; point: Vec3 }
  /** Connections broke. */
  | { type: "broke"; entrant: number; point: Vec3; velocity: Vec3; links: number }
  /** `volume` m³ of one material broke out of the structure `id`, or with no id of a tree or a boulder. */
  | { type: "shattered"; id?: string; material: MaterialName; point: Vec3; velocity: Vec3; volume: number }
  | { type: "explosion"; point: Vec3; power: number }
  /** "broughtBack": the machine had left the world, and is at its start again. */
  | { type: "joined" | "left" | "broughtBack"; entrant: number }
  /** A machine that was to join cannot run. */
  | { type: "refused"; entrant: number; reason: string }
  /** A checkpoint was passed, a pickup taken or a target felled. */
  | { type: "progress"; entrant: number; id: string; kind: "checkpoint" | "pickup" | "target" }
  | { type: "triggered"; entrant: number; id: string }
  | { type: "scored"; entrant: number; points: number; label: string }
  | { type: "lap"; entrant: number; seconds: number }
  | { type: "finished"; entrant: number; won: boolean };

export type Emit = (event: SimulationEvent) => void;

export function isMachineOf(thing: Thing, entrant: number): boolean {
  return thing.kind === "machine" && thing.entrant === entrant;
}

export function isLevelBody(thing: Thing, id: string): boolean {
  return thing.kind === "level" && thing.id === id;
}
