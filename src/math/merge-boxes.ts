import type { Bounds } from "./bounds.js";
import { vec3, type Vec3 } from "./vec3.js";

/** Sides are compared in whole steps of this many to the metre. */
const STEPS = 65_536;

/** Least x, y and z, then greatest, in steps. */
export type Sides = [number, number, number, number, number, number];

export function sidesAbout(middle: Vec3, { x, y, z }: Vec3): Sides {
  const step = (metres: number): number => Math.round(metres * STEPS);
  return [
    step(middle.x - x),
    step(middle.y - y),
    step(middle.z - z),
    step(middle.x + x),
    step(middle.y + y),
    step(middle.z + z),
  ];
}

interface Run<Member> {
  sides: Sides;
  members: Member[];
}

/** Joins runs of one cross-section that meet end to end along an axis. */
function mergeAlong<Member>(runs: Run<Member>[], axis: number): Run<Member>[] {
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const across = (a: Sides, b: Sides): number =>
    a[u] - b[u] || a[v] - b[v] || a[u + 3] - b[u + 3] || a[v + 3] - b[v + 3];
  const merged: Run<Member>[] = [];
  let last: Run<Member> | undefined;
  for (const run of runs.sort(({ sides: a }, { sides: b }) => across(a, b) || a[axis] - b[axis])) {
    if (last && across(last.sides, run.sides) === 0 && run.sides[axis] <= last.sides[axis + 3]) {
      last.sides[axis + 3] = Math.max(last.sides[axis + 3], run.sides[axis + 3]);
      for (const member of run.members) last.members.push(member);
    } else merged.push((last = run));
  }
  return merged;
}

/** The same solid in fewer boxes: a wall of cubes becomes one. */
export function mergeBoxes<Member>(
  boxes: readonly Member[],
  sidesOfBox: (box: Member) => Readonly<Sides>,
): { bounds: Bounds; members: Member[] }[] {
  const corner = (sides: Sides, first: number): Vec3 =>
    vec3(sides[first] / STEPS, sides[first + 1] / STEPS, sides[first + 2] / STEPS);
  let runs = boxes.map((box): Run<Member> => ({ sides: [...sidesOfBox(box)], members: [box] }));
  for (const axis of [0, 2, 1]) runs = mergeAlong(runs, axis);
  return runs.map(({ sides, members }) => ({ bounds: { min: corner(sides, 0), max: corner(sides, 3) }, members }));
}
