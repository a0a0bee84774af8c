// What missions are dressed with. Each gives components, to spread onto any node.
import type { PropId } from "../../kit/ids.js";
import { structureOf } from "../../kit/kit.js";
import { boundsOfPart } from "../../kit/part.js";
import { joinMeshes, sheet, type Mesh } from "../../level/meshes.js";
import { createNode, type PrefabNode } from "../../level/prefab.js";
import { centreOf, sizeOf, unionOf, type Bounds } from "../../math/bounds.js";
import { clamp } from "../../math/scalar.js";
import { cos, sin } from "../../math/trig.js";
import { add, cross, normalize, scale, toTriple, vec3, type Triple, type Vec3 } from "../../math/vec3.js";
import { FIXED, grounded, strip, type Components, type Profile } from "../levels/nodes.js";
import { PAINT } from "../palette.js";

type Properties = Record<string, unknown>;

const toMillimetres = (metres: number): number => Math.round(1000 * metres) / 1000 + 0;

function volumeOf(bounds: Bounds): number {
  const { x, y, z } = sizeOf(bounds);
  return x * y * z;
}

/** Joins the two boxes that take in the least air by it, again and again, until few are left and each join would cost. */
function simplify(boxes: Bounds[], most: number): Bounds[] {
  const left = [...boxes];
  while (left.length > 1) {
    let best = { air: Infinity, i: 0, k: 0 };
    for (let i = 0; i < left.length; i++) {
      for (let k = 0; k < i; k++) {
        const air = volumeOf(unionOf([left[i], left[k]])) - volumeOf(left[i]) - volumeOf(left[k]);
        if (air < best.air) best = { air, i, k };
      }
    }
    if (left.length <= most && best.air > 1e-6) break;
    left[best.k] = unionOf([left[best.k], ...left.splice(best.i, 1)]);
  }
  return left;
}

/**
 * A prop of the kit as one unbreakable body, which stands on its node. `physics` is as for Physics, and `boxes` is the
 * most colliders that it is given.
 */
export function solidProp(
  prop: PropId,
  physics: Properties = FIXED.Physics,
  { color, boxes = 4 }: { color?: string; boxes?: number } = {},
): Components {
  const colliders = simplify(structureOf({ prop, size: 1 }).parts.map(boundsOfPart), boxes).map((bounds) => ({
    shape: "cuboid",
    args: toTriple(scale(sizeOf(bounds), 0.5)).map(toMillimetres),
    position: toTriple(centreOf(bounds)).map(toMillimetres),
  }));
  return { Prop: { prop, ...(color && { color }) }, Physics: { colliders, ...physics } };
}

/** As `box`, with its edges cut back. It collides as the whole box. */
export function bevelled(size: Triple, color: string): Components {
  const bevel = toMillimetres(clamp(Math.min(...size) / 10, 0.02, 0.25));
  return { Geometry: { geometryType: "bevelled", args: [...size, bevel] }, Material: { color } };
}

/** A fixed platform or wall about its node, with a rim and posts. Spread other Physics after it to make it move. */
export function slab(size: Triple, color: string, trim: string = PAINT.white): Components {
  return { ...bevelled(size, color), Trim: { color: trim }, ...FIXED };
}

/** As `strip`, with kerbs and trestles. */
export function ramp(profile: Profile, width: number, color: string, trim: string = PAINT.slate): Components {
  const rounded = profile.map((point) => point.map(toMillimetres));
  return { ...strip(profile, width, color), Edging: { profile: rounded, width, color: trim } };
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** An icosahedron's corners. */
const PATCHES = [-1, 1].flatMap((a) =>
  [-GOLDEN_RATIO, GOLDEN_RATIO].flatMap((b) => [vec3(0, a, b), vec3(a, b, 0), vec3(b, 0, a)].map(normalize)),
);

/** A pentagon on a ball. */
function patchAt(middle: Vec3, radius: number): Mesh {
  // Along the axis that the middle has none of, a side is square to it.
  const aside = vec3(...toTriple(middle).map((term) => Number(term === 0)));
  const up = cross(middle, aside);
  return sheet(5, 3, (u, v) => {
    const out = add(scale(up, cos(2 * Math.PI * u)), scale(aside, sin(2 * Math.PI * u)));
    return toTriple(scale(normalize(add(middle, scale(out, 0.38 * v))), radius)).map(toMillimetres) as Triple;
  });
}

/** A whole node, since its patches are a child. `at` is its middle, above the ground. */
export function football(id: string, at: Triple, radius: number, physics: Properties = {}): PrefabNode {
  const { positions, indices } = joinMeshes(...PATCHES.map((middle) => patchAt(middle, 1.008 * radius)));
  const colliders = [{ shape: "ball", args: [radius] }];
  const components = {
    Geometry: { geometryType: "sphere", args: [radius, 32, 16] },
    Material: { color: PAINT.white, roughness: 0.4 },
    Physics: { colliders, mass: 30, restitution: 0.6, linearDamping: 0.15, angularDamping: 0.6, ...physics },
  };
  const patches = { BufferGeometry: { positions, indices }, Material: { color: PAINT.slate, roughness: 0.4 } };
  return grounded(id, at, components, 0, [createNode(`${id} patches`, patches)]);
}
