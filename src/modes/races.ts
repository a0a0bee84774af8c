import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Best, BestRuns, Bests } from "../garage/best-runs.js";
import type { Vec3 } from "../math/vec3.js";
import { ageOf, type Run } from "../recording/run.js";
import type { Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { CheckedReplay, type Checker } from "./drive/checked-replay.js";
import type { RaceListener, Recorder } from "./drive/drive-mode.js";
import type { GhostOutput } from "./drive/run-output.js";

/** A replay that runs beside the player, see-through. It touches nothing. */
export interface Ghost {
  replay: CheckedReplay;
  /** It is the player's own best, and not a friend's run. */
  isBest: boolean;
}

/** Ghosts, best runs, and the last run. */
export class Races implements RaceListener {
  private readonly rival = signal<Ghost | undefined>(undefined);
  private readonly running = signal<Recorder | undefined>(undefined);
  private readonly last = signal<Run | undefined>(undefined);
  readonly ghost = computed(() => this.rival.value);
  /** Of the level in play. */
  readonly bests = signal<Bests>({});
  /** Of a level with two bests, the one that is not the ghost now. */
  readonly otherBest = computed(() => {
    const ghost = this.rival.value;
    const { current, earlier } = this.bests.value;
    if (!ghost?.isBest) return undefined;
    return ageOf(ghost.replay.run) === "current" ? earlier : current;
  });
  /** Whether the run that has just ended beat the best before it, of this version. */
  readonly newBest = signal(false);
  readonly hasLatest = computed(() => !!(this.running.value ?? this.last.value));
  /** A new best would stand just where the machine does, so it waits for the next run. */
  private ghostWaits = false;

  constructor(
    private readonly stage: ReadonlySignal<Stage>,
    private readonly bestRuns: BestRuns,
    private readonly output: GhostOutput,
    private readonly checker: Checker,
  ) {}

  /** The run in progress, else the last one. */
  latest(): CheckedReplay | undefined {
    const running = this.running.value;
    const run = running?.record() ?? this.last.value;
    return run && new CheckedReplay(run, this.stage.value, true);
  }

  setGhost(ghost?: Ghost): void {
    this.rival.value?.replay.stopChecking();
    this.rival.value = ghost;
    this.output.show();
    void ghost?.replay.check(this.checker);
  }

  raceBest({ run }: Best): void {
    this.setGhost({ replay: new CheckedReplay(run, this.stage.value), isBest: true });
  }

  /** Call when another level has come into play. */
  async changeLevel(): Promise<void> {
    const stage = this.stage.value;
    this.bests.value = {};
    this.setGhost();
    const bests = await this.bestRuns.on(stage.prefab);
    if (this.stage.value.prefab !== stage.prefab) return;
    this.bests.value = bests;
    const fastest = bests.earlier ?? bests.current;
    if (fastest && !this.ghost.value) this.raceBest(fastest);
  }

  begin(run: Recorder): void {
    this.running.value = run;
    this.ghostWaits = false;
  }

  poseGhost(tick: number, player: Vec3): void {
    const ghost = this.ghost.value;
    if (ghost && !this.ghostWaits) this.output.show(ghost.replay.ghostsAt(tick), player);
  }

  finish(run: Recorder): void {
    const best = this.bests.value.current;
    const recorded = run.record();
    const { completed, time } = recorded.result;
    this.newBest.value = completed && time < (best?.run.result.time ?? Infinity);
    if (!this.newBest.value) return;
    const checked = new CheckedReplay(recorded, this.stage.value, true);
    void this.keepBest(checked, best);
    const ghost = this.ghost.value;
    // A friend's ghost stays, and so does a best from an earlier version that is still faster.
    if (ghost && (!ghost.isBest || ghost.replay.run.result.time < time)) return;
    this.setGhost({ replay: checked, isBest: true });
    this.ghostWaits = true;
  }

  /** Runs of under a second are not worth keeping over the one before. */
  end(run: Recorder): void {
    this.running.value = undefined;
    this.output.show();
    try {
      if (run.tick >= TICK_RATE) this.last.value = run.record();
    } catch {
      // After a physics panic there is no run to read.
    }
  }

  private async keepBest(replay: CheckedReplay, beaten?: Best): Promise<void> {
    const { prefab } = replay.run;
    await this.bestRuns.keep(prefab, replay, beaten);
    const kept = await this.bestRuns.on(prefab);
    if (this.stage.value.prefab === prefab) this.bests.value = kept;
  }
}
