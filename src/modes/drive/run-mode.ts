import { signal } from "@preact/signals-core";
import type { Drag } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import { sizeOf } from "../../math/bounds.js";
import { transformPoint, type Transform } from "../../math/transform.js";
import { add, length, sub, UNIT, vec3, ZERO } from "../../math/vec3.js";
import { RunningMachine } from "../../render/blocks/running-machine.js";
import { DriveCamera, type Subject } from "../../render/cameras/drive-camera.js";
import { Orbit, type Viewpoint } from "../../render/cameras/orbit.js";
import { PoseBlend } from "../../render/pose-blend.js";
import type { Simulation } from "../../sim/simulation.js";
import { TICK_SECONDS, TickClock } from "../../sim/tick-clock.js";
import type { Timeline } from "../../sim/time/timeline.js";
import type { Hint, Mode } from "../mode.js";
import type { RunOutput } from "./run-output.js";

/** ms of ticks in one frame. Past it the game slows down, and still answers to the player. */
const TICK_BUDGET = 24;
/** In the seat's space. */
const DRIVER_EYES = vec3(0, 0.62, -0.1);
/** m of shake that an explosion gives the camera. Nothing gives more. */
const HARDEST_SHAKE = 0.8;

export interface RunNeeds {
  output: RunOutput;
  /** The time in ms, by which a frame's ticks are kept to their budget. */
  now(): number;
}

/** What driving and watching share: a simulation on a timeline, its picture, its sound and its camera. */
export abstract class RunMode<Needs extends RunNeeds> implements Mode {
  readonly name = "drive";
  readonly sim: Simulation;
  readonly cameraName = signal<DriveCamera["name"]>("Chase");
  /** Simulated time over real time lately: under 1 when the device cannot keep up. */
  pace = 1;
  protected readonly camera: DriveCamera;
  protected readonly clock = new TickClock();
  protected readonly blend = new PoseBlend();
  /** Simulated seconds that ran forward in this frame. */
  protected elapsed = 0;
  /** ms, lately. */
  protected tickCost = 0.2;

  constructor(
    protected readonly needs: Needs,
    readonly timeline: Timeline,
  ) {
    this.sim = timeline.sim;
    const { vehicle, stage } = this.sim;
    const size = 5 + 1.15 * length(sizeOf(vehicle.bounds));
    const centre = transformPoint(vehicle.pose, vehicle.assembly.centre);
    const offset = sub(needs.output.eye, centre);
    const away = length(offset);
    // From close by, the camera swings round from where it was. From far off, it starts behind the machine.
    const from =
      away < 3 * size
        ? new Orbit(Math.atan2(offset.x, offset.z), Math.max(Math.asin(offset.y / away) || 0, 0), away, centre)
        : new Orbit(stage.level.spawn.heading + Math.PI, 0.3, size, centre);
    this.camera = new DriveCamera(from, size, stage.level.cameras);
  }

  abstract readInput(): void;
  abstract advance(dt: number): void;
  abstract hints(): Hint[];

  enter(): void {
    const { output } = this.needs;
    const { events } = this.sim;
    output.begin(this.sim);
    const shake = (metres: number): void => {
      if (output.mayShake) this.camera.jolt(Math.min(metres, HARDEST_SHAKE));
    };
    events.on("contactForce", ({ name, jolt }) => {
      if (name === "machine" && jolt > 3) shake(jolt / 30);
    });
    events.on("explosion", () => shake(HARDEST_SHAKE));
  }

  leave(): void {
    this.needs.output.end();
    this.sim.dispose();
  }

  pose(): void {
    this.needs.output.show(this.sim, {
      poseOf: this.blend.poseOf,
      elapsed: this.elapsed,
      fromSeat: this.camera.name === "Seat",
      silent: this.isSilent,
    });
  }

  aim(dt: number): Viewpoint {
    return this.camera.update(this.subject(), this.sim.stage.terrain, dt);
  }

  command(id: CommandId): void {
    if (id !== "camera") return;
    this.camera.next();
    this.cameraName.value = this.camera.name;
  }

  useCamera(name: DriveCamera["name"]): void {
    this.camera.name = name;
    this.cameraName.value = name;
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

  /** Runs the ticks that are due, or as many as a frame has time for. */
  protected runTicks(due: number, dt: number, tick: () => void): void {
    const { now } = this.needs;
    const start = now();
    let ran = 0;
    for (let last = false; ran < due && !last; ran++) {
      last = ran === due - 1 || now() > start + TICK_BUDGET;
      if (last) this.blend.remember(this.sim.bodies);
      tick();
    }
    if (due > 0) this.pace += (ran / due - this.pace) * Math.min(dt, 1);
    if (ran > 0) this.tickCost += 0.1 * ((now() - start) / ran - this.tickCost);
    this.elapsed = ran * TICK_SECONDS;
    this.blend.share = this.clock.blend;
  }

  /** Goes toward a tick as far as a frame has time for, and shows it as it is. */
  protected seek(tick: number): void {
    this.timeline.seek(tick, Math.ceil(TICK_BUDGET / this.tickCost));
    this.blend.remember(this.sim.bodies);
    this.elapsed = 0;
  }

  protected subject(pose: Transform = RunningMachine.poseOf(this.sim.chassis, this.blend.poseOf)): Subject {
    const { walker, vehicle } = this.sim;
    if (walker.body)
      return {
        pose: this.blend.poseOf(walker.body),
        centre: ZERO,
        eyes: vec3(0, 0.5, 0),
        forward: UNIT.z,
        velocity: ZERO,
        onFoot: true,
      };
    const { chassis, assembly, seat, bounds } = vehicle;
    const eyes = assembly.seated
      ? add(transformPoint(seat.local, DRIVER_EYES), chassis.plan.origin.position)
      : { ...assembly.centre, y: bounds.max.y + 0.6 };
    // A wreck's middle may be nowhere near its seat.
    const centre = chassis.isPiece ? add(chassis.massProperties.centre, chassis.plan.origin.position) : assembly.centre;
    return { pose, eyes, centre, forward: assembly.forward, velocity: chassis.motion.velocity };
  }
}
