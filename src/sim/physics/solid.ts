import type { PlannedCollider } from "../../machine/plan.js";
import { massShapeOf, pointsOf } from "../../machine/shape.js";
import { emptyBounds, growBounds, sizeOf } from "../../math/bounds.js";
import { MassSum } from "../../math/mass.js";
import { sidesAbout, type Sides } from "../../math/merge-boxes.js";
import { rotate } from "../../math/quat.js";
import { length, vec3, type Vec3 } from "../../math/vec3.js";

/**
 * What a body needs to know of one collider, in the body's frame. A body's fragments keep its frame, so they take over its
 * solids, and a crash works none of this out again.
 */
export class Solid {
  readonly mount: number;
  readonly position: Vec3;
  readonly mass = new MassSum();
  readonly reach: number;
  /** From its middle to its nearest side. */
  readonly thickness: number;
  /** Solids that have the same one can share a compound. One that touches nothing has none. */
  readonly material: string | Solid | undefined;
  /** Of a box that may be merged. A streamlined one is not, as it would take on the merged box's drag. */
  readonly sides: Sides | undefined;

  constructor(readonly collider: PlannedCollider) {
    const { friction, restitution, collisionGroups, solverGroups, tyre, cast, passesOwn, sensor, localTransform } =
      collider;
    const touches = collisionGroups !== 0;
    const [reach, thickness] = spanOf(collider);
    this.mount = collider.mount ?? 0;
    this.position = localTransform.position;
    this.reach = reach;
    this.thickness = touches ? thickness : 0;

    this.sides = collider.streamlined ? undefined : sidesOf(collider);
    if (collider.includeInMass) this.mass.add(massShapeOf(collider), collider.mass, localTransform);
    if (!touches) this.material = undefined;
    else if (sensor || collider.kind === "trimesh") this.material = this;
    else if ((friction ?? restitution ?? collisionGroups ?? solverGroups ?? tyre ?? passesOwn) === undefined)
      this.material = "";
    else this.material = [friction, restitution, collisionGroups, solverGroups, tyre, cast, passesOwn].join();
  }
}

/** How far a shape reaches from its own origin, and its half thickness. */
type Span = [reach: number, thickness: number];

const spansOfMeshes = new WeakMap<object, Span>();

function spanOf(collider: PlannedCollider): Span {
  if (collider.kind === "box") {
    const { x, y, z } = collider.halfExtents;
    return [length(collider.halfExtents), Math.min(x, y, z)];
  }
  if (collider.kind === "sphere") return [collider.radius, collider.radius];
  if ("radius" in collider) {
    const { radius, halfHeight, kind, tyre, cast } = collider;
    return [radius + halfHeight, kind === "capsule" || (tyre && !cast) ? radius : Math.min(radius, halfHeight)];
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

/** Of a box that lies along the body's axes. */
export function sidesOf(collider: PlannedCollider): Sides | undefined {
  if (collider.kind !== "box") return undefined;
  const { halfExtents } = collider;
  const { position, rotation } = collider.localTransform;
  let { x, y, z } = halfExtents;
  if (rotation.w !== 1) {
    // Only quarter turns take a vector with three unlike terms to another with the same three.
    const probe = rotate(rotation, vec3(1, 2, 4));
    [x, y, z] = [probe.x, probe.y, probe.z].map((term) => {
      const near = (value: number): boolean => Math.abs(Math.abs(term) - value) < 1e-6;
      return near(1) ? halfExtents.x : near(2) ? halfExtents.y : near(4) ? halfExtents.z : NaN;
    });
    if (Number.isNaN(x + y + z)) return undefined;
  }
  return sidesAbout(position, vec3(x, y, z));
}
