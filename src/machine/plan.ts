import type { Bounds } from "../math/bounds.js";
import type { Transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import type { BodyKind, Geometry, InputBinding, JointKind, Motor } from "./definition.js";
import type { ControlChoice } from "./graph-schema.js";
import { boundsOf, type Shape } from "./shape.js";

/** Where a control's value comes from: a wire, else keys, else a weighted sum of actions. */
export interface Control extends Omit<ControlChoice, "action"> {
  mix: Record<string, number>;
  /** The player named its action, so wiring leaves it alone. */
  chosen?: boolean;
  /** More actions and their weights, for a joint that has been given keys of its own. They do not count `BY_HAND`. */
  forPrograms?: Record<string, number>;
}

export interface PartRef {
  blockId: string;
  partId: string;
}

export type PlannedCollider = Shape &
  PartRef & {
    id: string;
    localTransform: Transform;
    /** @internal The index of its part among the plan's mounts. */
    mount?: number;
    /** @internal Its part is what makes the body fixed or kinematic. */
    anchored?: boolean;
    mass: number;
    includeInMass: boolean;
    sensor: boolean;
    friction?: number;
    restitution?: number;
    collisionGroups?: number;
    solverGroups?: number;
    tyre?: boolean;
    cast?: boolean;
    /** @internal It touches nothing of its own machine. */
    passesOwn?: boolean;
    streamlined?: boolean;
    /** @internal */
    waterDrag?: number;
  };

/** @internal What holds two parts of one body together: a connection, or the two sides of a braced joint. */
export interface Link {
  /** Indices among the plan's mounts. */
  a: number;
  b: number;
  /** In the space of `a`'s block. */
  point: Vec3;
  /** N s */
  strength: number;
}

export interface PlannedBody {
  id: string;
  kind: BodyKind;
  /** The body's frame in the machine's space: unrotated, at its centre of mass. */
  origin: Transform;
  colliders: PlannedCollider[];
  sourceBlocks: string[];
  sourceParts: PartRef[];
  /** @internal */
  links?: Link[];
}

export interface PlannedJoint {
  id: string;
  blockId: string;
  kind: JointKind;
  bodyAId: string;
  bodyBId: string;
  localAnchorA: Vec3;
  localAnchorB: Vec3;
  localAxisA: Vec3;
  localAxisB: Vec3;
  limits?: { min: number; max: number };
  collideConnected: boolean;
  stops?: boolean;
  /** @internal The indices of its two parts among the plan's mounts. */
  mounts?: [number, number];
  motor?: Motor;
  controls?: Record<string, Control>;
}

/** Where one part of one block rides. `localTransform` takes block space to the body's. */
export interface PlannedMount extends PartRef {
  id: string;
  blockTypeId: string;
  bodyId: string;
  localTransform: Transform;
  geometry: Geometry[];
}

export interface PlannedBehavior extends PartRef {
  id: string;
  kind: string;
  blockTypeId: string;
  bodyId: string;
  props: Record<string, unknown>;
  input?: InputBinding;
  controls?: Record<string, Control>;
}

export interface Diagnostic {
  /** A plan with an error lacks something that the graph asks for, and is not run. */
  level: "error" | "warning";
  code: string;
  message: string;
  blockIds: string[];
}

export interface MachinePlan {
  bodies: PlannedBody[];
  joints: PlannedJoint[];
  mounts: PlannedMount[];
  behaviors: PlannedBehavior[];
  diagnostics: Diagnostic[];
}

export function mountIdOf({ blockId, partId }: PartRef): string {
  return `mount:${blockId}::${partId}`;
}

export function jointIdOf(blockId: string, name?: string): string {
  return name === undefined ? `joint:${blockId}` : `joint:${blockId}::${name}`;
}

export function hasOneAxis({ kind }: { kind: JointKind }): boolean {
  return kind === "revolute" || kind === "prismatic";
}

export function massOf(body: PlannedBody): number {
  let mass = 0;
  for (const collider of body.colliders) if (collider.includeInMass) mass += collider.mass;
  return mass;
}

/** In the body's frame. */
export function boundsOfCollider(collider: PlannedCollider): Bounds {
  return boundsOf(collider, collider.localTransform);
}
