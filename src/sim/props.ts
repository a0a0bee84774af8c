import type { PlannedBody } from "../machine/plan.js";
import type { Shape } from "../machine/shape.js";
import { fromEuler } from "../math/quat.js";
import { seededRandom } from "../math/random.js";
import { IDENTITY, transform, type Transform } from "../math/transform.js";
import { add, vec3, type Vec3 } from "../math/vec3.js";

/** What the sandbox can drop. */
export type DropKind = "sphere" | "cube" | "barrel";
export type PropKind = DropKind | "shot" | "bullet" | "rocket";

/** The most loose props at once; the oldest make way. */
export const MAX_PROPS = 3000;
export const SHOT_POOL = 48;

export const PROP_SHAPES = {
  sphere: { kind: "sphere", radius: 0.6 },
  cube: { kind: "box", halfExtents: vec3(0.55, 0.55, 0.55) },
  barrel: { kind: "cylinder", radius: 0.5, halfHeight: 0.65, axis: "y" },
  shot: { kind: "sphere", radius: 0.2 },
  bullet: { kind: "sphere", radius: 0.09 },
  rocket: { kind: "sphere", radius: 0.2 },
} as const satisfies Record<PropKind, Shape>;

export const PROP_MASSES: Record<PropKind, number> = {
  sphere: 25,
  cube: 40,
  barrel: 45,
  shot: 25,
  bullet: 2,
  rocket: 10,
};
/** m. The driver on foot is a capsule this wide, with its centre this high. */
export const [WALKER_RADIUS, WALKER_CENTRE] = [0.35, 0.8];
/** m between props in a drop: room for any of them to be turned any way. */
const SPACING = 2.3;

export function planOfShape(id: string, shape: Shape, mass: number, restitution = 0): PlannedBody {
  const collider = {
    ...shape,
    id,
    blockId: id,
    partId: "main",
    localTransform: IDENTITY,
    mass,
    includeInMass: true,
    sensor: false,
    restitution,
  };
  return { id, kind: "dynamic", origin: IDENTITY, colliders: [collider], sourceBlocks: [], sourceParts: [] };
}

export function planProp(kind: PropKind): PlannedBody {
  return planOfShape(kind, PROP_SHAPES[kind], PROP_MASSES[kind], kind === "sphere" ? 0.6 : 0.1);
}

/** Tumbled poses in layers above a point. */
export function layOutDrop(count: number, at: Vec3, seed: number): Transform[] {
  const random = seededRandom(seed);
  const side = Math.min(Math.ceil(Math.sqrt(count / 2)), 14);
  const across = (slot: number): number => (slot - (side - 1) / 2) * SPACING + 0.3 * (random() - 0.5);
  return Array.from({ length: count }, (_, i) => {
    const offset = vec3(across(i % side), Math.floor(i / (side * side)) * SPACING, across(Math.floor(i / side) % side));
    return transform(add(at, offset), fromEuler(random() * 6, random() * 6, random() * 6));
  });
}
