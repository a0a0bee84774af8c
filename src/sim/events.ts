import type { Vec3 } from "../math/vec3.js";

export interface SimulationEvents {
  /** A blow that changed a body's velocity by `jolt` m/s in one tick. */
  impact: { point: Vec3; jolt: number };
  shot: { point: Vec3; direction: Vec3 };
  /** A grabber or a decoupler worked. */
  clunk: { point: Vec3 };
  /** The machine had left the world, and is at the spawn again. */
  broughtBack: object;
  splash: { point: Vec3; speed: number };
}

/** Carries what happens in the simulation out to sound and effects. */
export class EventBus<Events> {
  private readonly listeners: { [Name in keyof Events]?: Set<(event: Events[Name]) => void> } = {};

  /** Returns the way to stop listening. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    const listeners = (this.listeners[name] ??= new Set());
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const listener of this.listeners[name] ?? []) listener(event);
  }
}
