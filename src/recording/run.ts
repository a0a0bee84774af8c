import type { Spawn } from "../level/level.js";
import type { Prefab } from "../level/prefab.js";
import type { Blueprint } from "../machine/blueprint.js";
import type { InputLog } from "./input-log.js";
import type { PoseTrack } from "./pose-track.js";

/** Raise this with any change that makes old replays run differently; the challenges' solutions fail when one does. */
export const PHYSICS_VERSION = 4;

export const FIRST_REVISION = 1;
/** Characters of a driver's name. */
export const LONGEST_DRIVER = 40;

export function revisionOf(prefab: Prefab): number {
  return prefab.revision ?? FIRST_REVISION;
}

export interface RunResult {
  hash: string;
  completed: boolean;
  /** s: to the finish, if it was reached, else to the end. */
  time: number;
}

/** One run, whole: what a replay holds. */
export interface Run {
  physics: number;
  prefab: Prefab;
  /** Of the level as it was then. `prefab` is a built-in level as it is now. */
  revision: number;
  /** The sandbox as the run began. */
  terrain: object;
  spawn: Spawn;
  gravity: number;
  /** The machines that stood there before the first tick, by entrant number. Others join through the log. */
  starters: readonly Blueprint[];
  log: InputLog;
  /** By entrant number. While an entrant is away, its track holds the pose that it next or last had. */
  tracks: PoseTrack[];
  rewound: boolean;
  /** The name that its sender gave. */
  driver?: string;
  /** Of the first entrant. */
  result: RunResult;
}

/** Which version of the game made a run. Only a current one can be simulated again. */
export function ageOf({ physics, revision, prefab }: Run): "earlier" | "current" | "later" {
  const lead = physics - PHYSICS_VERSION || revision - revisionOf(prefab);
  if (lead === 0) return "current";
  return lead < 0 ? "earlier" : "later";
}

/** The machine that an entrant had when a tick began, if it was there. */
export function machineAt({ starters, log }: Run, entrant: number, tick: number): Blueprint | undefined {
  const order = log.entrants[entrant]?.lastOrderBefore(tick, "join", "leave")?.[1];
  if (!order) return starters[entrant];
  return order.type === "join" ? order.machine : undefined;
}
