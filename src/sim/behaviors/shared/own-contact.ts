import { rotate } from "../../../math/quat.js";
import { transformPoint } from "../../../math/transform.js";
import { cross, dot, scale, sub, type Vec3 } from "../../../math/vec3.js";
import { Body, type Physics } from "../../physics/body.js";
import { deepestContact } from "../../physics/deepest-contact.js";
import type { Joint } from "../../physics/joint.js";

/** m. Bodies this near are taken to touch. */
const TOUCHING = 0.015;
/** m that a point must move into the other body for each metre or radian of the joint, to count as held back by it. */
const LEAST_APPROACH = 0.1;

/**
 * How far a joint has pressed what it moves into the rest of its own machine, in its own units, going one way (±1).
 * It is a little under 0 where they only touch, and nothing where they do not.
 */
export function findOwnPress(
  physics: Physics,
  joint: Joint,
  way: number,
  moved: ReadonlySet<Body>,
  whole: ReadonlySet<Body>,
): number | undefined {
  const { kind, localAxisA, localAnchorA } = joint.plan;
  const axis = scale(rotate(joint.a.motion.rotation, localAxisA), way);
  const pivot = transformPoint(joint.a.motion, localAnchorA);
  const pathAt = (point: Vec3): Vec3 => (kind === "revolute" ? cross(axis, sub(point, pivot)) : axis);
  let furthest: number | undefined;
  for (const { collider } of [...moved].flatMap(({ surfaces }) => surfaces)) {
    const others: (typeof collider)[] = [];
    physics.world.contactPairsWith(collider, (other) => others.push(other));
    for (const other of others) {
      const body = Body.of(other);
      const contact =
        body && whole.has(body) && !moved.has(body) ? deepestContact(physics, collider, other) : undefined;
      if (!contact || contact.gap > TOUCHING) continue;
      const approach = dot(pathAt(contact.point), contact.normal);
      if (approach > LEAST_APPROACH) furthest = Math.max(furthest ?? -Infinity, -contact.gap / approach);
    }
  }
  return furthest;
}
