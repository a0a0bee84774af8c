// `snapyard/three`. It describes the Three.js objects that it needs by shape, so it works with any version.
import type { MachinePlan } from "./machine/plan.js";
import type { Transform } from "./math/transform.js";

interface Posable {
  position: { set(x: number, y: number, z: number): unknown };
  quaternion: { set(x: number, y: number, z: number, w: number): unknown };
}

interface Tagged {
  userData: Record<string, unknown>;
  parent: Tagged | null;
}

/**
 * The block that a raycast hit. Tag an object, or any ancestor, with `userData.blockId`; tag an instanced mesh with
 * `userData.blockIds`, one for each instance.
 */
export function getBlockIdFromIntersection(intersection: { object: Tagged; instanceId?: number }): string | null {
  for (let object: Tagged | null = intersection.object; object; object = object.parent) {
    const { blockId, blockIds } = object.userData;
    const id: unknown =
      Array.isArray(blockIds) && intersection.instanceId !== undefined ? blockIds[intersection.instanceId] : blockId;
    if (typeof id === "string") return id;
  }
  return null;
}

export function applyTransformToObject(object: Posable, { position: p, rotation: q }: Transform): void {
  object.position.set(p.x, p.y, p.z);
  object.quaternion.set(q.x, q.y, q.z, q.w);
}

/** Poses each object, keyed by mount id, as its mount is now. The objects' parents should be at the origin. */
export function syncMountsToObjects(
  runtime: { plan: MachinePlan; getMountWorldTransform(id: string): Transform },
  objects: ReadonlyMap<string, Posable>,
): void {
  for (const [id, object] of objects) applyTransformToObject(object, runtime.getMountWorldTransform(id));
}
