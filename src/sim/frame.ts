// All that the picture, the sound, the panels and computer drivers can know of a simulation: plain data.
import type { Progress } from "../level/course.js";
import type { Blueprint } from "../machine/blueprint.js";
import type { MachinePlan } from "../machine/plan.js";
import type { Bounds } from "../math/bounds.js";
import { compose, invert, type Transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import type { Scenery } from "../terrain/scenery.js";
import type { SimulationEvent } from "./events.js";
import type { PropKind } from "./props.js";

/** A body's pose and velocity in the world. */
export interface Motion extends Transform {
  /** The centre of mass, which `velocity` belongs to. */
  centre: Vec3;
  velocity: Vec3;
  spin: Vec3;
}

/** The motions of some bodies, one after another. It may be longer than they need. */
export type Motions = Float64Array;

export const MOTION_SIZE = 16;

/** What stays the same for as long as an entrant keeps its machine. Places are in the machine's space, as built. */
export interface MachineFacts {
  blueprint: Blueprint;
  plan: MachinePlan;
  bounds: Bounds;
  /** kg, and the centre of that mass. Loose pieces are left out. */
  mass: number;
  centre: Vec3;
  forward: Vec3;
  /** The index of the seat's mount, else of one on the heaviest body. */
  seat: number;
  seatPose: Transform;
  seated: boolean;
  /** The index of the mount that each of the plan's behaviours works from. */
  behaviorMounts: readonly number[];
}

/** How a machine is divided into bodies. It is a new object whenever that changes. */
export interface BodyMap {
  bodies: readonly {
    /** Its frame in the machine's space. A fragment keeps that of the body that it broke from. */
    origin: Transform;
    /** Its centre of mass, in that frame. */
    centre: Vec3;
    isFragment: boolean;
    /** Debris that has been cleared away, and is not to be drawn. */
    retired: boolean;
  }[];
  /** The index of the body that each of the plan's mounts rides on. */
  owners: Int32Array;
}

export interface WalkerFrame {
  pose: Transform;
  velocity: Vec3;
  canBoard: boolean;
}

export interface EntrantFrame {
  facts: MachineFacts;
  map: BodyMap;
  /** In the order of the map's bodies. */
  motions: Motions;
  /** The state of each of the plan's behaviours. A machine on a pose track has none. */
  readings: Record<string, number>[];
  /** The number of blocks that have been broken off. */
  detached: number;
  progress: Progress;
  /** Present while the driver is on foot. */
  walker: WalkerFrame | undefined;
}

/** What is left of one of the level's structures. Parts are named by their indices. */
export interface Ruin {
  /** Among the level's structures. */
  index: number;
  standing: readonly number[];
  /** Each moves with the structure's own frame. */
  pieces: readonly (readonly number[])[];
}

/** The trees and boulders that are gone, by their cells, and the trees among them that still lie about. */
export interface Felled {
  cells: readonly number[];
  fallen: readonly Scenery[];
}

/** A simulation between two ticks. Its arrays are written over when it is reused, so copy what must be kept. */
export interface Frame {
  tick: number;
  /** m/s², in 32 bits. */
  gravity: number;
  damageOn: boolean;
  /** By entrant number. */
  entrants: (EntrantFrame | undefined)[];
  /** A new list whenever a prop comes or goes. */
  props: readonly PropKind[];
  propMotions: Motions;
  /** Of the level's bodies that are not fixed, in the level's order. */
  levelMotions: Motions;
  /** The tick at which each trigger first fired, by its id. */
  switches: ReadonlyMap<string, number>;
  /** A new list whenever a structure changes. One that is not in it is as built. */
  ruins: readonly Ruin[];
  /** Of all the ruins' pieces, in order. */
  pieceMotions: Motions;
  /** A new object whenever something is felled. */
  felled: Felled;
  fallenMotions: Motions;
  /** What has happened since the frame before. */
  events: readonly SimulationEvent[];
}

export const NO_RUINS: readonly Ruin[] = [];
export const NOTHING_FELLED: Felled = { cells: [], fallen: [] };

export function emptyFrame(): Frame {
  const none = new Float64Array();
  return {
    tick: 0,
    gravity: 0,
    damageOn: true,
    entrants: [],
    props: [],
    propMotions: none,
    levelMotions: none,
    switches: new Map(),
    ruins: NO_RUINS,
    pieceMotions: none,
    felled: NOTHING_FELLED,
    fallenMotions: none,
    events: [],
  };
}

export function writeMotion(motions: Motions, index: number, motion: Motion): void {
  const { position, rotation, centre, velocity, spin } = motion;
  const at = MOTION_SIZE * index;
  const writeVector = (offset: number, { x, y, z }: Vec3): void => {
    motions[at + offset] = x;
    motions[at + offset + 1] = y;
    motions[at + offset + 2] = z;
  };
  writeVector(0, position);
  writeVector(3, rotation);
  motions[at + 6] = rotation.w;
  writeVector(7, centre);
  writeVector(10, velocity);
  writeVector(13, spin);
}

function vectorAt(motions: Motions, at: number): Vec3 {
  return { x: motions[at], y: motions[at + 1], z: motions[at + 2] };
}

export function poseAt(motions: Motions, index: number): Transform {
  const at = MOTION_SIZE * index;
  const rotation = { x: motions[at + 3], y: motions[at + 4], z: motions[at + 5], w: motions[at + 6] };
  return { position: vectorAt(motions, at), rotation };
}

export function motionAt(motions: Motions, index: number): Motion {
  const at = MOTION_SIZE * index;
  const { position, rotation } = poseAt(motions, index);
  const centre = vectorAt(motions, at + 7);
  return { position, rotation, centre, velocity: vectorAt(motions, at + 10), spin: vectorAt(motions, at + 13) };
}

/** The index of the seat's body, else of the heaviest. */
export function chassisOf({ map, facts }: EntrantFrame): number {
  return map.owners[facts.seat];
}

export function chassisMotionOf(entrant: EntrantFrame): Motion {
  return motionAt(entrant.motions, chassisOf(entrant));
}

/** From the machine's space, as it was built, to where one of its bodies has taken it. */
export function machinePoseOf(entrant: EntrantFrame, body = chassisOf(entrant)): Transform {
  return compose(poseAt(entrant.motions, body), invert(entrant.map.bodies[body].origin));
}
