import { normalizeQuat, quat } from "../math/quat.js";
import { clamp } from "../math/scalar.js";
import type { Transform } from "../math/transform.js";
import { vec3 } from "../math/vec3.js";
import type { Spawn } from "./level.js";
import type { Prefab } from "./prefab.js";
import type { Order, TickInput } from "./tick-input.js";

/** Raise this with any change that makes old replays run differently; the challenges' solutions fail when one does. */
export const PHYSICS_VERSION = 2;

/** Ticks between the poses of a track: six a second. */
export const POSE_TICKS = 20;
/** A track's steps to the metre, and to a quaternion's unit. */
const [POSITION_STEPS, ROTATION_STEPS] = [32, 256];

/** x, y, z and the quaternion, in whole steps. */
export type PoseTrack = number[][];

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

/** Every tick's input, stored only where it changes. */
export class InputLog {
  ticks = 0;
  actions: [tick: number, actions: TickInput["actions"]][] = [];
  orders: [tick: number, order: Order][] = [];

  static from({ ticks, actions, orders }: Pick<InputLog, "ticks" | "actions" | "orders">): InputLog {
    return Object.assign(new InputLog(), { ticks, actions, orders });
  }

  get trackLength(): number {
    return Math.floor(this.ticks / POSE_TICKS) + 1;
  }

  append({ actions, orders = [] }: TickInput): void {
    const last = this.actions.at(-1)?.[1] ?? {};
    const differs = (a: typeof last, b: typeof last): boolean =>
      Object.keys(a).some((name) => a[name] !== (b[name] ?? 0));
    if (last !== actions && (differs(actions, last) || differs(last, actions))) {
      const held = Object.entries(actions).filter(([, value]) => value !== 0);
      this.actions.push([this.ticks, Object.fromEntries(held.sort(([a], [b]) => (a < b ? -1 : 1)))]);
    }
    for (const order of orders) this.orders.push([this.ticks, order]);
    this.ticks++;
  }

  inputAt(tick: number): TickInput {
    const orders = this.orders.slice(countBefore(this.orders, tick), countBefore(this.orders, tick + 1));
    return {
      actions: this.actions[countBefore(this.actions, tick + 1) - 1]?.[1] ?? {},
      orders: orders.map(([, order]) => order),
    };
  }

  upTo(ticks: number): InputLog {
    return InputLog.from({
      ticks,
      actions: this.actions.slice(0, countBefore(this.actions, ticks)),
      orders: this.orders.slice(0, countBefore(this.orders, ticks)),
    });
  }

  truncate(ticks: number): void {
    Object.assign(this, this.upTo(ticks));
  }
}

/** By binary search, in entries that are in order. */
function countBefore(entries: [number, unknown][], tick: number): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle][0] < tick) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function packPose({ position: p, rotation: q }: Transform): number[] {
  return [p.x, p.y, p.z, q.x, q.y, q.z, q.w].map(
    (value, i) => Math.round(value * (i < 3 ? POSITION_STEPS : ROTATION_STEPS)) + 0,
  );
}

/** The pose at any tick, on a Catmull–Rom curve through the track. */
export function poseOnTrack(track: PoseTrack, tick: number): Transform {
  const at = clamp(tick / POSE_TICKS, 0, track.length - 1);
  const [index, t] = [Math.floor(at), at - Math.floor(at)];
  const near = track[index];
  const rows = [-1, 0, 1, 2].map((step) => track[clamp(index + step, 0, track.length - 1)]);
  const signs = rows.map((row) =>
    row[3] * near[3] + row[4] * near[4] + row[5] * near[5] + row[6] * near[6] < 0 ? -1 : 1,
  );
  const [x, y, z, ...q] = near.map((_, i) => {
    const [a, b, c, d] = rows.map((row, k) => (i < 3 ? row[i] / POSITION_STEPS : row[i] * signs[k]));
    return b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  });
  return { position: vec3(x, y, z), rotation: q.some(Boolean) ? normalizeQuat(quat(...q)) : quat() };
}
