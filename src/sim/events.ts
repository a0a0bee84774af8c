import type { Vec3 } from "../math/vec3.js";

/** Things are named as `Body.name` names them; terrain and its trees are "ground". */
export interface SimulationEvents {
  collisionEnter: { a: string; b: string };
  collisionExit: { a: string; b: string };
  /** `visitor` is "machine" only for the seat's body; its other bodies are "part". */
  sensorEnter: { sensor: string; visitor: string };
  sensorExit: { sensor: string; visitor: string };
  /** A blow to `name` of `impulse` N s, which is `jolt` m/s for its mass. */
  contactForce: { name: string; point: Vec3; impulse: number; jolt: number };
  sleep: { name: string };
  wake: { name: string };
  splash: { point: Vec3; speed: number };
  shot: { point: Vec3; direction: Vec3 };
  /** A grabber or a decoupler worked. */
  clunk: { point: Vec3 };
  /** Connections broke. */
  broke: { point: Vec3; velocity: Vec3; links: number };
  explosion: { point: Vec3; power: number };
  /** The machine had left the world, and is at the spawn again. */
  broughtBack: object;
  /** A checkpoint was passed, a pickup taken or a target felled. */
  progress: { id: string; kind: "checkpoint" | "pickup" | "target" };
  finished: { won: boolean };
}

/** Carries what happens in the simulation to goals, sound and effects. */
export class EventBus<Events> {
  /** While ticks are run again to reach a moment, only the simulation's own listeners hear them. */
  muted = false;
  private readonly listeners: { [Name in keyof Events]?: { hear(event: Events[Name]): void; inner: boolean }[] } = {};

  on<Name extends keyof Events>(name: Name, hear: (event: Events[Name]) => void, inner = false): void {
    (this.listeners[name] ??= []).push({ hear, inner });
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const { hear, inner } of this.listeners[name] ?? []) if (inner || !this.muted) hear(event);
  }
}
