import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { Best, BestRuns, Bests } from "../garage/best-runs.js";
import type { FriendsTimes, Time } from "../garage/friends-times.js";
import type { Vec3 } from "../math/vec3.js";
import { ageOf, type Run } from "../recording/run.js";
import type { Stage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { CheckedReplay, type Checker } from "./drive/checked-replay.js";
import type { RaceListener, Recorder } from "./drive/drive-mode.js";
import type { GhostOutput } from "./drive/run-output.js";
import type { Notices } from "./notices.js";

/** A replay that runs beside the player, see-through. It touches nothing. */
export interface Ghost {
  replay: CheckedReplay;
  /** It is the player's own best, and not a friend's run. */
  isBest: boolean;
  /** What the table of times calls it, if it is from there. */
  name?: string;
}

interface Needs {
  stage: ReadonlySignal<Stage>;
  bestRuns: BestRuns;
  friendsTimes: Pick<FriendsTimes, "keep" | "setDeleted">;
  output: GhostOutput;
  checker: Checker;
  notices: Pick<Notices, "say" | "attempt">;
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

  /** Friends' finishes that are being checked for the table. That goes on when they are the ghost no more. */
  private readonly candidates = new WeakSet<CheckedReplay>();

  constructor(private readonly needs: Needs) {}

  /** The run in progress, else the last one. */
  latest(): CheckedReplay | undefined {
    const running = this.running.value;
    const run = running?.record() ?? this.last.value;
    return run && new CheckedReplay(run, this.needs.stage.value, true);
  }

  setGhost(ghost?: Ghost): void {
    const before = this.rival.value?.replay;
    if (before && !this.candidates.has(before)) before.stopChecking();
    this.rival.value = ghost;
    this.needs.output.show();
    void ghost?.replay.check(this.needs.checker);
  }

  raceBest({ run }: Best): void {
    this.setGhost({ replay: new CheckedReplay(run, this.needs.stage.value), isBest: true });
  }

  /** Makes a friend's run the ghost. A finish goes into the course's table once it is verified. */
  raceFriend(replay: CheckedReplay): void {
    if (replay.run.result.completed) void this.needs.notices.attempt(() => this.enterInTable(replay));
    this.setGhost({ replay, isBest: false });
  }

  /** Makes a row of the table the ghost, and returns its replay. */
  raceTime({ run, entry, isOwn }: Time): CheckedReplay {
    const { stage, checker, friendsTimes, notices } = this.needs;
    const replay = new CheckedReplay(run, stage.value);
    // A row may have come in a backup, which anyone can edit.
    void notices.attempt(async () => {
      await replay.check(checker);
      if (isOwn || replay.verdict.value !== "unverifiable") return;
      await friendsTimes.setDeleted(entry, true);
      notices.say(`The run of "${entry.name}" cannot be verified, so it is out of the table.`);
    });
    this.setGhost({ replay, isBest: isOwn, name: entry.name });
    return replay;
  }

  /** Call when another level has come into play. */
  async changeLevel(): Promise<void> {
    const stage = this.needs.stage.value;
    this.bests.value = {};
    this.setGhost();
    const bests = await this.needs.bestRuns.on(stage.prefab);
    if (this.needs.stage.value.prefab !== stage.prefab) return;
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
    if (ghost && !this.ghostWaits) this.needs.output.show(ghost.replay.ghostsAt(tick), player);
  }

  finish(run: Recorder): void {
    const best = this.bests.value.current;
    const recorded = run.record();
    const { completed, time } = recorded.result;
    this.newBest.value = completed && time < (best?.run.result.time ?? Infinity);
    if (!this.newBest.value) return;
    const checked = new CheckedReplay(recorded, this.needs.stage.value, true);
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
    this.needs.output.show();
    try {
      if (run.tick >= TICK_RATE) this.last.value = run.record();
    } catch {
      // After a physics panic there is no run to read.
    }
  }

  private async enterInTable(replay: CheckedReplay): Promise<void> {
    const { bestRuns, friendsTimes, checker, notices } = this.needs;
    const { run, machineName } = replay;
    this.candidates.add(replay);
    await replay.check(checker);
    if (replay.verdict.value !== "verified") return;
    if ((await bestRuns.on(run.prefab)).current?.run.result.hash === run.result.hash) return;
    if (await friendsTimes.keep(run, run.driver ?? machineName, replay.document()))
      notices.say(`The run is verified, and is now among your times for ${run.prefab.name ?? "this level"}.`);
  }

  private async keepBest(replay: CheckedReplay, beaten?: Best): Promise<void> {
    const { prefab } = replay.run;
    await this.needs.bestRuns.keep(prefab, replay, beaten);
    const kept = await this.needs.bestRuns.on(prefab);
    if (this.needs.stage.value.prefab === prefab) this.bests.value = kept;
  }
}
