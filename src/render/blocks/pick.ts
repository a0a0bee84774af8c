import { Box3, Ray, Triangle, Vector3 } from "three";
import type { BlockIndex, IndexedBlock } from "../../machine/block-index.js";
import type { SnapHit } from "../../machine/snap.js";
import { emptyBounds, growBounds, type Bounds } from "../../math/bounds.js";
import { rotate, unrotate } from "../../math/quat.js";
import { addScaled, copy, sub, type Vec3 } from "../../math/vec3.js";
import { geometryOf } from "../models/block-geometry.js";

export interface PointerRay {
  origin: Vec3;
  direction: Vec3;
}

export interface BlockHit extends Required<SnapHit> {
  distance: number;
}

/** m of the ray that is searched at a time. */
const STRIDE = 2;
/** m that a model may stand out beyond its colliders. */
const OVERHANG = 0.3;

function toRay({ origin, direction }: PointerRay): Ray {
  return new Ray(new Vector3().copy(origin), new Vector3().copy(direction));
}

function toBox({ min, max }: Bounds): Box3 {
  return new Box3(new Vector3().copy(min), new Vector3().copy(max)).expandByScalar(OVERHANG);
}

/** The first block that a ray in the machine's space meets, as drawn. It looks only at blocks near the ray. */
export function pickBlock(
  index: BlockIndex,
  pointer: PointerRay,
  skips?: (block: IndexedBlock) => boolean,
): BlockHit | undefined {
  const ray = toRay(pointer);
  const whole = toBox(index.bounds());
  if (whole.isEmpty()) return undefined;
  const entry = whole.containsPoint(ray.origin) ? ray.origin : ray.intersectBox(whole, new Vector3());
  if (!entry) return undefined;
  const start = entry.distanceTo(ray.origin);
  const end = start + whole.min.distanceTo(whole.max);
  const tried = new Set<IndexedBlock>();
  let best: BlockHit | undefined;
  for (let along = start; along < Math.min(end, best?.distance ?? Infinity); along += STRIDE) {
    const stretch = emptyBounds();
    for (const at of [along, along + STRIDE]) growBounds(stretch, addScaled(pointer.origin, pointer.direction, at));
    for (const block of index.near(toBox(stretch))) {
      if (tried.size === tried.add(block).size || skips?.(block) || !ray.intersectsBox(toBox(block.bounds))) continue;
      const hit = hitBlock(block, pointer);
      if (hit && hit.distance < (best?.distance ?? Infinity)) best = hit;
    }
  }
  return best;
}

function hitBlock({ node, type }: IndexedBlock, { origin, direction }: PointerRay): BlockHit | undefined {
  const { position, rotation } = node.transform;
  const ray = toRay({ origin: unrotate(rotation, sub(origin, position)), direction: unrotate(rotation, direction) });
  const { position: corners, finish } = geometryOf(type).attributes;
  const [triangle, point, normal] = [new Triangle(), new Vector3(), new Vector3()];
  let distance = Infinity;
  for (let i = 0; i < corners.count; i += 3) {
    triangle.setFromAttributeAndIndices(corners, i, i + 1, i + 2);
    if (type.stretched)
      [triangle.a, triangle.b, triangle.c].forEach(
        (corner, k) => (corner.z += finish.getW(i + k) * type.stretched!.by),
      );
    if (
      !ray.intersectTriangle(triangle.a, triangle.b, triangle.c, true, point) ||
      point.distanceTo(ray.origin) >= distance
    )
      continue;
    distance = point.distanceTo(ray.origin);
    triangle.getNormal(normal);
  }
  if (distance === Infinity) return undefined;
  return {
    blockId: node.id,
    distance,
    point: addScaled(origin, direction, distance),
    normal: rotate(rotation, copy(normal)),
  };
}
