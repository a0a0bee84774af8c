import type { World } from "@dimforge/rapier3d";
import { toTriple } from "../../math/vec3.js";
import type { Body } from "./body.js";

export interface Census {
  awake: number;
  asleep: number;
  fixed: number;
  kinematic: number;
  colliders: number;
  contacts: number;
}

/** Counts what is in the world. It asks Rapier about every pair, so it is for a panel, not for every tick. */
export function takeCensus(world: World): Census {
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

/** Line segments: three numbers for each end, and four for its colour. */
export interface Outlines {
  vertices: Float32Array;
  colors: Float32Array;
}

/** The colliders and joints, as Rapier sees them. */
export function drawOutlines(world: World): Outlines {
  const { vertices, colors } = world.debugRender();
  return { vertices, colors };
}

/** The centres of the bodies that sleep, three numbers to each. */
export function findSleepers(bodies: readonly Body[]): Float32Array {
  return new Float32Array(
    bodies.filter(({ rigid }) => rigid.isSleeping()).flatMap(({ motion }) => toTriple(motion.centre)),
  );
}
