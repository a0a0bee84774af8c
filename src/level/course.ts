// What a level asks for, and how far an entrant has got with it: plain data.
import type { Transform } from "../math/transform.js";
import type { Vec3 } from "../math/vec3.js";
import type { Circuit, Laps } from "./laps.js";
import type { Stunts } from "./stunts.js";

/** Where a machine starts. The heading is in radians about +Y from +Z. */
export interface Spawn {
  x: number;
  z: number;
  heading: number;
}

export interface Challenge {
  goal: string;
  hint: string;
  budget: number;
  /** s for gold, silver and bronze. */
  medals: [number, number, number];
  /** The most blocks for the third star. With 0, that star is for the gold time. */
  par: number;
  /** s after which the run is lost, or 0. */
  limit: number;
  /** No key reaches the machine. */
  logicOnly: boolean;
  /** The machine may be repaired and set upright. */
  repairs: boolean;
  /** The beginnings of the ids of blocks that may not be used. */
  bans: string[];
  /** The machine that it opens on: a preset, or one of the campaign's. */
  suggests: string;
}

export interface Objective {
  id: string;
  position: Vec3;
}

export interface Checkpoint extends Objective {
  /** Its node's id. After the first lap of a race, `id` has the lap added. */
  gate: string;
  order: number;
  radius: number;
  /** The unit vector through it. */
  facing: Vec3;
}

/** A box or a drum that stands on its pose. */
export interface Zone {
  id: string;
  /** In the frame of its body, if it rides on one that moves. */
  pose: Transform;
  bodyId?: string;
  size: Vec3;
  round: boolean;
}

export interface Goal extends Objective {
  cargo: string[];
  hold: number;
  /** One that rides on a body has this in place of a sensor. */
  zone?: Zone;
}

/** Some things that a rule speaks of. */
export interface Group {
  /** The entrant that is being judged. */
  player: boolean;
  /** Entrant numbers. */
  rivals: number[];
  /** Ids of the level's bodies. */
  bodies: string[];
  /** Indices among the level's structures. */
  structures: number[];
  /** Indices among the course's triggers. */
  triggers: number[];
}

export const MEASURES = [
  "inside",
  "outside",
  "weight",
  "distance",
  "touching",
  "damage",
  "broken",
  "speed",
  "height",
  "tilt",
  "jolt",
  "seconds",
  "score",
  "place",
  "checkpoints",
  "pickups",
  "airtime",
  "flips",
  "shots",
  "repairs",
  "fired",
  "since",
] as const;
export type Measure = (typeof MEASURES)[number];

export interface Condition {
  measure: Measure;
  of: Group;
  /** The other side of a distance or a touch. */
  to: Group;
  zone?: Zone;
  is: "atLeast" | "atMost";
  amount: number;
}

export const EFFECTS = ["switch", "task", "bonus", "spoil", "lose"] as const;

/** It fires when all its conditions have held for `hold` s. */
export interface Trigger {
  id: string;
  conditions: Condition[];
  does: (typeof EFFECTS)[number];
  /** What the player is told: the task, the bonus, or why the run is lost. */
  label: string;
  hold: number;
  points: number;
  /** It fires again, once its conditions have failed in between. */
  repeats: boolean;
  /** A task or a bonus counts only if it still holds at the finish. */
  lasting: boolean;
  /** The panel shows its first condition's reading. */
  gauge: boolean;
}

export const TASKS = ["race", "follow", "ram", "chase", "flee", "shoot", "ball", "park"] as const;
export const SKILLS = ["easy", "normal", "hard"] as const;

/** A machine that the computer drives. The level's rival k is entrant k + 1. */
export interface Rival {
  id: string;
  name: string;
  start: Spawn;
  /** A preset, or one of the campaign's machines. */
  machine: string;
  /** A machine's file, which wins over `machine`. */
  design?: object;
  paint: string;
  task: (typeof TASKS)[number];
  skill: (typeof SKILLS)[number];
  /** What it rams, chases, flees, shoots or pushes: the nearest of these. */
  target: Group;
  /** Ids, or empty: the route that it keeps to, the zone that it pushes a ball into, and the trigger that it waits for. */
  route: string;
  goal: string;
  trigger: string;
  /** m/s that it keeps under, or 0. */
  pace: number;
  /** % of its blocks lost, at which it is out. Under 100, lying overturned puts it out too. */
  wreckedAt: number;
}

/** A line for computer drivers. They pass through its points, on a smooth curve. */
export interface Route {
  id: string;
  points: Vec3[];
  closed: boolean;
  width: number;
}

export interface Race {
  laps: number;
  /** The worst place that still wins, or 0. */
  place: number;
}

/** The last machine in it wins. */
export interface Arena {
  zone: Zone;
  /** % of its blocks lost, and s overturned or standing still, at which a machine is out. With 0 s it never is. */
  damage: number;
  overturned: number;
  stalled: number;
}

/** Points: to win, for a second in the air, a flip or a spin, a cubic metre smashed, and a pickup. */
export type Scoring = Record<"needed" | "air" | "flip" | "smash" | "pickup", number>;

/** It is won when all of it has been done. */
export interface Course {
  challenge?: Challenge;
  /** To be passed in this order. In a race they are listed once for each lap. */
  checkpoints: Checkpoint[];
  pickups: (Objective & { required: boolean })[];
  /** Bodies that must come down below a height. */
  targets: (Objective & { below: number })[];
  /** Zones that must all be held at once, after the rest: by the machine, or by any of some bodies. */
  goals: Goal[];
  /** The jolt, in m/s, that each fragile body can take. */
  fragile: Map<string, number>;
  zones: Zone[];
  triggers: Trigger[];
  rivals: Rival[];
  routes: Route[];
  circuit?: Circuit;
  race?: Race;
  arena?: Arena;
  scoring?: Scoring;
  /** s for which every machine is held at the start. The run's clock starts after it. */
  countdown: number;
  /** The opening look at the goal. */
  overview?: { from: Vec3; to: Vec3 };
}

export interface TriggerState {
  /** Times that it has fired, and the second at which it last did. */
  count: number;
  firedAt?: number;
  /** s at which its conditions came to hold. */
  since?: number;
  /** They have held for long enough, and still do. */
  on: boolean;
  /** Of its first condition, to a tenth. */
  reading: number;
}

export type Outcome = { place?: number } & ({ won: true; seconds: number } | { won: false; reason: string });

/** Never changed: each step makes a new one. Times are in seconds of the run's clock. */
export interface Progress {
  done: readonly { id: string; kind: "checkpoint" | "pickup" | "target" }[];
  /** When every goal came to be held. */
  heldSince?: number;
  laps?: Laps;
  /** In the order of the course's triggers. */
  triggers?: readonly TriggerState[];
  score?: number;
  stunts?: Stunts;
  shots?: number;
  /** Times that it has been repaired or set upright. */
  repairs?: number;
  /** Where it can be put out: when it was last upright, and when and where it last moved. */
  alive?: { uprightAt: number; movedAt: number; spot: Vec3 };
  /** Set at a win, on a course that has a bonus. */
  bonus?: boolean;
  outcome?: Outcome;
}

export function emptyCourse(): Course {
  return {
    checkpoints: [],
    pickups: [],
    targets: [],
    goals: [],
    fragile: new Map(),
    zones: [],
    triggers: [],
    rivals: [],
    routes: [],
    countdown: 0,
  };
}

/** The level's own rival that has an entrant number, if one does. */
export function rivalOf({ rivals }: Course, entrant: number): Rival | undefined {
  return rivals[entrant - 1];
}
