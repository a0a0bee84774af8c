import type * as RapierModule from "@dimforge/rapier3d";

export type Rapier = typeof RapierModule;

/** Loads and starts the physics engine. Nothing else in the library does. */
export async function loadRapier(): Promise<Rapier> {
  return await import("@dimforge/rapier3d");
}
