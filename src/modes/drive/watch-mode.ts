import { signal, type ReadonlySignal } from "@preact/signals-core";
import type { CommandId } from "../../input/keymap.js";
import { machineAt } from "../../recording/run.js";
import type { Simulator } from "../../sim/simulator.js";
import type { Stage } from "../../sim/stage.js";
import { DRAG, hint, type Hint } from "../mode.js";
import type { CheckedReplay } from "./checked-replay.js";
import { RunMode, type RunNeeds } from "./run-mode.js";

interface WatchNeeds extends RunNeeds {
  /** What to show again afterwards. */
  stage: Pick<ReadonlySignal<Stage>, "value">;
}

/** Plays a replay back by simulating it again. One that cannot be verified follows its pose tracks instead. */
export class WatchMode extends RunMode<WatchNeeds> {
  readonly source = "replay";
  readonly playing = signal(true);
  /** The playhead is being held, so it goes only where it is put. */
  held = false;
  readonly speed = signal(1);
  /** Where the playhead is, in ticks. The simulation may still be on its way there. */
  position = 0;

  constructor(
    simulator: Simulator,
    readonly replay: CheckedReplay,
    needs: WatchNeeds,
  ) {
    super(needs, simulator.reopen(replay.run, "all", replay.stage));
  }

  get length(): number {
    return this.replay.run.log.ticks;
  }

  /** The simulation has yet to reach the playhead. */
  get isSeeking(): boolean {
    return !this.onTrack && this.timeline.tick !== this.position;
  }

  enter(): void {
    const { output } = this.needs;
    output.showStage(this.stage);
    output.begin();
  }

  override leave(): void {
    const { output, stage } = this.needs;
    super.leave();
    output.showStage(stage.value);
  }

  togglePlaying(): void {
    if (this.position >= this.length) this.position = 0;
    this.playing.value = !this.playing.value;
  }

  watch(seat: number): void {
    this.chosenSeat = seat;
  }

  readInput(): void {}

  advance(dt: number): void {
    const { timeline } = this;
    const due =
      this.playing.value && !this.held
        ? Math.min(this.clock.advance(dt * this.speed.value), this.length - this.position)
        : 0;
    if (this.onTrack) this.position += due;
    else if (this.isSeeking) this.seek(this.position);
    else {
      this.runTicks(due, dt, () => timeline.replay());
      this.position = timeline.tick;
    }
    if (this.position >= this.length) this.playing.value = false;
    if (this.isSilent) this.share = 1;
  }

  override pose(): void {
    if (!this.onTrack) return super.pose();
    const entrants = this.replay.onTracksAt(this.position + this.clock.blend);
    this.follow(entrants, this.position);
    this.drawnSubject = this.followed;
    this.needs.output.showMachines(entrants);
  }

  hints(): Hint[] {
    return [
      hint("Play or pause", "brake+"),
      hint(`${this.cameraName.value} camera`, "camera"),
      ...(this.replay.run.tracks.length > 1 ? [hint("Next machine", "nextSeat")] : []),
      hint("Orbit", DRAG),
      ...(this.cameraName.value === "Free" ? [hint("Pan", { words: "Shift+Drag" })] : []),
    ];
  }

  override command(id: CommandId): void {
    if (id === "brake+") this.togglePlaying();
    else if (id === "restart") this.position = 0;
    else if (id === "nextSeat") this.followNext();
    super.command(id);
  }

  protected get isSilent(): boolean {
    return !this.playing.value || this.held;
  }

  private followNext(): void {
    const { run } = this.replay;
    const next = run.tracks.findIndex(
      (_, entrant) => entrant > this.seat.value && machineAt(run, entrant, this.position),
    );
    this.watch(Math.max(next, 0));
  }

  private get onTrack(): boolean {
    return this.replay.verdict.value === "unverifiable";
  }
}
