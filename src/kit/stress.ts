// Finds what a structure's weight overloads. It is cut between each tier and the one below. All that hangs together beyond
// a cut is taken as rigid, and the joints across the cut as springs, as in a beam's section. So one sweep from the top
// finds a crushed leg, a tower that leans off its base, and a span with too much on it.
import TinyQueue from "tinyqueue";
import { DisjointSets } from "../math/disjoint-sets.js";
import { fileUnder } from "../math/group.js";
import { EARTH_GRAVITY, length2 } from "../math/scalar.js";
import { accumulate, addScaled, cross, dot, length, reject, scale, sub, UNIT, vec3, type Vec3 } from "../math/vec3.js";
import { EARTH, type Joint } from "./joints.js";
import type { Structure } from "./structure.js";
import { holdingOf, type Remains } from "./support.js";

/** N that rest on a part, at a point. */
export interface Burden {
  part: number;
  point: Vec3;
  weight: number;
}

export interface Stress {
  joint: number;
  /** The same for the joints of one cut. */
  cut: number;
  /** The share of its strength that is in use. */
  use: number;
  /** If it is pressed harder than it is pulled: the part that would be crushed. */
  crushes?: number;
}

/** A joint across a cut. */
interface Crossing {
  joint: number;
  /** The part at its upper end. */
  held: number;
  /** That part lies flat on it. */
  isBed: boolean;
}

const USUAL_STURDINESS = 3;
/** Weight goes down through what lies under a part far more readily than through what is beside or above it. */
const SIDE_STIFFNESS = 0.05;
/** Joints in the same cut that are within this share of the worst give way with it. The rest may yet be relieved. */
const WITH_THE_WORST = 0.6;

/** m of the way up from the ground to each tier. A metre sideways counts for less, which keeps the cuts near level. */
const [TIER, SIDEWAYS] = [1, 0.6];

/** The parts by how far their weight has to go to the ground, nearest first. */
function tiersOf(
  { parts, joints, jointsByPart }: Structure,
  holds: Uint8Array,
): { tiers: number[][]; ranks: Int32Array } {
  const ranks = new Int32Array(parts.length);
  const shortest = new Float64Array(parts.length).fill(Infinity);
  const open = new TinyQueue<{ way: number; part: number }>([], (a, b) => a.way - b.way || a.part - b.part);
  const reach = (part: number, from: Vec3, way: number): void => {
    const { x, y, z } = parts[part].position;
    way += Math.abs(y - from.y) + SIDEWAYS * length2(x - from.x, z - from.z);
    if (way < shortest[part]) open.push({ way: (shortest[part] = way), part });
  };
  joints.forEach(({ a, b, point }, joint) => b === EARTH && holds[joint] && reach(a, point, 0));
  const tiers: number[][] = [];
  for (let top = 0; open.length > 0;) {
    const { way, part } = open.pop()!;
    if (ranks[part] > 0) continue;
    if (way >= top) {
      tiers.push([]);
      top = way + TIER;
    }
    ranks[part] = tiers.length;
    tiers.at(-1)!.push(part);
    for (const joint of jointsByPart[part]) {
      const { a, b } = joints[joint];
      if (holds[joint] && b !== EARTH) reach(a + b - part, parts[part].position, way);
    }
  }
  return { tiers, ranks };
}

/** The turn of what a cut holds, from K θ = M, where K = Σ a (|d|² − d dᵀ + a / 12). */
function turnOf(cut: readonly Pick<Joint, "point" | "area">[], centre: Vec3, moment: Vec3): Vec3 {
  const [x, y, z] = [vec3(), vec3(), vec3()];
  for (const { point, area } of cut) {
    const arm = sub(point, centre);
    const spread = area * (dot(arm, arm) + area / 12);
    accumulate(x, arm, -area * arm.x);
    accumulate(y, arm, -area * arm.y);
    accumulate(z, arm, -area * arm.z);
    x.x += spread;
    y.y += spread;
    z.z += spread;
  }
  const solved = vec3(dot(moment, cross(y, z)), dot(moment, cross(z, x)), dot(moment, cross(x, y)));
  return scale(solved, 1 / dot(x, cross(y, z)));
}

function stressCut({ joints }: Structure, cut: readonly Crossing[], weight: number, at: Vec3, found: Stress[]): void {
  const isSpan = cut.every(({ joint }) => joints[joint].depth > 0);
  const hasBed = cut.some(({ isBed }) => isBed);
  const stiffnessOf = ({ isBed }: Crossing): number => (isBed || !hasBed ? 1 : SIDE_STIFFNESS);
  const own = cut.map((each) => ({
    point: joints[each.joint].point,
    area: joints[each.joint].area * stiffnessOf(each),
  }));
  const first = found.length;
  const moments = vec3();
  let whole = 0;
  for (const { point, area } of own) {
    accumulate(moments, point, area);
    whole += area;
  }
  const centre = scale(moments, 1 / whole);
  const turn = turnOf(own, centre, cross(sub(at, centre), vec3(0, -weight, 0)));
  const twist = length(turn);
  for (const crossing of cut) {
    const { joint, held } = crossing;
    const { a, b, point, normal, area, depth, crush, tear } = joints[joint];
    const pull = addScaled(cross(turn, sub(point, centre)), UNIT.y, -weight / whole);
    const tension = dot(pull, normal) * (held === a ? 1 : -1);
    // A span that is held at both ends bends each by half its shear, times the distance to the load.
    const sag = isSpan ? (3 * Math.abs(pull.y) * length2(at.x - point.x, at.z - point.z)) / depth : 0;
    const bending = (twist * Math.sqrt(area)) / 2 + sag;
    const pressed = (bending - tension) / crush;
    const torn = (Math.max(tension + bending, 0) + length(reject(pull, normal))) / tear;
    const lower = b === EARTH ? a : a + b - held;
    const use = Math.max(pressed, torn) * stiffnessOf(crossing);
    found.push({ joint, cut: first, use, crushes: pressed > torn ? lower : undefined });
  }
}

function stressesOf(structure: Structure, remains: Remains, gravity: number, burdens: readonly Burden[]): Stress[] {
  const { parts, masses, joints, jointsByPart } = structure;
  const holds = holdingOf(structure, remains);
  const { tiers, ranks } = tiersOf(structure, holds);
  const weights = masses.map((mass) => mass * gravity);
  const moments = parts.map(({ position }, part) => scale(position, weights[part]));
  for (const { part, point, weight } of burdens) {
    weights[part] += weight;
    accumulate(moments[part], point, weight);
  }
  const beyond = new DisjointSets(parts.length);
  const found: Stress[] = [];
  let below: Crossing[] = [];
  for (const tier of tiers.toReversed()) {
    // A tall part reaches across several tiers, and so do its joints.
    below = below.filter(({ joint, held }) => ranks[joints[joint].a + joints[joint].b - held] !== ranks[tier[0]]);
    for (const part of tier) {
      for (const joint of jointsByPart[part]) {
        if (!holds[joint]) continue;
        const other = joints[joint].a + joints[joint].b - part;
        if (other === EARTH || ranks[other] < ranks[part]) {
          below.push({ joint, held: part, isBed: joints[joint].normal.y === (part === joints[joint].a ? 1 : -1) });
          continue;
        }
        const ours = beyond.find(part);
        const theirs = beyond.find(other);
        if (ours === theirs) continue;
        beyond.join(ours, theirs);
        const root = Math.min(ours, theirs);
        const merged = Math.max(ours, theirs);
        weights[root] += weights[merged];
        accumulate(moments[root], moments[merged]);
      }
    }
    const cuts = new Map<number, Crossing[]>();
    for (const crossing of below) fileUnder(cuts, beyond.find(crossing.held), crossing);
    for (const [root, cut] of cuts)
      if (weights[root] > 0) stressCut(structure, cut, weights[root], scale(moments[root], 1 / weights[root]), found);
  }
  return found;
}

const allowances = new WeakMap<Structure, Float64Array>();

/** By part: how many times its material's strength its joints have. So whatever is drawn stands, and has some to spare. */
function allowanceOf(structure: Structure): Float64Array {
  let allowance = allowances.get(structure);
  if (allowance) return allowance;
  allowance = new Float64Array(structure.parts.length).fill(1);
  const { sturdiness = USUAL_STURDINESS } = structure.prop;
  for (const { joint, use } of stressesOf(structure, { parts: structure.all, cracked: [] }, EARTH_GRAVITY, [])) {
    const { a, b } = structure.joints[joint];
    for (const part of b === EARTH ? [a] : [a, b]) allowance[part] = Math.max(allowance[part], sturdiness * use);
  }
  allowances.set(structure, allowance);
  return allowance;
}

/** The joints that give way next. Ask again once they have, until there are none. */
export function findOverloads(
  structure: Structure,
  remains: Remains,
  gravity: number,
  burdens: readonly Burden[] = [],
): Stress[] {
  const allowance = allowanceOf(structure);
  const stresses = stressesOf(structure, remains, gravity, burdens);
  let worst: Stress | undefined;
  for (const stress of stresses) {
    const { a, b } = structure.joints[stress.joint];
    stress.use /= Math.max(allowance[a], allowance[b] ?? 1);
    if (stress.use > (worst?.use ?? 1)) worst = stress;
  }
  return stresses.filter(({ cut, use }) => cut === worst?.cut && use > Math.max(1, WITH_THE_WORST * worst.use));
}
