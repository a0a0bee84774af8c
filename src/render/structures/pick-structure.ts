import { Box3, Ray, Vector3 } from "three";
import { structureOf } from "../../kit/kit.js";
import type { Part } from "../../kit/part.js";
import type { Placed } from "../../kit/placed.js";
import type { Bounds } from "../../math/bounds.js";
import { unrotate } from "../../math/quat.js";
import { minBy } from "../../math/scalar.js";
import type { Transform } from "../../math/transform.js";
import { scale, sub } from "../../math/vec3.js";
import type { PointerRay } from "../blocks/pick.js";

const seenFrom = ({ position, rotation }: Transform, { origin, direction }: PointerRay): PointerRay => ({
  origin: unrotate(rotation, sub(origin, position)),
  direction: unrotate(rotation, direction),
});

function distanceToBox({ origin, direction }: PointerRay, { min, max }: Bounds): number {
  const ray = new Ray(new Vector3().copy(origin), new Vector3().copy(direction));
  const box = new Box3(new Vector3().copy(min), new Vector3().copy(max));
  return ray.intersectBox(box, new Vector3())?.distanceTo(ray.origin) ?? Infinity;
}

/** A part counts as the box that it is cut from. */
export function distanceToPartAlong(ray: PointerRay, part: Part): number {
  return distanceToBox(seenFrom(part, ray), { min: scale(part.size, -0.5), max: scale(part.size, 0.5) });
}

/** The first structure that a ray meets, as built. */
export function pickStructure(
  placed: readonly Placed[],
  ray: PointerRay,
): { nodeId: string; distance: number } | undefined {
  const hits = placed.flatMap((each) => {
    const { bounds, parts, trim } = structureOf(each);
    const local = seenFrom(each.pose, ray);
    if (distanceToBox(local, bounds) === Infinity) return [];
    return [...parts, ...trim].map((part) => ({ nodeId: each.nodeId, distance: distanceToPartAlong(local, part) }));
  });
  return minBy(hits, ({ distance }) => distance);
}
