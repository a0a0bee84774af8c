/**
 * Puts back the state that some part of the simulation had when its `save` was called. It holds a copy, so it can be
 * called any number of times. It runs after the Rapier world has been restored.
 */
export type Restore = () => void;

/** A whole simulation at the start of one tick. */
export interface Snapshot {
  tick: number;
  /** Rapier's own, terrain colliders included. */
  world: Uint8Array;
  parts: Restore[];
}
