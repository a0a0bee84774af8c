// A prefab laid out on its terrain: plain data, in world space, for the simulation and the view to read.
import type { Placed } from "../kit/placed.js";
import type { Affine } from "../math/affine.js";
import type { Plot, Point } from "../math/outline.js";
import type { Transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import type { Course, Spawn } from "./course.js";
import type { Mesh } from "./meshes.js";
import type { Ornament } from "./ornament.js";

export const PLACE_SOUNDS = [
  "none",
  "village",
  "birds",
  "harbour",
  "crowd",
  "airfield",
  "works",
  "ruin",
  "wind",
  "deep",
  "radio",
] as const;

/** m/s² */
export const GRAVITY_RANGE = [0, 30] as const;

/** In a day, and the time of day of a level that names none. */
export const [HOURS, USUAL_HOUR] = [24, 9];

export type { Spawn };

/** To and fro for ever; there once, easing in and out; or there once, at one speed. */
export const MOTIONS = ["swing", "once", "steady"] as const;

export interface Mover {
  offset: Vec3;
  spin: Vec3;
  period: number;
  phase: number;
  motion: (typeof MOTIONS)[number];
  /** The id of the trigger that starts it, or empty. */
  trigger: string;
}

/** In its body's frame. Round shapes stand along Y. */
export type LevelShape = { localTransform: Transform } & (
  | { kind: "box"; halfExtents: Vec3 }
  | { kind: "sphere"; radius: number }
  | { kind: "capsule"; radius: number; halfHeight: number; axis: "y" }
  | { kind: "cylinder"; radius: number; halfHeight: number; axis: "y" }
  | { kind: "convexHull"; points: Vec3[] }
  | { kind: "trimesh"; vertices: number[]; indices: number[] }
);

export interface LevelBody {
  id: string;
  kind: "dynamic" | "fixed" | "kinematicPosition" | "kinematicVelocity";
  pose: Transform;
  shapes: LevelShape[];
  /** 0 weighs it by its volume. */
  mass: number;
  friction: number;
  restitution: number;
  linearDamping: number;
  angularDamping: number;
  gravityScale: number;
  sensor: boolean;
  ccd: boolean;
  asleep: boolean;
  velocity: Vec3;
  spin: Vec3;
  /** As Rapier packs them: memberships above, filter below. */
  collisionGroups: number;
  solverGroups: number;
  mover?: Mover;
  /** Triggers' ids: the one that puts it back in its place, and the one before which it is not in the world. */
  appearsOn?: string;
  hiddenUntil?: string;
}

export interface LevelJoint {
  kind: "fixed" | "revolute" | "prismatic" | "spherical" | "rope" | "spring" | "generic";
  /** Body ids. With no `to`, the other end is fixed in the world. */
  from: string;
  to?: string;
  /** Where it holds `from`, and where it holds the other end. They differ only for a rope or a spring. */
  point: Vec3;
  otherPoint: Vec3;
  axis: Vec3;
  limits?: [number, number];
  length: number;
  stiffness: number;
  damping: number;
  /** For a generic joint: bits 0–2 lock sliding along its X, Y and Z, and bits 3–5 turning about them. */
  lockedAxes: number;
}

export interface Attractor {
  position: Vec3;
  range: number;
  strength: number;
  falloff: "static" | "linear" | "newtonian";
  /** Bits. */
  groups: number;
}

export interface Surface {
  color: string;
  metalness: number;
  roughness: number;
  texture?: string;
  repeat: [number, number];
}

export type Figure =
  | { type: "mesh"; mesh: Mesh; surface: Surface; smooth: boolean; glow?: number }
  | { type: "model"; filename: string; instanced: boolean }
  | { type: "text"; text: string; color: string; size: number }
  | {
      type: "light";
      kind: "spot" | "directional" | "ambient";
      color: string;
      intensity: number;
      angle: number;
      penumbra: number;
      distance: number;
    }
  | ({ type: "ornament" } & Ornament)
  /** A see-through ball: an attractor's reach. */
  | { type: "field"; color: string; opacity: number };

/** Something to draw. It rides on a body, or turns as a pickup does, or stands still. */
export type Drawable = Figure & { nodeId: string; matrix: Affine; bodyId?: string; pickupId?: string };

type Paving = "none" | "dirt" | "gravel" | "asphalt";

/** What a level asks of its ground, for the terrain to carry out. */
interface Works {
  earthworks: (Plot & { height: number; above: "ground" | "zero" | "previous"; bank: number; paving: Paving })[];
  roads: {
    points: Point[];
    closed: boolean;
    join: boolean;
    width: number;
    bank: number;
    paving: Paving;
    lines: "all" | "edges" | "none";
  }[];
}

/** Somewhere to go. A traveller arrives at its position, with its heading. */
export interface Place extends Spawn {
  sound: (typeof PLACE_SOUNDS)[number];
  /** Of its node. */
  id: string;
  y: number;
  name: string;
  icon: string;
  /** m within which one is there. */
  radius: number;
}

export interface Level {
  gravity: number;
  /** The density of the air, as a share of Earth's. */
  air: number;
  /** The time of day, if it names one. Only the picture reads it. */
  hour?: number;
  spawn: Spawn;
  /** Of its Spawn node. A machine starts on whatever is under that. */
  spawnHeight?: number;
  bodies: LevelBody[];
  structures: Placed[];
  joints: LevelJoint[];
  attractors: Attractor[];
  course: Course;
  drawables: Drawable[];
  sounds: { id: string; sound: string; on: "sensorEnter" | "collisionEnter" }[];
  cameras: { position: Vec3; fieldOfView: number }[];
  works: Works;
  places: Place[];
  /** Where each node is, and where its parent's space is, by node id. */
  nodes: Map<string, { matrix: Affine; space: Affine; pose: Transform; parentId?: string }>;
  /** What was left out, and why. */
  problems: string[];
  /** Why it can be edited but not run. */
  refusal?: string;
}
