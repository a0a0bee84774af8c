import type { PlannedCollider } from "../machine/plan.js";
import { pointsOf } from "../machine/shape.js";
import { emptyBounds, growBounds, sizeOf, type Bounds } from "../math/bounds.js";
import { addScaled, distance, length, vec3, type Vec3 } from "../math/vec3.js";

/** In the body's frame. */
export interface BodySize {
  /** Of a ball round the centre of mass that holds the whole body. */
  radius: number;
  /** A box that holds it, with some room to spare. */
  bounds: Bounds;
  /** From the middle of its thickest solid to that solid's nearest side. */
  thickness: number;
}

/** How far a shape reaches from its own origin, and its half thickness. */
type Span = [reach: number, thickness: number];

const ONES = vec3(1, 1, 1);
const spansOfMeshes = new WeakMap<object, Span>();

function spanOf(collider: PlannedCollider): Span {
  if (collider.kind === "box") {
    const { x, y, z } = collider.halfExtents;
    return [length(collider.halfExtents), Math.min(x, y, z)];
  }
  if (collider.kind === "sphere") return [collider.radius, collider.radius];
  if ("radius" in collider) {
    const { radius, halfHeight, kind, tyre } = collider;
    return [radius + halfHeight, kind === "capsule" || tyre ? radius : Math.min(radius, halfHeight)];
  }
  const key = collider.kind === "trimesh" ? collider.vertices : collider.points;
  if (!spansOfMeshes.has(key)) {
    const bounds = emptyBounds();
    let reach = 0;
    for (const point of pointsOf(collider)) {
      growBounds(bounds, point);
      reach = Math.max(reach, length(point));
    }
    const { x, y, z } = sizeOf(bounds);
    // A wedge is about half as thick as its box, and a trimesh is only a skin.
    spansOfMeshes.set(key, [reach, collider.kind === "trimesh" ? 0 : Math.min(x, y, z) / 4]);
  }
  return spansOfMeshes.get(key)!;
}

export function sizeOfBody(colliders: readonly PlannedCollider[], centre: Vec3): BodySize {
  const size = { radius: 0, bounds: emptyBounds(), thickness: 0 };
  let farthest = 0;
  for (const collider of colliders) {
    const [reach, thickness] = spanOf(collider);
    const { position } = collider.localTransform;
    size.radius = Math.max(size.radius, distance(position, centre) + reach);
    growBounds(size.bounds, position);
    farthest = Math.max(farthest, reach);
    if (collider.collisionGroups !== 0) size.thickness = Math.max(size.thickness, thickness);
  }
  const { min, max } = size.bounds;
  return { ...size, bounds: { min: addScaled(min, ONES, -farthest), max: addScaled(max, ONES, farthest) } };
}
