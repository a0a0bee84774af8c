import type { Simulation } from "../simulation.js";

export interface Census {
  awake: number;
  asleep: number;
  fixed: number;
  kinematic: number;
  colliders: number;
  contacts: number;
}

/** Counts what is in the world. It asks Rapier about every pair, so it is for a panel, not for every tick. */
export function takeCensus({ world }: Simulation): Census {
  const census = { awake: 0, asleep: 0, fixed: 0, kinematic: 0, colliders: world.colliders.len(), contacts: 0 };
  for (const body of world.bodies.getAll())
    census[body.isFixed() ? "fixed" : body.isKinematic() ? "kinematic" : body.isSleeping() ? "asleep" : "awake"]++;
  for (const collider of world.colliders.getAll()) {
    world.contactPairsWith(collider, (other) => {
      if (collider.handle < other.handle)
        world.contactPair(collider, other, (manifold) => (census.contacts += manifold.numSolverContacts()));
    });
  }
  return census;
}
