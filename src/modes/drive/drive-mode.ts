import { mixActions } from "../../input/mix-actions.js";
import { actionOfKey, findLiveControls, type LiveControls } from "../../machine/controls.js";
import { describeControls } from "./control-hints.js";
import type { Drag, Pointer } from "../../input/gestures.js";
import type { CommandId } from "../../input/keymap.js";
import { mountIdOf } from "../../machine/plan.js";
import { sizeOf } from "../../math/bounds.js";
import { rotate } from "../../math/quat.js";
import { transformPoint } from "../../math/transform.js";
import { atan2 } from "../../math/trig.js";
import { add, length, UNIT, vec3 } from "../../math/vec3.js";
import { RunningMachine } from "../../render/blocks/running-machine.js";
import { DriveCamera } from "../../render/cameras/drive-camera.js";
import { Orbit, type Shot } from "../../render/cameras/orbit.js";
import { PoseBlend } from "../../render/pose-blend.js";
import type { Actions } from "../../sim/actions.js";
import type { Rapier } from "../../sim/rapier.js";
import { Simulation } from "../../sim/simulation.js";
import { TICK_SECONDS, TickClock } from "../../sim/tick-clock.js";
import type { Order } from "../../sim/tick-input.js";
import { hint, type Hint, type Mode } from "../mode.js";
import type { Session } from "../session.js";
import { TickTimes } from "./tick-times.js";

/** ms of ticks in one frame. Past it the game slows down, and still answers to the player. */
const TICK_BUDGET = 24;
/** In the seat's space. */
const DRIVER_EYES = vec3(0, 0.62, -0.1);

/** Runs a simulation from the player's input, and shows it. */
export class DriveMode implements Mode {
  readonly name = "drive";
  readonly sim: Simulation;
  readonly camera: DriveCamera;
  readonly controls: LiveControls;
  /** What the on-screen controls ask for. */
  readonly touched: Record<string, number> = {};
  readonly times = new TickTimes();
  /** Simulated time over real time lately: under 1 when the device cannot keep up. */
  pace = 1;
  /** s that the machine has lain on its side or back. */
  overturnedFor = 0;
  private readonly clock = new TickClock();
  private readonly blend = new PoseBlend();
  private readonly picture: RunningMachine;
  private actions: Actions = {};
  private orders: Order[] = [];
  private stepsAsked = 0;
  /** Simulated seconds in this frame. */
  private elapsed = 0;

  constructor(
    private readonly session: Session,
    RAPIER: Rapier,
  ) {
    const { design, stage, view, build } = session;
    this.sim = new Simulation(RAPIER, stage, design.plan);
    this.controls = findLiveControls(design.plan);
    this.picture = new RunningMachine(view.machine, this.sim);
    const { orbit, shot } = build.stand;
    const from = new Orbit(
      atan2(shot.eye.x - shot.target.x, shot.eye.z - shot.target.z),
      Math.max(orbit.pitch, 0),
      orbit.distance,
      shot.target,
    );
    this.camera = new DriveCamera(from, 5 + 1.15 * length(sizeOf(this.sim.bounds)));
  }

  order(order: Order): void {
    this.orders.push(order);
  }

  /** Runs one tick while paused. */
  stepOnce(): void {
    this.stepsAsked++;
  }

  enter(): void {
    const { view, sound } = this.session;
    this.picture.attach();
    view.effects.follow(this.sim);
    sound.listenTo(this.sim);
    sound.play("start");
    this.sim.events.on("broughtBack", () =>
      this.session.notices.say("The machine left the world, so it is back at the start."),
    );
  }

  leave(): void {
    const { view, sound } = this.session;
    view.machine.resetPoses();
    view.props.show([], this.blend.poseOf);
    view.effects.follow();
    view.overlays.update();
    sound.follow();
    this.sim.dispose();
  }

  readInput(): void {
    const { keyboard, gamepad } = this.session;
    const ownKeys = [...this.controls.keys.keys()]
      .flatMap((codes) => codes.split(" "))
      .filter((code) => keyboard.isDown(code));
    const fromKeys = keyboard.readActions((action) => this.controls.actions.has(action));
    this.actions = mixActions(
      fromKeys,
      Object.fromEntries(ownKeys.map((code) => [actionOfKey(code), 1])),
      gamepad.actions,
      Object.fromEntries(Object.entries(gamepad.raw).filter(([action]) => this.controls.actions.has(action))),
      this.touched,
    );
  }

  advance(dt: number): void {
    const { paused, timeScale } = this.session.sandbox;
    const due = paused ? this.stepsAsked : this.clock.advance(dt * timeScale);
    const deadline = performance.now() + TICK_BUDGET;
    let ran = 0;
    for (let last = false; ran < due && !last; ran++) {
      last = ran === due - 1 || performance.now() > deadline;
      if (last) this.blend.remember(this.sim.bodies);
      this.runTick();
    }
    if (due > 0) this.pace += (ran / due - this.pace) * Math.min(dt, 1);
    this.stepsAsked = 0;
    this.elapsed = ran * TICK_SECONDS;
    this.blend.share = paused ? 1 : this.clock.blend;
  }

  pose(): void {
    const { view, sound, sandbox } = this.session;
    const { sim, blend } = this;
    this.picture.pose(blend.poseOf, this.camera.name === "Seat");
    view.props.show(sim.props, blend.poseOf);
    view.effects.update(sim, blend.poseOf, this.elapsed);
    view.overlays.update(sim);
    view.invalidate();
    sound.follow(sandbox.paused ? undefined : sim);
    const { rotation, velocity } = sim.chassis.motion;
    this.overturnedFor =
      rotate(rotation, UNIT.y).y < 0.3 && length(velocity) < 2 ? this.overturnedFor + this.elapsed : 0;
  }

  aim(dt: number): Shot {
    const { chassis, assembly, machine, bounds, stage } = this.sim;
    const seat = machine.mountOf(mountIdOf(assembly.chassis)).local;
    const eyes = assembly.seated
      ? add(transformPoint(seat, DRIVER_EYES), chassis.plan.origin.position)
      : { ...assembly.centre, y: bounds.max.y + 0.6 };
    const pose = RunningMachine.poseOf(chassis, this.blend.poseOf);
    return this.camera.update(
      { pose, eyes, centre: assembly.centre, forward: assembly.forward, velocity: chassis.motion.velocity },
      stage.terrain,
      dt,
    );
  }

  hints(): Hint[] {
    return [
      ...describeControls(this.controls, this.session.design.catalog),
      hint("Upright", "upright"),
      hint("Restart", "restart"),
      hint(`${this.camera.name} camera`, "camera"),
    ];
  }

  command(id: CommandId): void {
    if (id === "upright") this.order({ type: "upright" });
    else if (id === "restart") void this.session.startDriving();
    else if (id === "camera") this.camera.next();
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

  private runTick(): void {
    const { sim } = this;
    const start = performance.now();
    sim.beginTick({ actions: this.actions, orders: this.orders.splice(0) });
    const prepared = performance.now();
    sim.stepPhysics();
    const stepped = performance.now();
    sim.endTick();
    this.times.record(prepared - start, stepped - prepared, performance.now() - stepped);
    this.session.keyboard.forgetTaps();
  }
}
