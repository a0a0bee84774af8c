import type { CommandId } from "../../input/keymap.js";
import { scale, sub } from "../../math/vec3.js";
import { InputLog } from "../../recording/input-log.js";
import { poseOnTrack } from "../../recording/pose-track.js";
import type { Viewpoint } from "../../render/cameras/orbit.js";
import type { Rapier } from "../../sim/physics/rapier.js";
import { Simulation } from "../../sim/simulation.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import { Timeline } from "../../sim/time/timeline.js";
import { DRAG, hint, type Hint } from "../mode.js";
import type { Session } from "../session.js";
import type { CheckedReplay } from "./checked-replay.js";
import { RunMode } from "./run-mode.js";

/** Plays a replay back by simulating it again. One that cannot be verified follows its pose track instead. */
export class WatchMode extends RunMode {
  playing = true;
  /** The playhead is being held, so it goes only where it is put. */
  held = false;
  speed = 1;
  /** Where the playhead is, in ticks. The simulation may still be on its way there. */
  position = 0;
  private onTrack = false;

  constructor(
    session: Session,
    RAPIER: Rapier,
    readonly replay: CheckedReplay,
  ) {
    super(
      session,
      new Timeline(new Simulation(RAPIER, replay.stage, replay.plan), "all", InputLog.from(replay.run.log)),
    );
  }

  get length(): number {
    return this.replay.run.log.ticks;
  }

  override enter(): void {
    const { view } = this.session;
    view.setStage(this.replay.stage);
    view.machine.showAll(this.replay.machine);
    super.enter();
  }

  override leave(): void {
    const { view, stage, design } = this.session;
    super.leave();
    view.setStage(stage);
    view.machine.showAll(design.machine);
  }

  togglePlaying(): void {
    if (this.position >= this.length) this.position = 0;
    this.playing = !this.playing;
    this.session.touch();
  }

  readInput(): void {}

  advance(dt: number): void {
    const { sim } = this;
    if (!this.onTrack && this.replay.verdict === "unverifiable") {
      this.onTrack = true;
      this.session.view.machine.resetPoses();
      this.session.view.effects.follow();
    }
    const due =
      this.playing && !this.held ? Math.min(this.clock.advance(dt * this.speed), this.length - this.position) : 0;
    if (this.onTrack) this.position += due;
    else if (sim.tick !== this.position) this.seek(this.position);
    else {
      this.runTicks(due, dt, () => this.timeline.replay());
      this.position = sim.tick;
    }
    if (this.playing && this.position >= this.length) {
      this.playing = false;
      this.session.touch();
    }
    if (this.isSilent) this.blend.share = 1;
  }

  override pose(): void {
    if (!this.onTrack) return super.pose();
    const { view, sound } = this.session;

    view.machine.poses.set(0, poseOnTrack(this.replay.run.track, this.position + this.clock.blend));
    view.invalidate();
    sound.follow();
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
      hint(`${this.camera.name} camera`, "camera"),
      hint("Orbit", DRAG),
      ...(this.camera.name === "Free" ? [hint("Pan", { words: "Shift+Drag" })] : []),
    ];
  }

  override command(id: CommandId): void {
    if (id === "brake+") this.togglePlaying();
    else if (id === "restart") this.position = 0;
    super.command(id);
  }

  protected get isSilent(): boolean {
    return !this.playing || this.held;
  }
}
