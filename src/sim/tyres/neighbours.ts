import type { Collider, RigidBody } from "@dimforge/rapier3d";
import { centreOf, sizeOf, type Bounds } from "../../math/bounds.js";
import { scale } from "../../math/vec3.js";
import { Body, type Physics } from "../physics/body.js";

/** Something solid that a machine's tyres may touch in this tick. */
export interface Neighbour {
  collider: Collider;
  /** Its body, if that can move. */
  rigid?: RigidBody;
  /** "convex" touches a tyre in one place at most. A "field" is too slow to find a nearest point on. */
  form: "convex" | "mesh" | "field";
}

/** `hasTerrain` leaves out heightfields, which the game's tyres feel without Rapier. */
export function findNeighbours(
  { RAPIER, world }: Physics,
  bounds: Bounds,
  group: number,
  hasTerrain: boolean,
): Neighbour[] {
  const near: Collider[] = [];
  world.collidersWithAabbIntersectingAabb(centreOf(bounds), scale(sizeOf(bounds), 0.5), (collider) => {
    const body = Body.of(collider);
    const isOwn = body?.groups === group && body.thing.kind === "machine";
    // Rapier leaves a collider that has been removed in its tree until the next step.
    if (!isOwn && collider?.isValid()) near.push(collider);
    return true;
  });
  const { HeightField, HalfSpace, TriMesh, Compound, Voxels } = RAPIER.ShapeType;
  const neighbours: Neighbour[] = [];
  // In an order of their own, so that the sums of forces do not hang on the shape of Rapier's tree.
  for (const collider of near.sort((a, b) => a.handle - b.handle)) {
    const type = collider.shapeType();
    if ((hasTerrain && type === HeightField) || !isSolidTo(collider, group)) continue;
    const form =
      type === HeightField || type === HalfSpace
        ? "field"
        : [TriMesh, Compound, Voxels].includes(type)
          ? "mesh"
          : "convex";
    const rigid = hasTerrain ? Body.of(collider)?.rigid : (collider.parent() ?? undefined);
    if (rigid?.isEnabled() !== false) neighbours.push({ collider, form, rigid: rigid?.isFixed() ? undefined : rigid });
  }
  return neighbours;
}

function isSolidTo(collider: Collider, group: number): boolean {
  if (collider.isSensor()) return false;
  const groups = collider.collisionGroups();
  const solverGroups = collider.solverGroups();
  return (groups & group) !== 0 && groups >>> 16 !== 0 && (solverGroups & 0xffff) !== 0 && solverGroups >>> 16 !== 0;
}
