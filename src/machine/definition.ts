// The shape of a block definition, as written in a catalog or a block pack. docs/library.md describes each field.
import * as v from "valibot";
import {
  directionSchema,
  finite,
  identifier,
  nonNegative,
  positive,
  quatSchema,
  transformSchema,
  vec3Schema,
} from "../checks/validate.js";
import { thinHull } from "../math/thin-hull.js";
import { massShapeOf } from "./shape.js";

const size = v.object({ x: positive, y: positive, z: positive });
const round = { radius: positive, halfHeight: positive, axis: v.optional(v.picklist(["x", "y", "z"]), "y") };
const partId = v.optional(identifier);
const placed = { id: v.optional(v.string()), partId, transform: v.optional(transformSchema, {}) };
const groups = v.optional(v.pipe(finite, v.integer("must be a whole number")));

const drawn = { ...placed, materialId: v.optional(v.string()) };
const geometrySchema = v.variant("kind", [
  v.object({ kind: v.literal("box"), size, ...drawn }),
  v.object({ kind: v.literal("sphere"), radius: positive, ...drawn }),
  v.object({ kind: v.literal("capsule"), ...round, ...drawn }),
  v.object({ kind: v.literal("cylinder"), ...round, ...drawn }),
  v.object({ kind: v.literal("mesh"), meshId: identifier, ...drawn }),
]);

const solid = {
  ...placed,
  mass: v.optional(nonNegative),
  friction: v.optional(nonNegative),
  restitution: v.optional(nonNegative),
  sensor: v.optional(v.boolean(), false),
  includeInMass: v.optional(v.boolean(), true),
  collisionGroups: groups,
  solverGroups: groups,
  /** A cylinder that rolls smoothly, grips by the ground it is on and never strikes its own machine. */
  tyre: v.optional(v.boolean()),
  /** With `tyre`: only a small slippery core of it is solid, and its block's `wheel` behaviour feels for the ground. */
  cast: v.optional(v.boolean()),
  /** Left out of its body's air drag, as a wing is, whose behaviour works out its own. */
  streamlined: v.optional(v.boolean()),
  /** Its drag in water, as a share of a plain block's. A hull's is well under 1. */
  waterDrag: v.optional(nonNegative),
};
const hullPoints = v.pipe(
  v.array(vec3Schema),
  v.transform(thinHull),
  v.check(
    (points) => points.length >= 4 && massShapeOf({ kind: "convexHull", points }).volume > 1e-9,
    "must enclose a volume",
  ),
);
const inThrees = v.check((list: number[]) => list.length > 0 && list.length % 3 === 0, "must come in threes");
const colliderSchema = v.pipe(
  v.variant("kind", [
    v.object({ kind: v.literal("box"), halfExtents: size, ...solid }),
    v.object({ kind: v.literal("sphere"), radius: positive, ...solid }),
    v.object({ kind: v.literal("capsule"), ...round, ...solid }),
    v.object({ kind: v.literal("cylinder"), ...round, ...solid }),
    v.object({ kind: v.literal("convexHull"), points: hullPoints, ...solid }),
    v.object({
      kind: v.literal("trimesh"),
      vertices: v.pipe(v.array(finite), inThrees),
      indices: v.pipe(v.array(v.pipe(nonNegative, v.integer("must be a whole number"))), inThrees),
      ...solid,
    }),
  ]),
  v.check(
    (shape) => shape.kind !== "trimesh" || shape.indices.every((index) => index * 3 < shape.vertices.length),
    "has an index past its last vertex",
  ),
);

const anchorSchema = v.object({
  id: identifier,
  position: vec3Schema,
  normal: directionSchema,
  type: identifier,
  partId,
  orientation: v.optional(quatSchema),
  polarity: v.optional(v.picklist(["positive", "negative", "neutral"]), "neutral"),
  distanceThreshold: v.optional(nonNegative),
  angleToleranceDeg: v.optional(nonNegative),
  rotationSnapStepDeg: v.optional(nonNegative),
  openCheckRadius: v.optional(nonNegative),
  /** Takes other blocks, but is never the anchor that its own block is placed by. */
  passive: v.optional(v.boolean()),
});

export const inputSchema = v.object({
  action: identifier,
  scale: v.optional(finite),
  invert: v.optional(v.boolean()),
  deadzone: v.optional(nonNegative),
  clamp: v.optional(v.tuple([finite, finite])),
});

export const motorSchema = v.object({
  mode: v.picklist(["position", "velocity", "full"]),
  targetPosition: v.optional(finite, 0),
  targetVelocity: v.optional(finite, 0),
  stiffness: v.optional(nonNegative, 0),
  damping: v.optional(nonNegative, 0),
  maxForce: v.optional(nonNegative),
  input: v.optional(inputSchema),
  inputTarget: v.optional(v.picklist(["position", "velocity", "both"]), "velocity"),
});

/** What one placed block changes of its type's motor. It has no defaults, which would replace the type's own values. */
export const motorOverrideSchema = v.partial(
  v.object({
    mode: motorSchema.entries.mode,
    targetPosition: finite,
    targetVelocity: finite,
    stiffness: nonNegative,
    damping: nonNegative,
    maxForce: nonNegative,
    input: v.partial(inputSchema),
    inputTarget: v.unwrap(motorSchema.entries.inputTarget),
  }),
);

export const limitsSchema = v.pipe(
  v.object({ min: finite, max: finite }),
  v.check(({ min, max }) => min <= max, "must have min no greater than max"),
);
export const jointKindSchema = v.picklist(["fixed", "revolute", "prismatic", "spherical", "rope"]);
export const bodyKindSchema = v.picklist(["dynamic", "fixed", "kinematicPosition", "kinematicVelocity"]);

const jointSchema = v.object({
  kind: jointKindSchema,
  /** Tells a block's further joints apart. */
  name: v.optional(identifier),
  partA: identifier,
  partB: identifier,
  anchorA: v.optional(identifier),
  anchorB: v.optional(identifier),
  /** In place of the two anchors: the point, in block space, where the parts meet. */
  pivot: v.optional(vec3Schema),
  axis: v.optional(directionSchema),
  limits: v.optional(limitsSchema),
  collideConnected: v.optional(v.boolean(), false),
  /** What is on its two sides cannot pass through each other, though its own halves and what overlaps as built can. */
  stops: v.optional(v.boolean()),
  motor: v.optional(motorSchema),
});

export const propsSchema = v.optional(v.record(v.string(), v.unknown()), {});
const behaviorSchema = v.object({
  kind: identifier,
  partId,
  props: propsSchema,
  input: v.optional(inputSchema),
  /** Its `localDirection` and `localPoint` are in the space of whatever body it is on, and do not turn with the block. */
  inBodySpace: v.optional(v.boolean()),
});

/** Something that the player can tune. Its value becomes the prop of the same name in the block's behaviours. */
const settingSchema = v.union([
  v.object({
    label: identifier,
    default: finite,
    min: finite,
    max: finite,
    step: positive,
    unit: v.optional(v.string()),
  }),
  v.object({ label: identifier, default: v.string(), choices: v.array(v.string()) }),
  v.object({ label: identifier, default: v.boolean() }),
]);

/** Something that a behaviour listens to, and the action that drives it unless wiring or the player says otherwise. */
const controlSchema = v.object({
  label: identifier,
  action: v.optional(identifier),
  toggle: v.optional(v.boolean()),
  /** Further actions or keys ("key:KeyE") that add to it, with their weights. */
  also: v.optional(v.record(v.string(), finite)),
});

export const definitionSchema = v.object({
  id: identifier,
  name: identifier,
  description: v.optional(v.string()),
  category: v.optional(v.string()),
  /** What a player might want it for, such as "float" or "steer". The block bar's search reads them. */
  purposes: v.optional(v.array(v.string())),
  mass: v.optional(positive),
  /** N s: the blow that breaks a connection to it. */
  strength: v.optional(positive, 9000),
  parts: v.optional(
    v.array(
      v.object({ id: identifier, mass: v.optional(nonNegative), rigidBodyKind: v.optional(bodyKindSchema, "dynamic") }),
    ),
    [],
  ),
  geometry: v.optional(v.array(geometrySchema), []),
  colliders: v.array(colliderSchema),
  anchors: v.array(anchorSchema),
  /** Its parts are one rigid body, and only their pictures move. */
  welded: v.optional(v.boolean()),
  joint: v.optional(jointSchema),
  moreJoints: v.optional(v.array(jointSchema), []),
  behaviors: v.optional(v.array(behaviorSchema), []),
  settings: v.optional(v.record(v.string(), settingSchema), {}),
  controls: v.optional(v.record(v.string(), controlSchema), {}),
  /** It gives a signal that wires can carry to other blocks' controls. */
  output: v.optional(v.boolean()),
  /**
   * "span": it is drawn out along +Z between two anchors. "run": it is drawn out both ways along Z by whole metres, as a
   * track is. "hull": the player moves its eight corners.
   */
  form: v.optional(v.picklist(["span", "run", "hull"])),
  /** The normal of the plane that the block is alike on both sides of. +X by default. */
  symmetry: v.optional(directionSchema),
  metadata: v.optional(v.record(v.string(), v.unknown())),
});

export type BlockDefinition = v.InferInput<typeof definitionSchema>;
export type CheckedDefinition = v.InferOutput<typeof definitionSchema>;
export type Geometry = v.InferOutput<typeof geometrySchema>;
export type InputBinding = v.InferOutput<typeof inputSchema>;
export type Motor = v.InferOutput<typeof motorSchema>;
export type MotorOverride = v.InferOutput<typeof motorOverrideSchema>;
export type JointKind = v.InferOutput<typeof jointKindSchema>;
export type BodyKind = v.InferOutput<typeof bodyKindSchema>;

export type Setting = v.InferOutput<typeof settingSchema>;
