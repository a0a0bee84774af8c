import { BufferGeometry, Float32BufferAttribute } from "three";
import { facesOf, trianglesOf } from "../../machine/shape.js";
import {
  addScaled,
  add,
  cross,
  distance,
  length,
  normalize,
  sub,
  toTriple,
  vec3,
  type Triple,
  type Vec3,
} from "../../math/vec3.js";

/**
 * A convex solid with its edges cut back. Each face is drawn in from its edges and the hull is taken again; every
 * corner keeps its face's normal, so the cuts shade as if they were round.
 */
export function bevelledHull(corners: Triple[], bevel: number): BufferGeometry {
  const points = corners.map((corner) => vec3(...corner));
  const inset: Vec3[] = [];
  const normals: Vec3[] = [];
  for (const face of facesOf(points)) {
    const normal = normalize(cross(sub(points[face[1]], points[face[0]]), sub(points[face[2]], points[face[1]])));
    face.forEach((index, i) => {
      const [point, before, after] = [index, face.at(i - 1)!, face[(i + 1) % face.length]].map((each) => points[each]);
      const [back, ahead] = [normalize(sub(before, point)), normalize(sub(after, point))];
      const step = Math.min(
        bevel / length(cross(back, ahead)),
        0.3 * distance(point, before),
        0.3 * distance(point, after),
      );
      inset.push(addScaled(point, add(back, ahead), step));
      normals.push(normal);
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
