import type { Spawn } from "../level/level.js";
import type { Prefab } from "../level/prefab.js";
import type { InputLog } from "./input-log.js";
import type { PoseTrack } from "./pose-track.js";

/** Raise this with any change that makes old replays run differently; the challenges' solutions fail when one does. */
export const PHYSICS_VERSION = 2;

export interface RunResult {
  hash: string;
  completed: boolean;
  /** s: to the finish, if it was reached, else to the end. */
  time: number;
}

/** One run, but for its machine. */
export interface Run {
  physics: number;
  prefab: Prefab;
  /** The sandbox as the run began. */
  terrain: object;
  spawn: Spawn;
  gravity: number;
  log: InputLog;
  track: PoseTrack;
  rewound: boolean;
  result: RunResult;
}
