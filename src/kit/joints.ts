// Finds where a structure's parts hold each other.
import { centreOf, sizeOf, type Bounds } from "../math/bounds.js";
import { rotate } from "../math/quat.js";
import { minBy } from "../math/scalar.js";
import { AXES, dot, scale, sub, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import { MATERIALS } from "./materials.js";
import { boundsOfPart, type Part } from "./part.js";

/** In place of a part's index: the ground, or bedrock. */
export const EARTH = -1;

export interface Joint {
  a: number;
  b: number;
  point: Vec3;
  /** From `b` toward `a`. */
  normal: Vec3;
  /** m², and the m from its top to its bottom. */
  area: number;
  depth: number;
  /** Pa, of the weaker material. */
  crush: number;
  tear: number;
}

/** m. Parts this near touch. */
const GAP = 0.06;
/** m. Parts that share no more than this meet only at an edge. */
const SLIVER = 0.02;

/** m² of the part's smallest cross-section. */
function sectionOf({ size: { x, y, z } }: Part): number {
  return (x * y * z) / Math.max(x, y, z);
}

/** Whether a face of either box parts them. Bounds alone would join a slanting beam to all that is near it. */
function areApart(a: Part, b: Part): boolean {
  const [ours, theirs] = [a, b].map(({ rotation }) => AXES.map((axis) => rotate(rotation, UNIT[axis])));
  const reach = ({ size }: Part, [x, y, z]: Vec3[], along: Vec3): number =>
    (size.x * Math.abs(dot(x, along)) + size.y * Math.abs(dot(y, along)) + size.z * Math.abs(dot(z, along))) / 2;
  const apart = sub(a.position, b.position);
  return [...ours, ...theirs].some(
    (along) => Math.abs(dot(apart, along)) > reach(a, ours, along) + reach(b, theirs, along) + GAP,
  );
}

function overlapOf(a: Bounds, b: Bounds): Bounds {
  return {
    min: vec3(Math.max(a.min.x, b.min.x), Math.max(a.min.y, b.min.y), Math.max(a.min.z, b.min.z)),
    max: vec3(Math.min(a.max.x, b.max.x), Math.min(a.max.y, b.max.y), Math.min(a.max.z, b.max.z)),
  };
}

function jointBetween(parts: readonly Part[], a: number, b: number, shared: Bounds): Joint | undefined {
  const size = sizeOf(shared);
  const across = minBy(AXES, (axis) => size[axis])!;
  const [u, v] = AXES.filter((axis) => axis !== across).map((axis) => size[axis]);
  if (size[across] < -GAP || Math.min(u, v) < SLIVER || areApart(parts[a], parts[b])) return undefined;
  const [ours, theirs] = [MATERIALS[parts[a].material], MATERIALS[parts[b].material]];
  const largest = ({ size: { x, y, z } }: Part): number => (x * y * z) / Math.min(x, y, z);
  const isSlanted = [a, b].some((i) => Math.abs(rotate(parts[i].rotation, UNIT.y).y) % 0.999 > 0.01);
  const area = Math.min(u * v, ...[parts[a], parts[b]].map(isSlanted ? sectionOf : largest));
  return {
    a,
    b: parts[b].role === "bedrock" ? EARTH : b,
    point: centreOf(shared),
    normal: scale(UNIT[across], parts[a].position[across] < parts[b].position[across] ? -1 : 1),
    area,
    depth: across === "y" ? 0 : size.y,
    crush: Math.min(ours.crush, theirs.crush),
    tear: Math.min(ours.tear, theirs.tear),
  };
}

/** A joint as wide as the thinner of two parts, wherever they are. */
function tieBetween(parts: readonly Part[], a: number, b: number): Joint {
  const apart = sub(parts[a].position, parts[b].position);
  const across = minBy(AXES, (axis) => -Math.abs(apart[axis]))!;
  const [ours, theirs] = [MATERIALS[parts[a].material], MATERIALS[parts[b].material]];
  const area = Math.min(sectionOf(parts[a]), sectionOf(parts[b]));
  return {
    a,
    b,
    point: sub(parts[a].position, scale(apart, 0.5)),
    normal: scale(UNIT[across], apart[across] < 0 ? -1 : 1),
    area,
    depth: across === "y" ? 0 : Math.sqrt(area),
    crush: Math.min(ours.crush, theirs.crush),
    tear: Math.min(ours.tear, theirs.tear),
  };
}

export function findJoints(parts: readonly Part[], ties: readonly [number, number][] = []): Joint[] {
  const bounds = parts.map(boundsOfPart);
  const joints: Joint[] = [];
  parts.forEach((part, a) => {
    if (part.role !== "footing") return;
    const { x, z } = sizeOf(bounds[a]);
    const { crush, tear } = MATERIALS[part.material];
    const point = { ...centreOf(bounds[a]), y: bounds[a].min.y };
    joints.push({ a, b: EARTH, point, normal: UNIT.y, area: x * z, depth: 0, crush, tear });
  });
  const upward = parts.map((_, i) => i).sort((a, b) => bounds[a].min.y - bounds[b].min.y || a - b);
  upward.forEach((low, rank) => {
    const { min, max } = bounds[low];
    for (let next = rank + 1; next < upward.length && bounds[upward[next]].min.y < max.y + GAP; next++) {
      const high = upward[next];
      const other = bounds[high];
      if (
        other.min.x > max.x + GAP ||
        other.max.x < min.x - GAP ||
        other.min.z > max.z + GAP ||
        other.max.z < min.z - GAP
      )
        continue;
      const [a, b] = parts[high].role === "bedrock" ? [low, high] : [high, low];
      const joint = parts[a].role !== "bedrock" && jointBetween(parts, a, b, overlapOf(bounds[a], bounds[b]));
      if (joint) joints.push(joint);
    }
  });
  if (ties.length === 0) return joints;
  const pairOf = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const joined = new Set(joints.map(({ a, b }) => pairOf(a, b)));
  return [...joints, ...ties.flatMap(([a, b]) => (joined.has(pairOf(a, b)) ? [] : [tieBetween(parts, a, b)]))];
}
