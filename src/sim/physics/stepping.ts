import type { EventQueue, World } from "@dimforge/rapier3d";
import { vec3, type Vec3 } from "../../math/vec3.js";
import { TICK_SECONDS } from "../tick-clock.js";
import type { Rapier } from "./rapier.js";

/** A body can ask for more substeps than its world has, but not for fewer. */
export const [LEAST_SUBSTEPS, USUAL_SUBSTEPS] = [2, 4];

/** In 32 bits, as a snapshot gives it back. Behaviours read it, so it must not change on a rewind. */
export const gravityOf = (strength: number): Vec3 => vec3(0, Math.fround(-strength), 0);

export function createWorld(RAPIER: Rapier, gravity: number): World {
  const world = new RAPIER.World(gravityOf(gravity));
  world.timestep = TICK_SECONDS;
  world.numSolverIterations = LEAST_SUBSTEPS;
  return world;
}

/** As `world.step`, without its visit to every body and collider in search of torn soft bodies. There are none here. */
export function stepWorld(world: World, events: EventQueue): void {
  world.physicsPipeline.step(
    world.gravity,
    world.integrationParameters,
    world.islands,
    world.broadPhase,
    world.narrowPhase,
    world.bodies,
    world.colliders,
    world.softBodies,
    world.impulseJoints,
    world.multibodyJoints,
    world.ccdSolver,
    events,
  );
}
