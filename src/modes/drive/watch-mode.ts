import { signal, type ReadonlySignal } from "@preact/signals-core";
import type { CommandId } from "../../input/keymap.js";
import { scale, sub } from "../../math/vec3.js";
import { InputLog } from "../../recording/input-log.js";
import { poseOnTrack } from "../../recording/pose-track.js";
import type { Viewpoint } from "../../render/cameras/orbit.js";
import type { Rapier } from "../../sim/physics/rapier.js";
import { Simulation } from "../../sim/simulation.js";
import type { Stage } from "../../sim/stage.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import { Timeline } from "../../sim/time/timeline.js";
import type { Design } from "../build/design.js";
import { DRAG, hint, type Hint } from "../mode.js";
import type { CheckedReplay } from "./checked-replay.js";
import { RunMode, type RunNeeds } from "./run-mode.js";

interface WatchNeeds extends RunNeeds {
  /** What to show again afterwards. */
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
}

/** Plays a replay back by simulating it again. One that cannot be verified follows its pose track instead. */
export class WatchMode extends RunMode<WatchNeeds> {
  readonly playing = signal(true);
  /** The playhead is being held, so it goes only where it is put. */
  held = false;
  readonly speed = signal(1);
  /** Where the playhead is, in ticks. The simulation may still be on its way there. */
  position = 0;

  constructor(
    RAPIER: Rapier,
    readonly replay: CheckedReplay,
    needs: WatchNeeds,
  ) {
    super(needs, new Timeline(new Simulation(RAPIER, replay.stage, replay.plan), "all", InputLog.from(replay.run.log)));
  }

  get length(): number {
    return this.replay.run.log.ticks;
  }

  override enter(): void {
    this.needs.output.showScene(this.replay.stage, this.replay.machine);
    super.enter();
  }

  override leave(): void {
    const { output, stage, design } = this.needs;
    super.leave();
    output.showScene(stage.value, design.value.machine);
  }

  togglePlaying(): void {
    if (this.position >= this.length) this.position = 0;
    this.playing.value = !this.playing.value;
  }

  readInput(): void {}

  advance(dt: number): void {
    const { sim } = this;
    const due =
      this.playing.value && !this.held
        ? Math.min(this.clock.advance(dt * this.speed.value), this.length - this.position)
        : 0;
    if (this.onTrack) this.position += due;
    else if (sim.tick !== this.position) this.seek(this.position);
    else {
      this.runTicks(due, dt, () => this.timeline.replay());
      this.position = sim.tick;
    }
    if (this.position >= this.length) this.playing.value = false;
    if (this.isSilent) this.blend.share = 1;
  }

  override pose(): void {
    if (!this.onTrack) return super.pose();
    this.needs.output.showRigid(poseOnTrack(this.replay.run.track, this.position + this.clock.blend));
  }

  override aim(dt: number): Viewpoint {
    if (!this.onTrack) return super.aim(dt);
    const [now, next] = [0, 1].map((ahead) =>
      poseOnTrack(this.replay.run.track, this.position + this.clock.blend + ahead),
    );
    return this.camera.update(
      { ...this.subject(now), velocity: scale(sub(next.position, now.position), TICK_RATE) },
      this.sim.stage.terrain,
      dt,
    );
  }

  hints(): Hint[] {
    return [
      hint("Play or pause", "brake+"),
      hint(`${this.cameraName.value} camera`, "camera"),
      hint("Orbit", DRAG),
      ...(this.cameraName.value === "Free" ? [hint("Pan", { words: "Shift+Drag" })] : []),
    ];
  }

  override command(id: CommandId): void {
    if (id === "brake+") this.togglePlaying();
    else if (id === "restart") this.position = 0;
    super.command(id);
  }

  protected get isSilent(): boolean {
    return !this.playing.value || this.held;
  }

  private get onTrack(): boolean {
    return this.replay.verdict.value === "unverifiable";
  }
}
