import type { Collider } from "@dimforge/rapier3d";
import { distance, vec3, type Vec3 } from "../../../math/vec3.js";
import { Body, type Physics } from "../../physics/body.js";

/** The nearest point of each wanted body about a place, in an order that does not hang on Rapier's tree. */
export function findNear(
  { world }: Physics,
  place: Vec3,
  range: number,
  isWanted: (body: Body) => boolean,
): [Body, Vec3][] {
  const colliders: Collider[] = [];
  world.collidersWithAabbIntersectingAabb(place, vec3(range, range, range), (collider) => {
    if (collider?.isValid() && !collider.isSensor()) colliders.push(collider);
    return true;
  });
  const near = new Map<Body, Vec3>();
  for (const collider of colliders.sort((a, b) => a.handle - b.handle)) {
    const body = Body.of(collider);
    if (!body?.rigid.isEnabled() || !isWanted(body)) continue;
    const point = collider.projectPoint(place, true)?.point;
    const known = near.get(body);
    if (point && (!known || distance(point, place) < distance(known, place))) near.set(body, point);
  }
  return [...near];
}
