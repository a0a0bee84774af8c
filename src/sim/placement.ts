import type { Spawn } from "../level/level.js";
import type { MachinePlan } from "../machine/plan.js";
import { boundsOf } from "../machine/shape.js";
import { centreOf, emptyBounds, growBounds, type Bounds } from "../math/bounds.js";
import { between, fromAxisAngle, multiply, rotate } from "../math/quat.js";
import { clamp, lerp } from "../math/scalar.js";
import { compose, transformPoint, type Transform } from "../math/transform.js";
import { atan2 } from "../math/trig.js";
import { normalize, sub, UNIT, vec3 } from "../math/vec3.js";
import type { Terrain } from "../terrain/terrain.js";

/** In the machine's space. */
export function boundsOfPlan(plan: MachinePlan): Bounds {
  const bounds = emptyBounds();
  for (const body of plan.bodies) {
    for (const collider of body.colliders) {
      const { min, max } = boundsOf(collider, compose(body.origin, collider.localTransform));
      growBounds(bounds, min, max);
    }
  }
  return bounds;
}

/** Where on the map a machine with these bounds is, and which way its +Z points. */
export function spotOf(bounds: Bounds, pose: Transform): Spawn {
  const { x, z } = transformPoint(pose, centreOf(bounds));
  const nose = rotate(pose.rotation, UNIT.z);
  return { x, z, heading: atan2(nose.x, nose.z) };
}

/** The pose that rests a machine with these bounds on the ground, or on water, centred on a spot and tilted to its slope. */
export function restOnGround(bounds: Bounds, { x, z, heading }: Spawn, terrain: Terrain): Transform {
  const { min, max } = bounds;
  const span = Math.max(max.x - min.x, max.z - min.z, 2) / 2;
  const normal = normalize(
    vec3(
      terrain.floorAt(x - span, z) - terrain.floorAt(x + span, z),
      2 * span,
      terrain.floorAt(x, z - span) - terrain.floorAt(x, z + span),
    ),
  );
  const rotation = multiply(between(UNIT.y, normal), fromAxisAngle(UNIT.y, heading));
  const pose = { position: sub(vec3(x, 0, z), rotate(rotation, { ...centreOf(bounds), y: min.y })), rotation };

  const steps = clamp(Math.ceil(2 * span), 2, 48);
  let lift = -Infinity;
  for (let i = 0; i <= steps; i++) {
    for (let k = 0; k <= steps; k++) {
      const point = transformPoint(pose, vec3(lerp(min.x, max.x, i / steps), min.y, lerp(min.z, max.z, k / steps)));
      lift = Math.max(lift, terrain.floorAt(point.x, point.z) - point.y);
    }
  }
  pose.position.y += lift;
  return pose;
}
