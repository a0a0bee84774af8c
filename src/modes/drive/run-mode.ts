import type { Drag, Pointer } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import { sizeOf } from "../../math/bounds.js";
import { transformPoint, type Transform } from "../../math/transform.js";
import { add, length, UNIT, vec3, ZERO } from "../../math/vec3.js";
import { RunningMachine } from "../../render/blocks/running-machine.js";
import { DriveCamera, type Subject } from "../../render/cameras/drive-camera.js";
import { Orbit, type Viewpoint } from "../../render/cameras/orbit.js";
import { PoseBlend } from "../../render/pose-blend.js";
import type { Simulation } from "../../sim/simulation.js";
import { TICK_SECONDS, TickClock } from "../../sim/tick-clock.js";
import type { Timeline } from "../../sim/time/timeline.js";
import type { Hint, Mode } from "../mode.js";
import type { Session } from "../session.js";

/** ms of ticks in one frame. Past it the game slows down, and still answers to the player. */
const TICK_BUDGET = 24;
/** In the seat's space. */
const DRIVER_EYES = vec3(0, 0.62, -0.1);

/** What driving and watching share: a simulation on a timeline, its picture, its sound and its camera. */
export abstract class RunMode implements Mode {
  readonly name = "drive";
  readonly sim: Simulation;
  readonly camera: DriveCamera;
  /** Simulated time over real time lately: under 1 when the device cannot keep up. */
  pace = 1;
  protected readonly clock = new TickClock();
  protected readonly blend = new PoseBlend();
  /** Simulated seconds that ran forward in this frame. */
  protected elapsed = 0;
  /** ms, lately. */
  protected tickCost = 0.2;
  private readonly picture: RunningMachine;

  constructor(
    protected readonly session: Session,
    readonly timeline: Timeline,
  ) {
    const { vehicle, stage } = (this.sim = timeline.sim);
    this.picture = new RunningMachine(session.view.machine, vehicle);
    const size = 5 + 1.15 * length(sizeOf(vehicle.bounds));
    const centre = transformPoint(vehicle.pose, vehicle.assembly.centre);
    const { position: eye } = session.view.camera;
    const [dx, dy, dz] = [eye.x - centre.x, eye.y - centre.y, eye.z - centre.z];
    const away = Math.hypot(dx, dy, dz);
    // From close by, the camera swings round from where it was. From far off, it starts behind the machine.
    const from =
      away < 3 * size
        ? new Orbit(Math.atan2(dx, dz), Math.max(Math.asin(dy / away) || 0, 0), away, centre)
        : new Orbit(stage.level.spawn.heading + Math.PI, 0.3, size, centre);
    this.camera = new DriveCamera(from, size, stage.level.cameras);
    // A restart keeps the camera.
    if (session.drive?.sim.stage === stage) this.camera.name = session.drive.camera.name;
  }

  abstract readInput(): void;
  abstract advance(dt: number): void;
  abstract hints(): Hint[];

  enter(): void {
    const { view, sound } = this.session;
    const { events } = this.sim;
    view.effects.follow(this.sim);
    sound.listenTo(this.sim);
    const shake = (metres: number): void =>
      void (matchMedia("(prefers-reduced-motion: reduce)").matches || this.camera.jolt(Math.min(metres, 0.8)));
    events.on("contactForce", ({ name, jolt }) => name === "machine" && jolt > 3 && shake(jolt / 30));
    events.on("explosion", () => shake(0.8));
  }

  leave(): void {
    const { view, sound } = this.session;
    view.machine.resetPoses();
    view.props.show([], this.blend.poseOf);
    view.level.pose();
    view.walker.show();
    view.effects.follow();
    view.overlays.update();
    sound.follow();
    this.sim.dispose();
  }

  pose(): void {
    const { view, sound } = this.session;
    const { sim, elapsed } = this;
    const { poseOf } = this.blend;
    const { body: walker, velocity } = sim.walker;
    const inside = this.camera.name === "Seat";
    this.picture.pose(poseOf, inside || !!walker);
    view.walker.show(walker && !inside ? poseOf(walker) : undefined, length({ ...velocity, y: 0 }), elapsed);
    view.props.show(sim.props, poseOf);
    view.level.pose((id) => poseOf(sim.scenery.byId.get(id)!), sim.referee.progress, sim.tick * TICK_SECONDS);
    view.effects.update(sim, poseOf, elapsed);
    view.overlays.update(sim);
    sound.follow(this.isSilent ? undefined : sim);
  }

  aim(dt: number): Viewpoint {
    return this.camera.update(this.subject(), this.sim.stage.terrain, dt);
  }

  command(id: CommandId): void {
    if (id === "camera") this.camera.next();
    this.session.touch();
  }

  hover(): void {}

  tap(): void {}

  grab(pointer: Pointer): Drag | undefined {
    return this.session.sandbox.grabSpawn(pointer);
  }

  orbit(dx: number, dy: number): void {
    this.camera.turn(dx, dy);
  }

  pan(dx: number, dy: number): void {
    if (this.camera.name === "Free") this.camera.orbit.pan(dx, dy, this.session.view.canvas.clientHeight);
    else this.camera.turn(dx, dy);
  }

  zoom(factor: number): void {
    this.camera.zoom(factor);
  }

  protected abstract get isSilent(): boolean;

  /** Runs the ticks that are due, or as many as a frame has time for. */
  protected runTicks(due: number, dt: number, tick: () => void): void {
    const start = performance.now();
    let ran = 0;
    for (let last = false; ran < due && !last; ran++) {
      last = ran === due - 1 || performance.now() > start + TICK_BUDGET;
      if (last) this.blend.remember(this.sim.bodies);
      tick();
    }
    if (due > 0) this.pace += (ran / due - this.pace) * Math.min(dt, 1);
    if (ran > 0) this.tickCost += 0.1 * ((performance.now() - start) / ran - this.tickCost);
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
