import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Replay } from "../files/replay-file.js";
import type { Best, BestRuns } from "../garage/best-runs.js";
import { BlockGraph } from "../machine/graph.js";
import type { Vec3 } from "../math/vec3.js";
import { poseOnTrack } from "../recording/pose-track.js";
import type { Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { CheckedReplay } from "./drive/checked-replay.js";
import type { RaceListener, Recorder } from "./drive/drive-mode.js";
import type { GhostOutput } from "./drive/run-output.js";

/** A replay that runs beside the player, see-through, along its pose track. It touches nothing. */
export interface Ghost {
  replay: CheckedReplay;
  /** It is the player's own best, and not a friend's run. */
  isBest: boolean;
}

/** Ghosts, best runs, and the last run. */
export class Races implements RaceListener {
  private readonly rival = signal<Ghost | undefined>(undefined);
  private readonly running = signal<Recorder | undefined>(undefined);
  private readonly last = signal<Replay | undefined>(undefined);
  readonly ghost = computed(() => this.rival.value);
  /** Of the level in play. */
  readonly best = signal<Best | undefined>(undefined);
  /** Whether the run that has just ended beat the best before it. */
  readonly newBest = signal(false);
  readonly hasLatest = computed(() => !!(this.running.value ?? this.last.value));

  constructor(
    private readonly stage: ReadonlySignal<Stage>,
    private readonly bestRuns: BestRuns,
    private readonly output: GhostOutput,
  ) {}

  /** The run in progress, else the last one. */
  latest(): CheckedReplay | undefined {
    const running = this.running.value;
    const replay = running ? frozen(running.record()) : this.last.value;
    return replay && new CheckedReplay(replay, this.stage.value, true);
  }

  setGhost(ghost?: Ghost): void {
    this.rival.value?.replay.stopChecking();
    this.rival.value = ghost;
    this.output.setMachine(ghost?.replay.machine);
    this.output.setRacing(!!ghost && !!this.running.value);
  }

  /** Call when another level has come into play. */
  async changeLevel(): Promise<void> {
    const stage = this.stage.value;
    this.best.value = undefined;
    this.setGhost();
    const best = await this.bestRuns.on(stage.prefab);
    if (this.stage.value.prefab !== stage.prefab) return;
    this.best.value = best;
    if (best && !this.ghost.value) this.setGhost({ replay: new CheckedReplay(best.replay, stage, true), isBest: true });
  }

  begin(run: Recorder): void {
    this.running.value = run;
    this.output.setRacing(!!this.ghost.value);
  }

  poseGhost(tick: number, player: Vec3): void {
    const ghost = this.ghost.value;
    if (ghost) this.output.pose(poseOnTrack(ghost.replay.run.track, tick), player);
  }

  finish(run: Recorder): void {
    const best = this.best.value;
    const replay = run.record();
    const { completed, time } = replay.run.result;
    this.newBest.value = completed && time < (best?.replay.run.result.time ?? Infinity);
    if (!this.newBest.value) return;
    const checked = new CheckedReplay(frozen(replay), this.stage.value, true);
    void this.keepBest(checked, best);
    if (this.ghost.value && !this.ghost.value.isBest) return;
    this.setGhost({ replay: checked, isBest: true });
    // It would stand just where the machine does, so it waits for the next run.
    this.output.setRacing(false);
  }

  /** Runs of under a second are not worth keeping over the one before. */
  end(run: Recorder): void {
    this.running.value = undefined;
    this.output.setRacing(false);
    try {
      if (run.tick >= TICK_RATE) this.last.value = frozen(run.record());
    } catch {
      // After a physics panic there is no run to read.
    }
  }

  private async keepBest(replay: CheckedReplay, beaten?: Best): Promise<void> {
    const { prefab } = replay.run;
    await this.bestRuns.keep(prefab, replay, beaten);
    const kept = await this.bestRuns.on(prefab);
    if (this.stage.value.prefab === prefab) this.best.value = kept;
  }
}

/** With a machine that later edits cannot reach. Its blocks never change, so they are shared, and joined up only when needed. */
function frozen({ machine, run }: Replay): Replay {
  const json = machine.graph.toJSON();
  let graph: BlockGraph | undefined;
  return {
    run,
    machine: {
      ...machine,
      get graph() {
        graph ??= BlockGraph.fromJSON(json);
        return graph;
      },
    },
  };
}
