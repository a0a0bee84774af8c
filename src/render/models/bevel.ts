import { BufferGeometry, Float32BufferAttribute } from "three";
import { facesOf, trianglesOf } from "../../machine/shape.js";
import {
  addScaled,
  add,
  cross,
  distance,
  dot,
  length,
  normalize,
  sub,
  toTriple,
  vec3,
  type Triple,
  type Vec3,
} from "../../math/vec3.js";

/** The cosine of the sharpest angle between faces that is smoothed over. */
const GENTLE = 0.82;

/**
 * A convex solid with its edges cut back. Each face is drawn in from its edges and the hull is taken again; every
 * corner keeps its face's normal, so the cuts shade as if they were round. With `smooth`, so do faces that meet
 * at a gentle angle.
 */
export function bevelledHull(corners: Triple[], bevel: number, smooth = false): BufferGeometry {
  const points = corners.map((corner) => vec3(...corner));
  const inset: Vec3[] = [];
  const normals: Vec3[] = [];
  const faces = facesOf(points).map((face) => ({
    face,
    normal: normalize(cross(sub(points[face[1]], points[face[0]]), sub(points[face[2]], points[face[1]]))),
  }));
  const blendAt = (index: number, own: Vec3): Vec3 =>
    normalize(
      faces
        .flatMap(({ face, normal }) => (face.includes(index) && dot(normal, own) > GENTLE ? [normal] : []))
        .reduce(add),
    );
  for (const { face, normal } of faces) {
    face.forEach((index, i) => {
      const [point, before, after] = [index, face.at(i - 1)!, face[(i + 1) % face.length]].map((each) => points[each]);
      const [back, ahead] = [normalize(sub(before, point)), normalize(sub(after, point))];
      const step = Math.min(
        bevel / length(cross(back, ahead)),
        0.3 * distance(point, before),
        0.3 * distance(point, after),
      );
      inset.push(addScaled(point, add(back, ahead), step));
      normals.push(smooth ? blendAt(index, normal) : normal);
    });
  }
  const triangles = trianglesOf({ kind: "convexHull", points: inset });
  return new BufferGeometry()
    .setAttribute(
      "position",
      new Float32BufferAttribute(
        triangles.flatMap((i) => toTriple(inset[i])),
        3,
      ),
    )
    .setAttribute(
      "normal",
      new Float32BufferAttribute(
        triangles.flatMap((i) => toTriple(normals[i])),
        3,
      ),
    );
}
