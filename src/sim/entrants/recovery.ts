// Where a machine is put when it is set upright, repaired, or brought back from beyond the world.
import type { Spawn } from "../../level/level.js";
import type { Transform } from "../../math/transform.js";
import { vec3 } from "../../math/vec3.js";
import type { Terrain } from "../../terrain/terrain.js";
import type { EntrantFacts } from "../facts.js";
import type { Body, Physics } from "../physics/body.js";
import { allBut } from "../physics/collision-groups.js";
import { restOnGround } from "../placement.js";
import type { Environment } from "../world/environment.js";

/** m. A machine is brought back from beyond these: where 32-bit positions grow coarse, far out at sea, or underground. */
const [WORLD_EDGE, SEA_EDGE, CEILING, DEPTH_LOST] = [100_000, 12_000, 20_000, 20];

export function isLost({ motion, size }: Body, terrain: Terrain): boolean {
  const { x, y, z } = motion.centre;
  if (!Number.isFinite(x + y + z)) throw new Error("The machine's position is no longer a number");
  const edge = terrain.waterLevel > -Infinity ? SEA_EDGE : WORLD_EDGE;
  return (
    Math.max(Math.abs(x), Math.abs(z)) >= edge || y >= CEILING || y <= terrain.heightAt(x, z) - size.radius - DEPTH_LOST
  );
}

export function isAirborne({ motion: { centre }, size }: Body, terrain: Terrain): boolean {
  return centre.y - terrain.floorAt(centre.x, centre.z) > 2 * size.radius + 5;
}

/** On whatever is at a spot and below a height: a ramp or a boulder may lie between the machine and the terrain. */
export function restingPose(
  { terrain, physics }: Environment,
  { bounds, anchored }: EntrantFacts,
  group: number,
  spot: Spawn,
  below: number,
): Transform {
  const pose = restOnGround(bounds, spot, terrain);
  const { Ray, QueryFilterFlags } = physics.RAPIER;
  const top = Math.max(below, pose.position.y) + 2;
  const hit = physics.world.castRay(
    new Ray(vec3(spot.x, top, spot.z), vec3(1e-4, -1, 1e-4)),
    1e4,
    true,
    QueryFilterFlags.ONLY_FIXED | QueryFilterFlags.EXCLUDE_SENSORS,
    allBut(group),
  );
  const above = hit ? top - hit.timeOfImpact - terrain.floorAt(spot.x, spot.z) : 0;
  pose.position.y += above > 0.1 ? above + 1 : anchored ? 0 : 0.3;
  return pose;
}

/** Lets go of whatever these bodies hold or are held by, which would otherwise be flung after them when they are moved. */
export function releaseGrips({ world }: Physics, bodies: readonly Body[]): void {
  const own = new Set(bodies.map(({ rigid }) => rigid.handle));
  const grips = world.impulseJoints
    .getAll()
    .filter((joint) => own.has(joint.body1().handle) !== own.has(joint.body2().handle));
  for (const grip of grips) world.removeImpulseJoint(grip, true);
}
