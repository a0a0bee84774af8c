// Where a model lies flat against whatever is joined to it. It is read from the triangles, so no model has to say.
import { Box3, Triangle, Vector3, type BufferAttribute, type BufferGeometry } from "three";
import type { Anchor, BlockType } from "../../machine/block-type.js";
import { rotate, unrotate } from "../../math/quat.js";
import { cross, dot, sub, UNIT, type Vec3 } from "../../math/vec3.js";
import { geometryOf } from "./block-geometry.js";
import { SURFACE } from "./model.js";

/** m from an anchor to the sides of the squares that are tried: a metre face within each usual bevel, and a socket. */
const SQUARES = [0.5, 0.47, 0.45, 0.44, 0.28];
/** m: the least square that counts as a whole face. */
const WHOLE_FACE = 0.44;
/** m that a socket may stand off its face. */
const RELIEF = 0.01;
/** m of rounding error. */
const SLACK = 1e-3;
/** Where a square is probed for holes, along each side. */
const PROBES = [-1, -0.66, -0.33, 0, 0.33, 0.66, 1];

/** The surface of a model round one of its anchors. */
export interface Flat {
  position: Vec3;
  normal: Vec3;
  /** Along one side of the square. */
  tangent: Vec3;
  /** m to the sides of the largest square that the model fills here, or 0. */
  square: number;
  /** Whether any of that square is see-through, and whether any is painted, which a glass finish makes so. */
  clear: boolean;
  painted: boolean;
  /** Each triangle that lies here, with the square that would hide it. */
  triangles: Map<number, number>;
}

export interface Flats {
  list: Flat[];
  /** The model is a box of whole faces, so with all of them covered nothing of it shows. */
  closed: boolean;
}

const known = new WeakMap<BufferGeometry, Flats>();

export function flatsOf(type: BlockType): Flats {
  if (type.stretched) return { list: [], closed: false };
  const model = geometryOf(type);
  let flats = known.get(model);
  if (flats) return flats;
  const list = type.anchors.map((anchor) => findFlat(model, anchor)).filter(({ triangles }) => triangles.size > 0);
  const { x, y, z } = new Box3()
    .setFromBufferAttribute(model.attributes.position as BufferAttribute)
    .expandByScalar(-RELIEF)
    .getSize(new Vector3());
  const wholeFaces = list.filter(({ square }) => square >= WHOLE_FACE).length;
  const closed = type.parts.length === 1 && wholeFaces >= Math.max(6, 2 * (x * y + y * z + z * x));
  known.set(model, (flats = { list, closed }));
  return flats;
}

function findFlat(model: BufferGeometry, { position: centre, normal, orientation }: Anchor): Flat {
  const { position, finish, tint, surface } = model.attributes;
  const tangent = rotate(orientation, Math.abs(unrotate(orientation, normal).x) < 0.5 ? UNIT.x : UNIT.y);
  const across = cross(normal, tangent);
  const point = new Vector3();
  const offsetOf = (i: number): Vec3 => sub(point.fromBufferAttribute(position, i), centre);
  const liesHere = (i: number): boolean => finish.getX(i) === 0 && Math.abs(dot(offsetOf(i), normal)) < RELIEF;
  const flatten = (i: number): Vector3 => new Vector3(dot(offsetOf(i), tangent), dot(offsetOf(i), across), 0);

  const triangles = new Map<number, number>();
  const skin: { first: number; outline: Triangle }[] = [];
  for (let first = 0; first < position.count; first += 3) {
    if (!liesHere(first) || !liesHere(first + 1) || !liesHere(first + 2)) continue;
    const corners = [first, first + 1, first + 2].map(flatten);
    const outline = new Triangle(...corners);
    if (outline.getNormal(point).z <= 0) continue;
    triangles.set(first / 3, Math.max(...corners.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)])) - SLACK);
    if (surface.getX(first) !== SURFACE.socket) skin.push({ first, outline });
  }
  // The probes are a little askew, so that none falls on the diagonal between two triangles.
  const fills = (half: number): boolean =>
    PROBES.every((u) =>
      PROBES.every((v) => {
        point.set(u * (half - SLACK) + SLACK / 7, v * (half - SLACK) + SLACK / 3, 0);
        return skin.some(({ outline }) => outline.containsPoint(point));
      }),
    );
  return {
    position: centre,
    normal,
    tangent,
    square: SQUARES.find(fills) ?? 0,
    clear: skin.some(({ first }) => surface.getX(first) === SURFACE.clear),
    painted: skin.some(({ first }) => tint.getW(first) > 0),
    triangles,
  };
}
