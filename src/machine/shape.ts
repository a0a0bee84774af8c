import quickHull from "quickhull3d";
import type { Bounds } from "../math/bounds.js";
import type { Support } from "../math/convex.js";
import { addOuter, type MassShape, type Symmetric } from "../math/mass.js";
import { rotate, unrotate } from "../math/quat.js";
import { minBy, square } from "../math/scalar.js";
import { transformPoint, type Transform } from "../math/transform.js";
import {
  accumulate,
  add,
  addScaled,
  AXES,
  cross,
  dot,
  normalize,
  reject,
  scale,
  sub,
  toTriple,
  UNIT,
  vec3,
  type Axis,
  type Vec3,
} from "../math/vec3.js";

export type Shape =
  | { kind: "box"; halfExtents: Vec3 }
  | { kind: "sphere"; radius: number }
  | { kind: "capsule"; radius: number; halfHeight: number; axis: Axis }
  | { kind: "cylinder"; radius: number; halfHeight: number; axis: Axis }
  | { kind: "convexHull"; points: Vec3[] }
  | { kind: "trimesh"; vertices: number[]; indices: number[] };

// Every copy of a block shares its shape's point list, so meshes are integrated once.
const meshMasses = new WeakMap<object, MassShape>();

export function massShapeOf(shape: Shape): MassShape {
  switch (shape.kind) {
    case "box": {
      const { x, y, z } = shape.halfExtents;
      return { volume: 8 * x * y * z, centre: vec3(), spread: [(x * x) / 3, (y * y) / 3, (z * z) / 3, 0, 0, 0] };
    }
    case "sphere":
      return roundMass(shape.radius, 0, "y", true);
    case "capsule":
    case "cylinder":
      return roundMass(shape.radius, shape.halfHeight, shape.axis, shape.kind === "capsule");
    default: {
      const key = shape.kind === "trimesh" ? shape.vertices : shape.points;
      let mass = meshMasses.get(key);
      if (!mass) meshMasses.set(key, (mass = meshMass(pointsOf(shape), trianglesOf(shape))));
      return mass;
    }
  }
}

/** A cylinder, with a half ball on each end when `capped`. */
function roundMass(r: number, h: number, axis: Axis, capped: boolean): MassShape {
  const tube = 2 * Math.PI * r * r * h;
  const caps = capped ? (4 / 3) * Math.PI * r * r * r : 0;
  const volume = tube + caps;
  const across = (tube * (square(r) / 4) + caps * (square(r) / 5)) / volume;
  // A half ball's centre lies 3r/8 beyond its flat face.
  const along = (tube * (square(h) / 3) + caps * (square(h) + 0.75 * h * r + square(r) / 5)) / volume;
  const [x, y, z] = AXES.map((each) => (each === axis ? along : across));
  return { volume, centre: vec3(), spread: [x, y, z, 0, 0, 0] };
}

/** Sums the signed tetrahedra from the first corner to each triangle. A mesh with no volume weighs as its corners. */
function meshMass(corners: Vec3[], triangles: number[]): MassShape {
  const points = corners.map((corner) => sub(corner, corners[0]));
  let volume = 0;
  let centre = vec3();
  let spread: Symmetric = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [points[triangles[i]], points[triangles[i + 1]], points[triangles[i + 2]]];
    const signed = dot(a, cross(b, c)) / 6;
    const all = add(add(a, b), c);
    volume += signed;
    accumulate(centre, all, signed / 4);
    for (const p of [a, b, c, all]) addOuter(spread, p, p, signed / 20);
  }
  let weight = volume;
  if (Math.abs(volume) < 1e-9) {
    [centre, spread, weight] = [vec3(), [0, 0, 0, 0, 0, 0], points.length];
    for (const p of points) {
      accumulate(centre, p);
      addOuter(spread, p, p, 1);
    }
  }
  centre = scale(centre, 1 / weight);
  addOuter(spread, centre, centre, -weight);
  return {
    volume: Math.abs(volume),
    centre: add(centre, corners[0]),
    spread: spread.map((term) => term / weight) as Symmetric,
  };
}

type MeshShape = Extract<Shape, { kind: "convexHull" | "trimesh" }>;

export function pointsOf(shape: MeshShape): Vec3[] {
  if (shape.kind === "convexHull") return shape.points;
  const { vertices } = shape;
  return Array.from({ length: vertices.length / 3 }, (_, i) =>
    vec3(vertices[3 * i], vertices[3 * i + 1], vertices[3 * i + 2]),
  );
}

/** Corner indices, three to a triangle. Empty for a hull whose points span no volume. */
export function trianglesOf(shape: MeshShape): number[] {
  if (shape.kind === "trimesh") return shape.indices;
  try {
    return quickHull(shape.points.map(toTriple)).flat();
  } catch {
    return [];
  }
}

/** A trimesh counts as its convex hull. */
export function supportOf(shape: Shape, pose: Transform): Support {
  const local = localSupportOf(shape);
  return (direction) => transformPoint(pose, local(unrotate(pose.rotation, direction)));
}

function localSupportOf(shape: Shape): Support {
  const side = (value: number): number => (value < 0 ? -1 : 1);
  switch (shape.kind) {
    case "box": {
      const { x, y, z } = shape.halfExtents;
      return (d) => vec3(side(d.x) * x, side(d.y) * y, side(d.z) * z);
    }
    case "sphere":
      return (d) => scale(normalize(d), shape.radius);
    case "capsule":
    case "cylinder":
      return (d) => {
        const outward = normalize(shape.kind === "capsule" ? d : reject(d, UNIT[shape.axis]));
        return addScaled(scale(outward, shape.radius), UNIT[shape.axis], side(d[shape.axis]) * shape.halfHeight);
      };
    default: {
      const points = pointsOf(shape);
      return (d) => minBy(points, (point) => -dot(point, d)) ?? points[0];
    }
  }
}

export function boundsOf(shape: Shape, pose: Transform): Bounds {
  if (shape.kind === "box") {
    // Most blocks are boxes, and theirs has a closed form.
    const { x, y, z } = shape.halfExtents;
    const [a, b, c] = [rotate(pose.rotation, UNIT.x), rotate(pose.rotation, UNIT.y), rotate(pose.rotation, UNIT.z)];
    const half = vec3(
      Math.abs(a.x) * x + Math.abs(b.x) * y + Math.abs(c.x) * z,
      Math.abs(a.y) * x + Math.abs(b.y) * y + Math.abs(c.y) * z,
      Math.abs(a.z) * x + Math.abs(b.z) * y + Math.abs(c.z) * z,
    );
    return { min: addScaled(pose.position, half, -1), max: add(pose.position, half) };
  }
  const support = supportOf(shape, pose);
  const reach = (sign: number): Vec3 =>
    vec3(support(vec3(sign, 0, 0)).x, support(vec3(0, sign, 0)).y, support(vec3(0, 0, sign)).z);
  return { min: reach(-1), max: reach(1) };
}

/** The flat faces of a convex hull, each as corner indices anticlockwise from outside. */
export function facesOf(points: Vec3[]): number[][] {
  return quickHull(points.map(toTriple), { skipTriangulation: true });
}
