import { InputError } from "../../checks/validate.js";
import type { Blueprint } from "../../machine/blueprint.js";
import { sum } from "../../math/scalar.js";
import type { Vec3 } from "../../math/vec3.js";
import { InputLog } from "../../recording/input-log.js";
import { PHYSICS_VERSION, revisionOf, type Run } from "../../recording/run.js";
import type { TickInput } from "../../recording/tick-input.js";
import type { SimulationEvent } from "../events.js";
import type { Frame } from "../frame.js";
import { drawOutlines, findSleepers, takeCensus, type Census, type Outlines } from "../physics/census.js";
import { machineGroup } from "../physics/collision-groups.js";
import { findFirstHit } from "../physics/sight-line.js";
import type { Stage } from "../stage.js";
import { TICK_RATE } from "../tick-clock.js";
import type { Simulation } from "../world/simulation.js";
import { writeFrame } from "../world/write-frame.js";
import { digestOfData } from "./hash.js";
import { PoseTracks } from "./pose-tracks.js";
import { decodeSnapshot, encodeSnapshot, withMachines, type Snapshot } from "./snapshot.js";

/** How far back a run can always be wound. */
const REWIND_TICKS = 32 * TICK_RATE;
/** Ticks between snapshots, at the closest. Going back to any tick then costs at most this many. */
const CLOSEST_GAP = 30;
/** Bytes of snapshots. A heavy scene takes them less often, and stays within it. */
const MEMORY_BUDGET = 64 * 1024 * 1024;

/** How much of its past a run can return to. With "all", snapshots lie at wider gaps as the run grows. */
export type Reach = "recent" | "all" | "none";

/** A simulation with its past: all its inputs, and enough snapshots to return to any tick in reach. */
export class Timeline {
  /** The player has gone back and played on. */
  rewound = false;
  /** Its log goes back to the first tick, so it can be recorded. */
  isWhole = true;
  private readonly tracks = new PoseTracks();
  private snapshots: Snapshot[] = [];
  private gap = CLOSEST_GAP;

  constructor(
    private readonly sim: Simulation,
    private readonly reach: Reach,
    public log = new InputLog(),
  ) {
    this.note();
  }

  get stage(): Stage {
    return this.sim.stage;
  }

  get tick(): number {
    return this.sim.tick;
  }

  get earliest(): number {
    return this.snapshots[0]?.tick ?? this.tick;
  }

  get bytes(): number {
    return sum(this.snapshots, ({ world }) => world.length);
  }

  /** Runs one new tick, and forgets any future that was wound back over. `lap` is as for `Simulation.step`. */
  play(input: TickInput, lap?: () => void): readonly SimulationEvent[] {
    const { tick } = this;
    if (!this.isWhole) return this.sim.step(input, lap);
    if (tick < this.log.ticks) {
      this.rewound = true;
      this.log = this.log.upTo(tick);
      this.snapshots = this.snapshots.filter((snapshot) => snapshot.tick <= tick);
      this.tracks.forgetAfter(tick);
    }
    this.log.append(input);
    const events = this.sim.step(input, lap);
    this.note();
    return events;
  }

  /** Runs one tick from the log. */
  replay(): readonly SimulationEvent[] {
    const events = this.sim.step(this.log.inputAt(this.tick));
    this.note();
    return events;
  }

  /** Goes to a tick in silence, and runs at most `budget` ticks on the way. It may therefore stop short. */
  seek(target: number, budget = Infinity): void {
    const tick = Math.min(Math.max(target, this.earliest), this.log.ticks);
    const nearest = this.snapshots.findLast((snapshot) => snapshot.tick <= tick);
    if (nearest && (tick < this.tick || nearest.tick > this.tick)) this.sim.restore(nearest);
    for (let ran = 0; this.tick < tick && ran < budget; ran++) this.replay();
  }

  /** Leaps to the last snapshot before a tick that another timeline of the same run has, which spares running up to it. */
  skipToward(tick: number, other: Timeline): void {
    const nearest = other.snapshots.findLast((snapshot) => snapshot.tick <= tick);
    if (nearest) this.sim.restore(nearest);
  }

  /** The present, for `returnTo`. */
  mark(): Snapshot {
    return this.sim.snapshot();
  }

  /** Unmakes the ticks since a mark, as if they had never been run. It is for a timeline whose reach is "none". */
  returnTo(mark: Snapshot): void {
    this.sim.restore(mark);
    if (!this.isWhole) return;
    this.log.cutAt(mark.tick);
    this.tracks.forgetAfter(mark.tick);
  }

  /** A mark as bytes, less its machines, which have to travel as files do. */
  pack(mark: Snapshot): Uint8Array {
    return encodeSnapshot(withMachines(mark, () => undefined));
  }

  /** Goes to another's packed mark, with its machines by entrant number. `hasLog` says that this log leads there too. */
  adopt(bytes: Uint8Array, machines: readonly (Blueprint | undefined)[], hasLog: boolean): void {
    const mark = withMachines(decodeSnapshot(bytes), (entrant) => {
      if (!machines[entrant]) throw new InputError("The snapshot has a machine that was not sent.");
      return machines[entrant];
    });
    this.isWhole &&= hasLog && mark.tick <= this.log.ticks;
    this.returnTo(mark);
  }

  /** Writes the present into a frame, reusing its arrays, and returns it. */
  writeFrame(frame: Frame, events: readonly SimulationEvent[] = []): Frame {
    return writeFrame(this.sim, frame, events);
  }

  hash(): string {
    return this.sim.hash();
  }

  /** The run so far. Its hash covers the inputs too, so that even one which changed nothing cannot be altered. */
  record(): Run {
    const { sim, tick, rewound } = this;
    if (!this.isWhole) throw new InputError("There is no replay, since you came in after this run began.");
    const { prefab, terrain, level } = sim.stage;
    // Wound back and not yet played on, the log still holds the old future.
    const log = this.log.upTo(tick);
    const inputs = log.entrants.map(({ actions, orders }) => [
      actions,
      orders.map(([at, order]) => [at, { ...order, machine: undefined }]),
    ]);
    const outcome = sim.entrants[0]?.referee.progress.outcome;
    return {
      physics: PHYSICS_VERSION,
      prefab,
      revision: revisionOf(prefab),
      terrain: terrain.settings,
      spawn: level.spawn,
      gravity: level.gravity,
      starters: sim.starters,
      log,
      tracks: this.tracks.upTo(tick),
      rewound,
      result: {
        hash: digestOfData([sim.hash(), inputs]),
        completed: outcome?.won ?? false,
        time: outcome?.won ? outcome.seconds : tick / TICK_RATE,
      },
    };
  }

  /** These three ask Rapier about everything in the world, so they are for debugging and not for every tick. */
  census(): Census {
    return takeCensus(this.sim.world);
  }

  /** The first solid point between two, other than on one entrant's machine. Asking changes nothing. */
  firstHit(from: Vec3, to: Vec3, entrant: number): Vec3 | undefined {
    return findFirstHit(this.sim.physics, from, to, machineGroup(entrant));
  }

  outlines(): Outlines {
    return drawOutlines(this.sim.world);
  }

  sleepers(): Float32Array {
    return findSleepers(this.sim.bodies);
  }

  dispose(): void {
    this.sim.dispose();
  }

  private note(): void {
    const { sim, snapshots, reach, tick } = this;
    this.tracks.note(sim);
    if (reach === "none" || tick < (snapshots.at(-1)?.tick ?? -Infinity) + this.gap) return;
    const snapshot = sim.snapshot();
    snapshots.push(snapshot);
    if (reach === "recent") {
      while (snapshots[1]?.tick <= tick - REWIND_TICKS) snapshots.shift();
      this.gap = Math.max(CLOSEST_GAP, Math.ceil((1.25 * REWIND_TICKS * snapshot.world.length) / MEMORY_BUDGET));
    }
    if (this.bytes <= MEMORY_BUDGET || snapshots.length < 4) return;
    this.snapshots = snapshots.filter((_, i) => i % 2 === 0);
    this.gap *= 2;
  }
}
