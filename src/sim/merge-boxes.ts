import type { PlannedCollider } from "../machine/plan.js";
import type { Bounds } from "../math/bounds.js";
import { rotate } from "../math/quat.js";
import { vec3, type Vec3 } from "../math/vec3.js";

/** Sides are compared in whole steps of this many to the metre. */
const STEPS = 65_536;

/** Least x, y and z, then greatest, in steps. */
type Sides = [number, number, number, number, number, number];

/** Of a box that lies along the body's axes. */
function sidesOf(collider: PlannedCollider): Sides | undefined {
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
  const step = (metres: number): number => Math.round(metres * STEPS);
  return [
    step(position.x - x),
    step(position.y - y),
    step(position.z - z),
    step(position.x + x),
    step(position.y + y),
    step(position.z + z),
  ];
}

/** Joins boxes of one cross-section that meet end to end along an axis. */
function mergeAlong(boxes: Sides[], axis: number): Sides[] {
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const across = (a: Sides, b: Sides): number =>
    a[u] - b[u] || a[v] - b[v] || a[u + 3] - b[u + 3] || a[v + 3] - b[v + 3];
  const merged: Sides[] = [];
  let last: Sides | undefined;
  for (const box of boxes.sort((a, b) => across(a, b) || a[axis] - b[axis])) {
    if (last && across(last, box) === 0 && box[axis] <= last[axis + 3])
      last[axis + 3] = Math.max(last[axis + 3], box[axis + 3]);
    else merged.push((last = box));
  }
  return merged;
}

/** The same solid in fewer shapes: a wall of cubes becomes one box. `rest` is what could not be merged. */
export function mergeBoxes(colliders: readonly PlannedCollider[]): { boxes: Bounds[]; rest: PlannedCollider[] } {
  const square: Sides[] = [];
  const rest: PlannedCollider[] = [];
  for (const collider of colliders) {
    const sides = sidesOf(collider);
    if (sides) square.push(sides);
    else rest.push(collider);
  }
  const corner = (sides: Sides, first: number): Vec3 =>
    vec3(sides[first] / STEPS, sides[first + 1] / STEPS, sides[first + 2] / STEPS);
  const boxes = [0, 2, 1].reduce(mergeAlong, square).map((sides) => ({ min: corner(sides, 0), max: corner(sides, 3) }));
  return { boxes, rest };
}
