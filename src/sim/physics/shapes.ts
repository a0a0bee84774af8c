import type { Shape as RapierShape } from "@dimforge/rapier3d";
import { middleOf } from "../../machine/forms.js";
import type { PlannedCollider } from "../../machine/plan.js";
import { facesOf } from "../../machine/shape.js";
import { between, multiply, NO_ROTATION, type Quat } from "../../math/quat.js";
import { transformPoint, type Transform } from "../../math/transform.js";
import { addScaled, cross, distance, dot, normalize, sub, toTriple, UNIT, ZERO, type Vec3 } from "../../math/vec3.js";
import type { Rapier } from "./rapier.js";

/** Of a cast tyre's radius. */
export const CORE_SHARE = 0.7;

/** In the body's frame. */
export interface PlacedShape extends Transform {
  shape: RapierShape;
}

/** What a planned collider is to Rapier. */
export function shapesOf(RAPIER: Rapier, collider: PlannedCollider): PlacedShape[] {
  return [
    { shape: shapeOf(RAPIER, collider), position: collider.localTransform.position, rotation: rotationOf(collider) },
    ...studsOf(RAPIER, collider),
  ];
}

// Every copy of a block shares its shape's point list.
const hulls = new WeakMap<Vec3[], RapierShape>();

/** Rapier works a hull out anew for each use. One taken out of a compound is only a reference, so this keeps one there. */
function sharedHull(RAPIER: Rapier, points: Vec3[]): RapierShape {
  const hull = new RAPIER.ConvexPolyhedron(new Float32Array(points.flatMap(toTriple)), null);
  const keeper = new RAPIER.Compound([hull], [ZERO], [NO_ROTATION]).intoRaw();
  hull.intoRaw = () => keeper.compoundShape(0)!;
  return hull;
}

function shapeOf(RAPIER: Rapier, collider: PlannedCollider): RapierShape {
  switch (collider.kind) {
    case "box":
      return new RAPIER.Cuboid(...toTriple(collider.halfExtents));
    case "sphere":
      return new RAPIER.Ball(collider.radius);
    case "capsule":
      return new RAPIER.Capsule(collider.halfHeight, collider.radius);
    case "cylinder":
      if (collider.cast) return coreOf(RAPIER, collider.radius, collider.halfHeight);
      // A cylinder hops on a triangle mesh at speed; a ball has one exact contact and does not.
      return collider.tyre
        ? new RAPIER.Ball(collider.radius)
        : new RAPIER.Cylinder(collider.halfHeight, collider.radius);
    case "convexHull":
      if (!hulls.has(collider.points)) hulls.set(collider.points, sharedHull(RAPIER, collider.points));
      return hulls.get(collider.points)!;
    case "trimesh":
      return new RAPIER.TriMesh(
        new Float32Array(collider.vertices),
        new Uint32Array(collider.indices),
        RAPIER.TriMeshFlags.FIX_INTERNAL_EDGES,
      );
  }
}

/** The solid part of a cast tyre, which takes what is too hard for the tyre, and blows from the side. */
function coreOf(RAPIER: Rapier, radius: number, halfWidth: number): RapierShape {
  const rim = 0.4 * Math.min(halfWidth, radius);
  return new RAPIER.RoundCylinder(halfWidth - rim, CORE_SHARE * radius - rim, rim);
}

/** Rapier's capsules and cylinders stand along Y. */
function rotationOf(collider: PlannedCollider): Quat {
  const { rotation } = collider.localTransform;
  return "axis" in collider && collider.axis !== "y"
    ? multiply(rotation, between(UNIT.y, UNIT[collider.axis]))
    : rotation;
}

/** m */
const STUD_RADIUS = 0.03;
/** The sine of the angle below which a line counts as running along a face. */
const PARALLEL = 1e-6;
const studsByHull = new WeakMap<Vec3[], Vec3[]>();

/**
 * Rapier makes a hull's contacts from only four corners of a face, so a hull that stands on a face with more sinks
 * through a heightfield. Small balls, flush with such a face at up to twelve of its corners, carry it.
 */
function studsOf(RAPIER: Rapier, collider: PlannedCollider): PlacedShape[] {
  if (collider.kind !== "convexHull" || collider.sensor) return [];
  const { points, localTransform } = collider;
  if (!studsByHull.has(points)) studsByHull.set(points, placeStuds(points));
  return studsByHull.get(points)!.map((stud) => ({
    shape: new RAPIER.Ball(STUD_RADIUS),
    position: transformPoint(localTransform, stud),
    rotation: NO_ROTATION,
  }));
}

function placeStuds(points: Vec3[]): Vec3[] {
  const faces = facesOf(points).map((indices) => {
    const corners = indices.map((i) => points[i]);
    const middle = middleOf(corners);
    return { corners, middle, outward: normalize(cross(sub(corners[0], middle), sub(corners[1], middle))) };
  });
  return faces.flatMap(({ corners, middle, outward }) => {
    if (corners.length <= 4) return [];
    const chosen = corners.filter((_, i) => i % Math.ceil(corners.length / 12) === 0);
    return chosen.map((corner) => {
      const start = addScaled(corner, outward, -STUD_RADIUS);
      const inward = normalize(sub(middle, corner));
      // The sharper the corner, the further the ball must slide in to clear the faces that meet there.
      const slides = faces.map((face) => {
        const closing = -dot(inward, face.outward);
        return closing > PARALLEL ? (dot(sub(start, face.middle), face.outward) + STUD_RADIUS) / closing : 0;
      });
      return addScaled(start, inward, Math.min(Math.max(...slides), distance(corner, middle)));
    });
  });
}
