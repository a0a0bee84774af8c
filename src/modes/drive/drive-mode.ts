import type { Replay } from "../../files/replay-file.js";
import type { CommandId } from "../../input/keymap.js";
import { mixActions } from "../../input/mix-actions.js";
import { actionOfKey, findLiveControls, type LiveControls } from "../../machine/controls.js";
import { rotate } from "../../math/quat.js";
import { length, UNIT } from "../../math/vec3.js";
import type { Order, TickInput } from "../../recording/tick-input.js";
import type { Rapier } from "../../sim/physics/rapier.js";
import { gravityOf } from "../../sim/physics/world.js";
import { Simulation } from "../../sim/simulation.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import { Timeline } from "../../sim/time/timeline.js";
import { recordRun } from "../../sim/time/verify.js";
import { DRAG, hint, type Hint } from "../mode.js";
import type { Session } from "../session.js";
import { describeControls } from "./control-hints.js";
import { RunMode } from "./run-mode.js";
import { TickTimes } from "./tick-times.js";

/** Time runs backward this much faster than it ran forward. */
const REWIND_SPEED = 1.5;

/** Runs a simulation from the player's input, and records it. */
export class DriveMode extends RunMode {
  readonly controls: LiveControls;
  /** The keys that the player has given to single blocks. */
  readonly ownKeys: string[];

  rewindTouched = false;
  readonly times = new TickTimes();
  /** s that the machine has lain on its side or back. */
  overturnedFor = 0;
  /** The tick that rewinding has reached, while it is held. */
  rewindingTo?: number;
  private readonly machine: Replay["machine"];
  private actions: TickInput["actions"] = {};
  private orders: Order[] = [];
  private stepsAsked = 0;
  private wantsRewind = false;
  private wasOnFoot = false;

  constructor(session: Session, RAPIER: Rapier) {
    const { design, stage } = session;
    super(session, new Timeline(new Simulation(RAPIER, stage, design.plan), "recent"));
    this.controls = findLiveControls(design.plan);
    this.ownKeys = [...new Set([...this.controls.keys.keys()].flatMap((codes) => codes.split(" ")))].filter(Boolean);
    this.machine = design.machine;
    this.orderSettings();
  }

  /** A challenge stops at its result. A sandbox runs on. */
  get isOver(): boolean {
    return !!this.sim.referee.progress.outcome && this.rewindingTo === undefined;
  }

  /** The run so far. Its machine is the design itself, so it must be copied before that is edited. */
  record(): Replay {
    return { machine: this.machine, run: recordRun(this.timeline) };
  }

  order(order: Order): void {
    this.orders.push(order);
  }

  /** Runs one tick while paused. */
  stepOnce(): void {
    this.stepsAsked++;
  }

  override enter(): void {
    super.enter();
    const { sound, notices, races, keyboard } = this.session;
    keyboard.claimed = new Set(this.ownKeys.filter((code) => !keyboard.keysOf("switchMode").includes(code)));
    sound.play("start");
    this.sim.events.on("broughtBack", () => notices.say("The machine left the world, so it is back at the start."));
    this.sim.events.on("progress", () => this.session.touch());
    races.ghost?.show(true);
  }

  override leave(): void {
    this.session.keyboard.claimed = new Set();
    this.session.races.ghost?.show(false);
    this.session.races.keepLast(this);
    super.leave();
  }

  readInput(): void {
    const { keyboard, gamepad } = this.session;
    const onFoot = !!this.sim.walker.body;
    const isUsed = (action: string): boolean => !onFoot && this.controls.actions.has(action);
    const ownKeys = this.ownKeys.filter((code) => keyboard.isDown(code));
    const rawPad = Object.entries(gamepad.raw).filter(([action]) => isUsed(action));
    const actions = mixActions(
      keyboard.readActions(isUsed),
      Object.fromEntries([...ownKeys.map((code) => [actionOfKey(code), 1]), ...rawPad]),
      gamepad.actions,
      this.session.touched,
    );
    this.actions = onFoot ? this.walkAsSeen(actions) : actions;
    this.wantsRewind = keyboard.isHeld("rewind") || gamepad.rewinding || this.rewindTouched;
    if (onFoot !== this.wasOnFoot) this.session.touch();
    this.wasOnFoot = onFoot;
  }

  advance(dt: number): void {
    const { sandbox, keyboard, races } = this.session;
    const { sim } = this;
    if (this.wantsRewind !== (this.rewindingTo !== undefined)) this.session.touch();
    if (this.rewindingTo !== undefined && !this.wantsRewind) this.orderSettings();
    this.rewindingTo = this.wantsRewind
      ? Math.max((this.rewindingTo ?? sim.tick) - REWIND_SPEED * TICK_RATE * dt, this.timeline.earliest)
      : undefined;
    if (this.rewindingTo !== undefined) {
      this.seek(Math.round(this.rewindingTo));
      keyboard.forgetTaps();
    } else {
      const due = this.isOver ? 0 : sandbox.paused ? this.stepsAsked : this.clock.advance(dt * sandbox.timeScale);
      this.runTicks(due, dt, () => this.runTick());
      if (due > 0 && this.isOver) races.finish(this);
    }
    if (this.isSilent) this.blend.share = 1;
    this.stepsAsked = 0;
    const { rotation, velocity } = sim.chassis.motion;
    this.overturnedFor =
      rotate(rotation, UNIT.y).y < 0.3 && length(velocity) < 2 ? this.overturnedFor + this.elapsed : 0;
  }

  override pose(): void {
    super.pose();
    this.session.races.ghost?.pose(this.sim.tick - 1 + this.blend.share, this.sim.chassis.motion.centre);
  }

  hints(): Hint[] {
    if (this.sim.walker.body)
      return [
        hint("Walk", "throttle+", "steer-", "throttle-", "steer+"),
        hint("Jump", "brake+"),
        hint("Climb in", "walk"),
        hint("Look", DRAG),
        hint("Rewind", "rewind"),
      ];
    const controls = this.sim.stage.level.course.challenge?.logicOnly
      ? []
      : describeControls(this.controls, this.machine.catalog);
    const commands: [string, CommandId][] = [
      ["Rewind", "rewind"],
      ["Upright", "upright"],
      ["Restart", "restart"],
      [`${this.camera.name} camera`, "camera"],
    ];
    const isFree = (id: CommandId): boolean => !this.ownKeys.includes(this.session.keyboard.keysOf(id)[0]);
    return [...controls, ...commands.filter(([, id]) => isFree(id)).map(([words, id]) => hint(words, id))];
  }

  override command(id: CommandId): void {
    const { walker } = this.sim;
    if (id === "walk" && walker.body && !walker.canBoard)
      this.session.notices.say("Walk up to the machine to climb in.");
    else if (id === "upright" || id === "repair" || id === "walk") this.order({ type: id });
    else if (id === "restart") void this.session.startDriving();
    super.command(id);
  }

  protected get isSilent(): boolean {
    return this.session.sandbox.paused || this.isOver || this.rewindingTo !== undefined;
  }

  /** The settings stay as the player left them, though a rewind goes back to before they were changed. */
  private orderSettings(): void {
    const [{ preferences, stage }, { damageOn, world }] = [this.session, this.sim];
    if (preferences.damage !== damageOn) this.order({ type: "damage", on: preferences.damage });
    if (gravityOf(stage.level.gravity).y !== world.gravity.y)
      this.order({ type: "gravity", value: stage.level.gravity });
  }

  /** The camera must not reach the simulation, so the way to walk is turned into the world's axes here. */
  private walkAsSeen({ throttle = 0, steer = 0, brake = 0 }: Record<string, number>): TickInput["actions"] {
    const { x, z } = this.session.view.camera
      .getWorldDirection(this.session.view.camera.position.clone())
      .setY(0)
      .normalize();
    const pace = 1 / Math.max(Math.hypot(throttle, steer), 1);
    return mixActions({ walkX: pace * (x * throttle - z * steer), walkZ: pace * (z * throttle + x * steer), brake });
  }

  private runTick(): void {
    const { sim } = this;
    if (this.isOver) return;
    this.timeline.play({ actions: this.actions, orders: this.orders.splice(0) }, (input) => {
      const start = performance.now();
      sim.beginTick(input);
      const prepared = performance.now();
      sim.stepPhysics();
      const stepped = performance.now();
      sim.endTick();
      this.times.record(prepared - start, stepped - prepared, performance.now() - stepped);
    });
    this.session.keyboard.forgetTaps();
  }
}
