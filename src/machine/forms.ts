import { runOf, withRun } from "./run-form.js";
// Blocks whose size or shape the player sets.
import { MassSum } from "../math/mass.js";
import { facing } from "../math/quat.js";
import { IDENTITY, transform } from "../math/transform.js";
import {
  add,
  AXES,
  cross,
  distance,
  dot,
  length,
  normalize,
  scale,
  sub,
  toTriple,
  vec3,
  type Vec3,
} from "../math/vec3.js";
import { type Anchor, type BlockType, resolveBlockType } from "./block-type.js";
import { massShapeOf } from "./shape.js";

/** m */
export const SPAN_RANGE = [0.25, 40] as const;
/** m from the block's origin, along each axis. */
const CORNER_REACH = 8;
/** m. Thinner than this, a hull is a sliver that physics cannot hold. */
const THINNEST = 0.05;

export const CUBE_CORNERS: Vec3[] = [0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
  vec3((i & 1) - 0.5, ((i >> 1) & 1) - 0.5, (i >> 2) - 0.5),
);

/** Corner indices of each face, anticlockwise from outside, by the id of the face's anchor. */
export const HULL_FACES: Record<string, number[]> = {
  xp: [1, 3, 7, 5],
  xn: [0, 4, 6, 2],
  yp: [2, 6, 7, 3],
  yn: [0, 1, 5, 4],
  zp: [4, 5, 7, 6],
  zn: [0, 2, 3, 1],
};

export function middleOf(points: Vec3[]): Vec3 {
  return scale(points.reduce(add), 1 / points.length);
}

/** Why these corners cannot be a block, if they cannot. */
export function faultOfCorners(corners: Vec3[]): string | undefined {
  if (corners.length !== CUBE_CORNERS.length) return "it needs eight corners";
  if (corners.some((corner) => AXES.some((axis) => Math.abs(corner[axis]) > CORNER_REACH)))
    return `a corner is more than ${CORNER_REACH} m out`;
  const shape = massShapeOf({ kind: "convexHull", points: corners });
  const total = new MassSum();
  total.add(shape, 1, IDENTITY);
  // For a slab of unit mass and thickness t, the two smaller moments exceed the largest by t²/6.
  const [a, b, c] = toTriple(total.total().inertia).sort((x, y) => x - y);
  return shape.volume < 1e-4 || 6 * (a + b - c) < THINNEST * THINNEST ? "it would be flat" : undefined;
}

/** An anchor stays on the grid while its face still passes through it, and otherwise moves to the face's middle. */
function followFace(anchor: Anchor, corners: Vec3[]): Anchor[] {
  const face = HULL_FACES[anchor.id]?.map((i) => corners[i]);
  if (!face) return [anchor];
  const area = cross(sub(face[2], face[0]), sub(face[3], face[1]));
  if (length(area) < 1e-3) return [];
  const middle = middleOf(face);
  const normal = scale(normalize(area), dot(area, sub(middle, middleOf(corners))) < 0 ? -1 : 1);
  const inside = face.every(
    (corner, i) => dot(cross(sub(face[(i + 1) % 4], corner), sub(anchor.position, corner)), area) > -1e-6,
  );
  const stays =
    inside && Math.abs(dot(sub(anchor.position, middle), normal)) < 1e-6 && distance(normal, anchor.normal) < 1e-6;
  return [stays ? anchor : { ...anchor, position: middle, normal, orientation: facing(normal) }];
}

function withCorners(type: BlockType, corners: Vec3[]): BlockType {
  const [solid] = type.colliders;
  const hull = { ...solid, kind: "convexHull" as const, points: corners };
  const mass = (type.mass * massShapeOf(hull).volume) / massShapeOf(solid).volume;
  return resolveBlockType({
    ...type,
    parts: [],
    mass,
    colliders: [{ ...hull, partId: undefined, mass }],
    anchors: type.anchors.flatMap((anchor) => followFace(anchor, corners)),
  });
}

/** A span block is defined 1 m long, from its origin along +Z. */
function withLength(type: BlockType, metres: number): BlockType {
  const longer = (point: Vec3): Vec3 => ({ ...point, z: point.z * metres });
  const colliders = type.colliders.map((solid) => ({
    ...solid,
    ...("halfHeight" in solid && { halfHeight: solid.halfHeight * metres }),
    mass: solid.mass * metres,
    transform: transform(longer(solid.transform.position)),
  }));
  const anchors = type.anchors.map((anchor) => ({ ...anchor, position: longer(anchor.position) }));
  return { ...resolveBlockType({ ...type, parts: [], colliders, anchors }), stretched: { from: type, by: metres - 1 } };
}

/** Blocks of one shape share one type, and so one mesh. */
const formed = new WeakMap<BlockType, Map<string, BlockType>>();
const MOST_FORMS = 4096;

export function formType(
  type: BlockType,
  { length: metres, corners }: { length?: number; corners?: Vec3[] },
): BlockType {
  const form = type.form === "hull" ? corners : type.form === "run" ? Math.round(metres ?? runOf(type)) : metres;
  if (form === undefined || type.parts[0].id !== "main" || type.parts.length > 1) return type;
  const known = formed.get(type) ?? new Map<string, BlockType>();
  const key = JSON.stringify(form);
  if (known.size >= MOST_FORMS) known.clear();
  const drawOut = type.form === "run" ? withRun : withLength;
  if (!known.has(key))
    formed.set(type, known.set(key, typeof form === "number" ? drawOut(type, form) : withCorners(type, form)));
  return known.get(key)!;
}
