import { addScaled, sub, type Vec3 } from "../../math/vec3.js";
import type { Physics } from "./body.js";
import { allBut } from "./collision-groups.js";

/** The first solid point between two, outside one machine's collision group. */
export function findFirstHit({ RAPIER, world }: Physics, from: Vec3, to: Vec3, group: number): Vec3 | undefined {
  const way = sub(to, from);
  const hit = world.castRay(new RAPIER.Ray(from, way), 1, true, RAPIER.QueryFilterFlags.EXCLUDE_SENSORS, allBut(group));
  return hit ? addScaled(from, way, hit.timeOfImpact) : undefined;
}
