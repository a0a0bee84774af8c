import type { Collider, Compound } from "@dimforge/rapier3d";
import { transformPoint } from "../../math/transform.js";
import { scale, type Vec3 } from "../../math/vec3.js";
import { Body, type Physics } from "./body.js";

export interface Contact {
  point: Vec3;
  /** From the first collider toward the second. */
  normal: Vec3;
  /** m. Under 0 where they overlap. */
  gap: number;
}

/** Against a mesh Rapier reports no solver contacts, so this is taken from the raw ones. */
export function deepestContact({ RAPIER, world }: Physics, first: Collider, second: Collider): Contact | undefined {
  // A point on a compound is in the frame of one of its shapes, so the other side is simpler where it is not one too.
  const swapped = first.shapeType() === RAPIER.ShapeType.Compound;
  const [ours, theirs] = swapped ? [second, first] : [first, second];
  let deepest: (Contact & { part: number }) | undefined;
  world.contactPair(ours, theirs, (manifold, flipped) => {
    for (let i = 0; i < manifold.numContacts(); i++) {
      const gap = manifold.contactDist(i);
      if (gap >= (deepest?.gap ?? Infinity)) continue;
      const normal = scale(manifold.normal(), flipped === swapped ? 1 : -1);
      deepest = flipped
        ? { gap, normal, point: manifold.localContactPoint2(i)!, part: manifold.subshape2() }
        : { gap, normal, point: manifold.localContactPoint1(i)!, part: manifold.subshape1() };
    }
  });
  if (!deepest) return undefined;
  const { gap, normal, part } = deepest;
  let { point } = deepest;
  if (ours.shapeType() === RAPIER.ShapeType.Compound) {
    const { description } = Body.of(ours)!.surfaces.find(({ collider }) => collider === ours)!;
    const { positions, rotations } = description.shape as Compound;
    point = transformPoint({ position: positions[part], rotation: rotations[part] }, point);
  }
  return { point: transformPoint({ position: ours.translation(), rotation: ours.rotation() }, point), normal, gap };
}
