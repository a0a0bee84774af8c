import { affineOf, chain, determinant, isSquare, mapPoint, rotationOf, scaleOf, type Affine } from "../math/affine.js";
import { centreOf, emptyBounds, growBounds, sizeOf } from "../math/bounds.js";
import { thinHull } from "../math/thin-hull.js";
import { IDENTITY, transform } from "../math/transform.js";
import { scale, stretch, toTriple, vec3, type Vec3 } from "../math/vec3.js";
import type { LevelShape } from "./level.js";
import { cornersOf, PRIMITIVES, type Mesh } from "./meshes.js";

export const FITS = ["auto", "cuboid", "ball", "hull", "trimesh", "capsule", "cylinder", "cone"] as const;
export type Fit = (typeof FITS)[number];

/** m. A flat mesh gets a collider this thick. */
const THINNEST = 0.02;
const alike = (a: number, b: number): boolean => Math.abs(a - b) < 1e-3 * Math.max(a, b);

/** A mesh repeats its corners along seams, and Rapier makes a broken hull of points that all but coincide. */
function distinct(points: Vec3[]): Vec3[] {
  return [
    ...new Map(
      points.map((point) => [
        toTriple(point)
          .map((metres) => Math.round(metres * 1e4))
          .join(),
        point,
      ]),
    ).values(),
  ];
}

// A model that stands in a level many times has one mesh.
const hullPoints = new WeakMap<Mesh, Vec3[]>();

function hullPointsOf(mesh: Mesh, corners: Vec3[]): Vec3[] {
  if (!hullPoints.has(mesh)) hullPoints.set(mesh, thinHull(distinct(corners)));
  return hullPoints.get(mesh)!;
}

/**
 * A collider for a mesh that `placing` puts into its body's frame. Rapier's shapes cannot be sheared or squashed, so
 * where the placing does that to one, it becomes the hull of what it has been turned into.
 */
export function fitCollider(mesh: Mesh, placing: Affine, asked: Fit, fixed: boolean): LevelShape {
  const corners = cornersOf(mesh);
  const bounds = emptyBounds();
  for (const corner of corners) growBounds(bounds, corner);
  const own = sizeOf(bounds);
  const flat = Math.min(own.x, own.y, own.z) < THINNEST;
  let fit = asked === "auto" ? (mesh.primitive ?? (fixed ? "trimesh" : "hull")) : asked;
  if (fit === "hull" && flat) fit = "cuboid";

  if (fit === "trimesh") {
    const { indices } = mesh;
    // A mirrored mesh would be inside out.
    const wound = determinant(placing) < 0 ? indices.map((_, i) => indices[i + [0, 1, -1][i % 3]]) : indices;
    return {
      kind: "trimesh",
      vertices: corners.flatMap((corner) => toTriple(mapPoint(placing, corner))),
      indices: wound,
      localTransform: IDENTITY,
    };
  }
  if (fit === "hull")
    return {
      kind: "convexHull",
      points: hullPointsOf(mesh, corners).map((corner) => mapPoint(placing, corner)),
      localTransform: IDENTITY,
    };

  const size = vec3(...toTriple(own).map((side) => Math.max(side, THINNEST)));
  const half = scale(stretch(size, scaleOf(placing)), 0.5);
  const localTransform = transform(mapPoint(placing, centreOf(bounds)), rotationOf(placing));
  if (isSquare(placing)) {
    if (fit === "cuboid") return { kind: "box", halfExtents: half, localTransform };
    const even = scaleOf(placing);
    if (fit === "ball" && alike(even.x, even.y) && alike(even.x, even.z))
      return { kind: "sphere", radius: Math.max(half.x, half.y, half.z), localTransform };
    const radius = Math.max(half.x, half.z);
    if (fit === "cylinder" && alike(even.x, even.z))
      return { kind: "cylinder", axis: "y", radius, halfHeight: half.y, localTransform };
    if (fit === "capsule" && alike(even.x, even.z))
      return { kind: "capsule", axis: "y", radius, halfHeight: Math.max(half.y - radius, 1e-3), localTransform };
  }
  const unit = {
    cuboid: PRIMITIVES.box(),
    ball: PRIMITIVES.sphere(0.5, 16, 8),
    cone: PRIMITIVES.cylinder(0, 0.5),
    cylinder: PRIMITIVES.cylinder(0.5, 0.5),
    capsule: PRIMITIVES.cylinder(0.5, 0.5),
  }[fit];
  return fitCollider(unit, chain(placing, affineOf(transform(centreOf(bounds)), size)), "hull", fixed);
}
