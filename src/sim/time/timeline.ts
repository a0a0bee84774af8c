import { InputLog } from "../../recording/input-log.js";
import { POSE_TICKS, packPose, type PoseTrack } from "../../recording/pose-track.js";
import type { TickInput } from "../../recording/tick-input.js";
import type { Simulation } from "../simulation.js";
import { TICK_RATE } from "../tick-clock.js";
import type { Snapshot } from "./snapshot.js";

/** How far back a run can always be wound. */
const REWIND_TICKS = 32 * TICK_RATE;
/** Ticks between snapshots, at the closest. Going back to any tick then costs at most this many. */
const CLOSEST_GAP = 30;
/** Bytes of snapshots. A heavy scene takes them less often, and stays within it. */
const MEMORY_BUDGET = 64 * 1024 * 1024;

/** A simulation with its past: all its inputs, and enough snapshots to return to any recent tick. */
export class Timeline {
  /** The machine's pose every POSE_TICKS. */
  readonly track: PoseTrack = [];
  /** The player has gone back and played on. */
  rewound = false;
  private snapshots: Snapshot[] = [];
  private gap = CLOSEST_GAP;

  /** With `span` "all" the whole run stays in reach, at wider gaps as it grows; with "none", nothing does. */
  constructor(
    readonly sim: Simulation,
    private readonly span: "recent" | "all" | "none",
    readonly log = new InputLog(),
  ) {
    this.note();
  }

  get earliest(): number {
    return this.snapshots[0]?.tick ?? this.sim.tick;
  }

  get bytes(): number {
    return this.snapshots.reduce((total, { world }) => total + world.length, 0);
  }

  /** Runs one new tick, and forgets any future that was wound back over. `step` lets a caller time it. */
  play(input: TickInput, step = (each: TickInput): void => this.sim.step(each)): void {
    const { tick } = this.sim;
    if (tick < this.log.ticks) {
      this.rewound = true;
      this.log.truncate(tick);
      this.snapshots = this.snapshots.filter((snapshot) => snapshot.tick <= tick);
      this.track.length = Math.floor(tick / POSE_TICKS) + 1;
    }
    this.log.append(input);
    step(input);
    this.note();
  }

  /** Runs one tick from the log. */
  replay(): void {
    this.sim.step(this.log.inputAt(this.sim.tick));
    this.note();
  }

  /** Goes to a tick in silence, and runs at most `budget` ticks on the way. It may therefore stop short. */
  seek(target: number, budget = Infinity): void {
    const { sim } = this;
    const tick = Math.min(Math.max(target, this.earliest), this.log.ticks);
    const nearest = this.snapshots.findLast((snapshot) => snapshot.tick <= tick);
    if (nearest && (tick < sim.tick || nearest.tick > sim.tick)) sim.restore(nearest);
    sim.events.muted = true;
    for (let ran = 0; sim.tick < tick && ran < budget; ran++) this.replay();
    sim.events.muted = false;
  }

  private note(): void {
    const { sim, snapshots, span } = this;
    if (sim.tick === this.track.length * POSE_TICKS) this.track.push(packPose(sim.vehicle.pose));
    if (span === "none" || sim.tick < (snapshots.at(-1)?.tick ?? -Infinity) + this.gap) return;
    const size = snapshots[snapshots.push(sim.snapshot()) - 1].world.length;
    if (span === "recent") {
      while (snapshots[1]?.tick <= sim.tick - REWIND_TICKS) snapshots.shift();
      this.gap = Math.max(CLOSEST_GAP, Math.ceil((1.25 * REWIND_TICKS * size) / MEMORY_BUDGET));
    }
    if (this.bytes <= MEMORY_BUDGET || snapshots.length < 4) return;
    this.snapshots = snapshots.filter((_, i) => i % 2 === 0);
    this.gap *= 2;
  }
}
