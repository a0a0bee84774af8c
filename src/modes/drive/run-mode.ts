import { signal } from "@preact/signals-core";
import type { Drag } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import type { DriveCamera } from "../../render/cameras/drive-camera.js";
import { Obstacles } from "../../render/cameras/obstacles.js";
import type { Viewpoint } from "../../render/cameras/orbit.js";
import { shakeOf } from "../../render/cameras/shake.js";
import { blendFrames } from "../../render/frame-blend.js";
import { type SimulationEvent } from "../../sim/events.js";
import { chassisMotionOf, emptyFrame, type EntrantFrame } from "../../sim/frame.js";
import type { Timeline } from "../../sim/simulator.js";
import type { Stage } from "../../sim/stage.js";
import { TICK_SECONDS, TickClock } from "../../sim/tick-clock.js";
import type { Hint, Mode } from "../mode.js";
import { trajectoriesOf } from "./landing.js";
import type { RunOutput } from "./run-output.js";
import { cameraFor, subjectOf } from "./subject.js";

/** ms of ticks in one frame. Past it the game slows down, and still answers to the player. */
const TICK_BUDGET = 24;

export interface RunNeeds {
  output: RunOutput;
  /** The time in ms, by which a frame's ticks are kept to their budget. */
  now(): number;
}

/** What driving and watching share: a simulation on a timeline, its picture, its sound and its camera. */
export abstract class RunMode<Needs extends RunNeeds> implements Mode {
  readonly name = "drive";
  /** The world as the last tick left it, with what has happened since the page's frame before. */
  frame = emptyFrame();
  /** The number of the entrant that the camera follows. */
  readonly seat = signal(0);
  /** That entrant, or the last there was. */
  followed: EntrantFrame;
  readonly cameraName = signal<DriveCamera["name"]>("Chase");
  /** Simulated time over real time lately: under 1 when the device cannot keep up. */
  pace = 1;
  protected camera: DriveCamera;
  protected readonly clock = new TickClock();
  /** How far the picture is from the tick before the last to the last. */
  protected share = 1;
  /** The entrant that the camera follows, as it is drawn. */
  protected drawnSubject: EntrantFrame;
  /** One to follow in place of the seat that the player was in. */
  protected chosenSeat?: number;
  private known?: Obstacles;
  protected before = emptyFrame();
  /** The world as it is drawn, between two ticks. */
  readonly drawn = emptyFrame();
  /** Simulated seconds that ran forward in this frame. */
  protected elapsed = 0;
  /** ms, lately. */
  protected tickCost = 0.2;

  constructor(
    protected readonly needs: Needs,
    readonly timeline: Timeline,
    seat = 0,
  ) {
    timeline.writeFrame(this.before);
    const { entrants } = timeline.writeFrame(this.frame);
    this.seat.value = entrants[seat] ? seat : entrants.findIndex(Boolean);
    this.followed = entrants[this.seat.value]!;
    this.drawnSubject = this.followed;
    this.camera = cameraFor(this.followed, needs.output.eye, this.stage);
  }

  get stage(): Stage {
    return this.timeline.stage;
  }

  abstract enter(): void;
  abstract readInput(): void;
  abstract advance(dt: number): void;
  abstract hints(): Hint[];

  leave(): void {
    this.needs.output.end();
    this.release();
  }

  private get obstacles(): Obstacles {
    if (this.known?.stage !== this.stage) this.known = new Obstacles(this.stage, () => this.frame);
    return this.known;
  }

  pose(): void {
    const { stage, elapsed, timeline } = this;
    const seat = this.seat.value;
    const drawn = blendFrames(this.before, this.frame, this.share, this.drawn);
    const fromSeat = this.camera.name === "Seat";
    this.drawnSubject = drawn.entrants[seat] ?? this.drawnSubject;
    const trajectories = trajectoriesOf(this.drawnSubject, {
      gravity: drawn.gravity,
      terrain: stage.terrain,
      targets: [this.obstacles, { firstHit: (from, to) => timeline.firstHit(from, to, seat) }],
    });
    this.needs.output.show(drawn, {
      stage,
      seat,
      elapsed,
      fromSeat,
      silent: this.isSilent,
      trajectories,
      shapes: timeline,
    });
  }

  aim(dt: number): Viewpoint {
    const { camera, stage } = this;
    camera.steady = !this.needs.output.mayShake;
    return camera.update(subjectOf(this.drawnSubject), stage.terrain, dt, this.obstacles);
  }

  command(id: CommandId): void {
    if (id !== "camera") return;
    this.camera.next(subjectOf(this.followed).lenses.length);
    this.cameraName.value = this.camera.name;
  }

  useCamera(name: DriveCamera["name"]): void {
    this.camera.name = name;
    this.cameraName.value = name;
  }

  /** Follows the same machine as another mode does, with the same kind of camera. */
  lookLike(other: RunMode<RunNeeds>): void {
    this.chosenSeat = other.chosenSeat;
    this.follow(this.frame.entrants, this.frame.tick);
    this.useCamera(other.camera.name);
    if (other.camera.name === "Free") Object.assign(this.camera.orbit, other.camera.orbit);
  }

  hover(): void {}

  tap(): void {}

  grab(): Drag | undefined {
    return undefined;
  }

  orbit(dx: number, dy: number): void {
    this.camera.turn(dx, dy);
  }

  pan(dx: number, dy: number): void {
    if (this.camera.name === "Free") this.camera.orbit.pan(dx, dy, this.needs.output.height);
    else this.camera.turn(dx, dy);
  }

  zoom(factor: number): void {
    this.camera.zoom(factor);
  }

  protected abstract get isSilent(): boolean;

  protected release(): void {
    this.timeline.dispose();
  }

  /** Runs the ticks that are due, or as many as a frame has time for. */
  protected runTicks(due: number, dt: number, tick: () => readonly SimulationEvent[]): void {
    const { now } = this.needs;
    const start = now();
    const events: SimulationEvent[] = [];
    let ran = 0;
    for (let last = false; ran < due && !last; ran++) {
      last = ran === due - 1 || now() > start + TICK_BUDGET;
      if (last && ran === 0) [this.before, this.frame] = [this.frame, this.before];
      else if (last) this.timeline.writeFrame(this.before);
      for (const event of tick()) events.push(event);
    }
    if (ran > 0) {
      this.timeline.writeFrame(this.frame, events);
      this.tickCost += 0.1 * ((now() - start) / ran - this.tickCost);
    } else this.frame.events = events;
    if (due > 0) this.pace += (ran / due - this.pace) * Math.min(dt, 1);
    this.showTicks(ran, this.clock.blend);
  }

  /** Takes up the frame, which is so many ticks on from the last that was shown. */
  protected showTicks(ran: number, blend: number): void {
    this.elapsed = ran * TICK_SECONDS;
    this.share = this.isSilent ? 1 : blend;
    this.follow(this.frame.entrants, this.frame.tick);
    const { centre } = chassisMotionOf(this.followed);
    for (const event of this.frame.events) this.camera.jolt(shakeOf(event, this.seat.value, centre));
  }

  /** Goes toward a tick as far as a frame has time for, and shows it as it is. */
  protected seek(tick: number): void {
    const { timeline } = this;
    timeline.seek(tick, Math.ceil(TICK_BUDGET / this.tickCost));
    timeline.writeFrame(this.before);
    timeline.writeFrame(this.frame);
    this.elapsed = 0;
    this.share = 1;
    this.follow(this.frame.entrants, this.frame.tick);
  }

  /** Finds the seat that the player was in at a tick, and gives another machine a camera that suits its size. */
  protected follow(entrants: readonly (EntrantFrame | undefined)[], tick: number): void {
    const taken = this.chosenSeat ?? this.timeline.log.seatAt(tick);
    const seat = entrants[taken] ? taken : entrants.findIndex((entrant) => entrant !== undefined);
    const entrant = entrants[seat];
    if (!entrant) return;
    if (seat !== this.seat.value || entrant.facts.blueprint !== this.followed.facts.blueprint) {
      const { name } = this.camera;
      this.camera = cameraFor(entrant, this.needs.output.eye, this.stage);
      this.camera.name = name;
    }
    this.followed = entrant;
    this.seat.value = seat;
  }
}
