import type { ColliderDesc } from "@dimforge/rapier3d";
import type { PlannedCollider } from "../../machine/plan.js";
import { groupBy } from "../../math/group.js";
import { toTriple } from "../../math/vec3.js";
import { allBut, allFrom } from "./collision-groups.js";
import type { Lump } from "./lumps.js";
import type { Rapier } from "./rapier.js";
import type { PlacedShape } from "./shapes.js";

const DEFAULT_FRICTION = 0.5;

export interface ColliderBatch {
  description: ColliderDesc;
  /** Its first member, whose material they all have. */
  sample: PlannedCollider;
  lumps: Lump[];
}

/** One massless compound for each surface material. Sensors and trimeshes cannot join a compound, and stand alone. */
export function batchColliders(RAPIER: Rapier, all: readonly Lump[], group: number): ColliderBatch[] {
  const batches = groupBy(all, ({ material }) => material);
  batches.delete(undefined);
  return [...batches.values()].map((lumps) => {
    const sample = lumps[0].solids[0].collider;
    const shapes: PlacedShape[] = [];
    for (const lump of lumps) shapes.push(...lump.shapes);
    const { sensor, friction, restitution, collisionGroups, solverGroups, tyre, cast, passesOwn } = sample;
    const description = describeShapes(RAPIER, shapes)
      .setDensity(0)
      .setSensor(sensor)
      .setFriction(friction ?? DEFAULT_FRICTION)
      .setRestitution(restitution ?? 0)
      .setCollisionGroups(collisionGroups ?? (tyre || passesOwn ? allBut(group) : allFrom(group)));
    // A tyre's core slides: grip is the tyre's own business.
    if (cast) description.setFriction(0).setFrictionCombineRule(RAPIER.CoefficientCombineRule.Min);
    if (solverGroups !== undefined) description.setSolverGroups(solverGroups);
    return { description, sample, lumps };
  });
}

function describeShapes({ ColliderDesc }: Rapier, shapes: PlacedShape[]): ColliderDesc {
  const [{ shape, position, rotation }] = shapes;
  if (shapes.length === 1) return new ColliderDesc(shape).setTranslation(...toTriple(position)).setRotation(rotation);
  return ColliderDesc.compound(
    shapes.map((each) => each.shape),
    shapes.map((each) => each.position),
    shapes.map((each) => each.rotation),
  );
}
