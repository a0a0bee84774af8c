import type { ColliderDesc, Shape as RapierShape } from "@dimforge/rapier3d";
import { middleOf } from "../machine/forms.js";
import type { PlannedCollider } from "../machine/plan.js";
import { facesOf } from "../machine/shape.js";
import { centreOf, sizeOf } from "../math/bounds.js";
import { between, multiply, NO_ROTATION, type Quat } from "../math/quat.js";
import { transformPoint, type Transform } from "../math/transform.js";
import { addScaled, cross, normalize, scale, sub, toTriple, UNIT, type Vec3 } from "../math/vec3.js";
import { mergeBoxes } from "./merge-boxes.js";
import type { Rapier } from "./rapier.js";

const DEFAULT_FRICTION = 0.5;
/** A compound of no more than this gains nothing from merging its boxes. */
const FEW_SHAPES = 8;
const ALL_GROUPS = 0xffff;
/** Machines take turns at the top eight collision groups, so that a tyre can ignore its own machine and no other. */
const MACHINE_GROUPS = 8;

/** Props, shots and the walker are in group 0, as a level's bodies are unless it says otherwise. */
export const LOOSE_GROUP = 1;

export function machineGroup(ordinal: number): number {
  return 0x100 << (ordinal % MACHINE_GROUPS);
}

/** Collision groups that meet everything outside one machine's group. */
export function allBut(group: number): number {
  return ((group << 16) | (ALL_GROUPS & ~group)) >>> 0;
}

// Every copy of a block shares its shape's point list.
const hulls = new WeakMap<Vec3[], RapierShape>();

function shapeOf(RAPIER: Rapier, collider: PlannedCollider): RapierShape {
  switch (collider.kind) {
    case "box":
      return new RAPIER.Cuboid(...toTriple(collider.halfExtents));
    case "sphere":
      return new RAPIER.Ball(collider.radius);
    case "capsule":
      return new RAPIER.Capsule(collider.halfHeight, collider.radius);
    case "cylinder":
      // A cylinder hops on a triangle mesh at speed; a ball has one exact contact and does not.
      return collider.tyre
        ? new RAPIER.Ball(collider.radius)
        : new RAPIER.Cylinder(collider.halfHeight, collider.radius);
    case "convexHull":
      if (!hulls.has(collider.points))
        hulls.set(
          collider.points,
          new RAPIER.ConvexPolyhedron(new Float32Array(collider.points.flatMap(toTriple)), null),
        );
      return hulls.get(collider.points)!;
    case "trimesh":
      return new RAPIER.TriMesh(
        new Float32Array(collider.vertices),
        new Uint32Array(collider.indices),
        RAPIER.TriMeshFlags.FIX_INTERNAL_EDGES,
      );
  }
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
const studsByHull = new WeakMap<Vec3[], Vec3[]>();

/**
 * Rapier makes a hull's contacts from only four corners of a face, so a hull that stands on a face with more sinks
 * through a heightfield. Small balls, flush with such a face at up to twelve of its corners, carry it.
 */
function studsOf(RAPIER: Rapier, collider: PlannedCollider): (Transform & { shape: RapierShape })[] {
  if (collider.kind !== "convexHull" || collider.sensor) return [];
  const { points, localTransform } = collider;
  const studsOn = (face: Vec3[]): Vec3[] => {
    const middle = middleOf(face);
    const outward = normalize(cross(sub(face[0], middle), sub(face[1], middle)));
    const corners = face.filter((_, i) => i % Math.ceil(face.length / 12) === 0);
    return corners.map((corner) => addScaled(corner, sub(normalize(sub(middle, corner)), outward), STUD_RADIUS));
  };
  if (!studsByHull.has(points))
    studsByHull.set(
      points,
      facesOf(points).flatMap((face) => (face.length > 4 ? studsOn(face.map((i) => points[i])) : [])),
    );
  return studsByHull.get(points)!.map((stud) => ({
    shape: new RAPIER.Ball(STUD_RADIUS),
    position: transformPoint(localTransform, stud),
    rotation: NO_ROTATION,
  }));
}

export interface ColliderBatch {
  description: ColliderDesc;
  members: PlannedCollider[];
}

/** One massless compound for each surface material. Sensors and trimeshes cannot join a compound, and stand alone. */
export function batchColliders(RAPIER: Rapier, colliders: readonly PlannedCollider[], group: number): ColliderBatch[] {
  const batches = new Map<string | number, PlannedCollider[]>();
  colliders.forEach((collider, i) => {
    const { friction, restitution, collisionGroups, solverGroups, tyre } = collider;
    if (collisionGroups === 0) return;
    const plain = (friction ?? restitution ?? collisionGroups ?? solverGroups ?? tyre) === undefined;
    const key =
      collider.sensor || collider.kind === "trimesh"
        ? i
        : plain
          ? ""
          : [friction, restitution, collisionGroups, solverGroups, tyre].join();
    if (!batches.get(key)?.push(collider)) batches.set(key, [collider]);
  });

  return [...batches.values()].map((members) => {
    const [first] = members;
    const { boxes, rest } = members.length > FEW_SHAPES ? mergeBoxes(members) : { boxes: [], rest: members };
    const shapes = [
      ...boxes.map((box) => ({
        shape: new RAPIER.Cuboid(...toTriple(scale(sizeOf(box), 0.5))),
        position: centreOf(box),
        rotation: NO_ROTATION,
      })),
      ...rest.flatMap((member) => [
        { shape: shapeOf(RAPIER, member), position: member.localTransform.position, rotation: rotationOf(member) },
        ...studsOf(RAPIER, member),
      ]),
    ];
    const description =
      shapes.length === 1
        ? new RAPIER.ColliderDesc(shapes[0].shape)
            .setTranslation(...toTriple(shapes[0].position))
            .setRotation(shapes[0].rotation)
        : RAPIER.ColliderDesc.compound(
            shapes.map(({ shape }) => shape),
            shapes.map(({ position }) => position),
            shapes.map(({ rotation }) => rotation),
          );
    description
      .setDensity(0)
      .setSensor(first.sensor)
      .setFriction(first.friction ?? DEFAULT_FRICTION)
      .setRestitution(first.restitution ?? 0)
      .setCollisionGroups(first.collisionGroups ?? (first.tyre ? allBut(group) : ((group << 16) | ALL_GROUPS) >>> 0));
    if (first.solverGroups !== undefined) description.setSolverGroups(first.solverGroups);
    return { description, members };
  });
}
