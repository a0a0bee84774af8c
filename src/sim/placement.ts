import type { Level, Spawn } from "../level/level.js";
import type { MachinePlan } from "../machine/plan.js";
import { boundsOf } from "../machine/shape.js";
import { centreOf, emptyBounds, growBounds, sizeOf, type Bounds } from "../math/bounds.js";
import { between, fromAxisAngle, multiply, rotate } from "../math/quat.js";
import { clamp, lerp } from "../math/scalar.js";
import { compose, transformPoint, type Transform } from "../math/transform.js";
import { atan2 } from "../math/trig.js";
import { length, normalize, sub, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import type { Terrain } from "../terrain/terrain.js";
import { findDeck } from "./deck.js";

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
export function restOnGround(bounds: Bounds, spot: Spawn, terrain: Terrain): Transform {
  const { x, z } = spot;
  const span = spanOf(bounds);
  const normal = normalize(
    vec3(
      terrain.floorAt(x - span, z) - terrain.floorAt(x + span, z),
      2 * span,
      terrain.floorAt(x, z - span) - terrain.floorAt(x, z + span),
    ),
  );
  return restOn(bounds, spot, normal, (atX, atZ) => terrain.floorAt(atX, atZ));
}

/** As `restOnGround`, but on whatever the level has built under the spot. */
export function restAtStart(bounds: Bounds, spot: Spawn, level: Level, terrain: Terrain): Transform {
  const deck = findDeck(level, spot, terrain.floorAt(spot.x, spot.z), length(sizeOf(bounds)) / 2);
  if (!deck) return restOnGround(bounds, spot, terrain);
  return restOn(bounds, spot, deck.normal, (x, z) => Math.max(deck.heightAt(x, z), terrain.floorAt(x, z)));
}

/** The height of what a machine that starts at a spot stands on. */
export function startingHeightAt(spot: Spawn, level: Level, terrain: Terrain): number {
  const floor = terrain.floorAt(spot.x, spot.z);
  return findDeck(level, spot, floor)?.y ?? floor;
}

function spanOf({ min, max }: Bounds): number {
  return Math.max(max.x - min.x, max.z - min.z, 2) / 2;
}

function restOn(
  bounds: Bounds,
  { x, z, heading }: Spawn,
  normal: Vec3,
  floorAt: (x: number, z: number) => number,
): Transform {
  const { min, max } = bounds;
  const rotation = multiply(between(UNIT.y, normal), fromAxisAngle(UNIT.y, heading));
  const pose = { position: sub(vec3(x, 0, z), rotate(rotation, { ...centreOf(bounds), y: min.y })), rotation };

  const steps = clamp(Math.ceil(2 * spanOf(bounds)), 2, 48);
  let lift = -Infinity;
  for (let i = 0; i <= steps; i++) {
    for (let k = 0; k <= steps; k++) {
      const point = transformPoint(pose, vec3(lerp(min.x, max.x, i / steps), min.y, lerp(min.z, max.z, k / steps)));
      lift = Math.max(lift, floorAt(point.x, point.z) - point.y);
    }
  }
  pose.position.y += lift;
  return pose;
}
