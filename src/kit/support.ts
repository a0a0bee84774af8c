// What of a damaged structure still reaches the ground, and what holds together.
import { DisjointSets } from "../math/disjoint-sets.js";
import { groupBy } from "../math/group.js";
import { EARTH } from "./joints.js";
import type { Structure } from "./structure.js";

/** Some of a structure's parts, and the joints that no longer hold. */
export interface Remains {
  parts: readonly number[];
  cracked: readonly number[];
}

/** By joint: 1 if it holds, with what is at both its ends still there. */
export function holdingOf({ parts: all, joints, jointsByPart }: Structure, { parts, cracked }: Remains): Uint8Array {
  const isThere = new Uint8Array(all.length);
  for (const part of parts) isThere[part] = 1;
  const holds = new Uint8Array(joints.length);
  for (const part of parts) {
    for (const joint of jointsByPart[part]) {
      const { a, b } = joints[joint];
      holds[joint] = isThere[a] && (b === EARTH ? 1 : isThere[b]);
    }
  }
  for (const joint of cracked) holds[joint] = 0;
  return holds;
}

/** The groups that hold together. Parts in different cells are taken to be apart. */
export function groupsOf(
  structure: Structure,
  remains: Remains,
  cellOf: (part: number) => number = () => 0,
): number[][] {
  const { joints, jointsByPart } = structure;
  const holds = holdingOf(structure, remains);
  const together = new DisjointSets(structure.parts.length);
  for (const part of remains.parts) {
    for (const joint of jointsByPart[part]) {
      const { a, b } = joints[joint];
      if (holds[joint] && a === part && b !== EARTH && cellOf(a) === cellOf(b)) together.join(a, b);
    }
  }
  return [...groupBy(remains.parts, (part) => together.find(part)).values()];
}

/** What still stands, and the groups that have lost their support. */
export function divideBySupport(structure: Structure, remains: Remains): { standing: number[]; falling: number[][] } {
  const { joints, jointsByPart } = structure;
  const holds = holdingOf(structure, remains);
  const reached = new Uint8Array(structure.parts.length);
  const next: number[] = [];
  const reach = (part: number): void => {
    if (part === EARTH || reached[part]) return;
    reached[part] = 1;
    next.push(part);
  };
  joints.forEach(({ a, b }, joint) => b === EARTH && holds[joint] && reach(a));
  for (const part of next)
    for (const joint of jointsByPart[part]) if (holds[joint]) reach(joints[joint].a + joints[joint].b - part);
  const stands = (part: number): boolean => reached[part] === 1 || structure.parts[part].role === "bedrock";
  const parts = remains.parts.filter((part) => !stands(part));
  return { standing: remains.parts.filter(stands), falling: groupsOf(structure, { ...remains, parts }) };
}
