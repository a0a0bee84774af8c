import { signal, type ReadonlySignal } from "@preact/signals-core";
import type { Sound } from "../../audio/sound.js";
import type { Replay } from "../../files/replay-file.js";
import type { GamepadReader } from "../../input/gamepad.js";
import type { HeldInput } from "../../input/held-input.js";
import type { Keyboard } from "../../input/keyboard.js";
import type { CommandId } from "../../input/keymap.js";
import { mixActions } from "../../input/mix-actions.js";
import { noProgress, type Progress } from "../../level/goals.js";
import { actionOfKey, findLiveControls, type LiveControls } from "../../machine/controls.js";
import { rotate } from "../../math/quat.js";
import { length, UNIT, type Vec3 } from "../../math/vec3.js";
import type { Order, TickInput } from "../../recording/tick-input.js";
import type { Rapier } from "../../sim/physics/rapier.js";
import { gravityOf } from "../../sim/physics/world.js";
import { Simulation } from "../../sim/simulation.js";
import type { Stage } from "../../sim/stage.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import { Timeline } from "../../sim/time/timeline.js";
import { recordRun } from "../../sim/time/verify.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import type { Design } from "../build/design.js";
import { DRAG, hint, type Hint } from "../mode.js";
import type { Notices } from "../notices.js";
import type { TimeFlow } from "../time-flow.js";
import { describeControls } from "./control-hints.js";
import { RunMode, type RunNeeds } from "./run-mode.js";
import { TickTimes } from "./tick-times.js";

/** Time runs backward this much faster than it ran forward. */
const REWIND_SPEED = 1.5;

/** A run that is being driven, as those who keep runs see it. */
export interface Recorder {
  readonly tick: number;
  /** The run so far. Its machine is the design itself, so it must be copied before that is edited. */
  record(): Replay;
}

export interface RaceListener {
  begin(run: Recorder): void;
  /** `tick` may lie between two. */
  poseGhost(tick: number, player: Vec3): void;
  /** The run has been won or lost. It may yet be wound back. */
  finish(run: Recorder): void;
  end(run: Recorder): void;
}

export interface DriveNeeds extends RunNeeds {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  preferences: Pick<PreferenceStore, "current">;
  time: TimeFlow;
  keyboard: Keyboard;
  gamepad: Pick<GamepadReader, "actions" | "raw" | "rewinding">;
  touch: HeldInput;
  sound: Pick<Sound, "play">;
  notices: Pick<Notices, "say">;
  races: RaceListener;
}

/** Runs a simulation from the player's input, and records it. */
export class DriveMode extends RunMode<DriveNeeds> implements Recorder {
  readonly controls: LiveControls;
  /** The keys that the player has given to single blocks. */
  readonly ownKeys: string[];
  /** These are as of the last frame, for panels to follow. */
  readonly onFoot = signal(false);
  readonly done = signal(noProgress().done);
  readonly outcome = signal<Progress["outcome"]>(undefined);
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

  constructor(RAPIER: Rapier, needs: DriveNeeds) {
    const design = needs.design.value;
    super(needs, new Timeline(new Simulation(RAPIER, needs.stage.value, design.plan), "recent"));
    this.controls = findLiveControls(design.plan);
    this.ownKeys = [...new Set([...this.controls.keys.keys()].flatMap((codes) => codes.split(" ")))].filter(Boolean);
    this.machine = design.machine;
    this.orderSettings();
  }

  /** A challenge stops at its result. A sandbox runs on. */
  get isOver(): boolean {
    return !!this.sim.referee.progress.outcome && this.rewindingTo === undefined;
  }

  get tick(): number {
    return this.sim.tick;
  }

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
    const { sound, notices, races, keyboard } = this.needs;
    keyboard.claimed = new Set(this.ownKeys.filter((code) => !keyboard.keysOf("switchMode").includes(code)));
    sound.play("start");
    this.sim.events.on("broughtBack", () => notices.say("The machine left the world, so it is back at the start."));
    races.begin(this);
  }

  override leave(): void {
    this.needs.keyboard.claimed = new Set();
    this.needs.races.end(this);
    super.leave();
  }

  readInput(): void {
    const { keyboard, gamepad, touch } = this.needs;
    const onFoot = !!this.sim.walker.body;
    const isUsed = (action: string): boolean => !onFoot && this.controls.actions.has(action);
    const ownKeys = this.ownKeys.filter((code) => keyboard.isDown(code));
    const rawPad = Object.entries(gamepad.raw).filter(([action]) => isUsed(action));
    const actions = mixActions(
      keyboard.readActions(isUsed),
      Object.fromEntries([...ownKeys.map((code) => [actionOfKey(code), 1]), ...rawPad]),
      gamepad.actions,
      touch.actions,
    );
    this.actions = onFoot ? this.walkAsSeen(actions) : actions;
    this.wantsRewind = keyboard.isHeld("rewind") || gamepad.rewinding || touch.rewinding;
  }

  advance(dt: number): void {
    const { keyboard, races } = this.needs;
    const { sim } = this;
    if (this.rewindingTo !== undefined && !this.wantsRewind) this.orderSettings();
    this.rewindingTo = this.wantsRewind
      ? Math.max((this.rewindingTo ?? sim.tick) - REWIND_SPEED * TICK_RATE * dt, this.timeline.earliest)
      : undefined;
    if (this.rewindingTo !== undefined) {
      this.seek(Math.round(this.rewindingTo));
      keyboard.forgetTaps();
    } else {
      const due = this.ticksDue(dt);
      this.runTicks(due, dt, () => this.runTick());
      if (due > 0 && this.isOver) races.finish(this);
    }
    if (this.isSilent) this.blend.share = 1;
    this.stepsAsked = 0;
    const { rotation, velocity } = sim.chassis.motion;
    this.overturnedFor =
      rotate(rotation, UNIT.y).y < 0.3 && length(velocity) < 2 ? this.overturnedFor + this.elapsed : 0;
    this.onFoot.value = !!sim.walker.body;
    this.done.value = sim.referee.progress.done;
    this.outcome.value = this.isOver ? sim.referee.progress.outcome : undefined;
  }

  override pose(): void {
    super.pose();
    this.needs.races.poseGhost(this.sim.tick - 1 + this.blend.share, this.sim.chassis.motion.centre);
  }

  hints(): Hint[] {
    if (this.onFoot.value)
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
      [`${this.cameraName.value} camera`, "camera"],
    ];
    const isFree = (id: CommandId): boolean => !this.ownKeys.includes(this.needs.keyboard.keysOf(id)[0]);
    return [...controls, ...commands.filter(([, id]) => isFree(id)).map(([words, id]) => hint(words, id))];
  }

  override command(id: CommandId): void {
    const { walker } = this.sim;
    if (id === "walk" && walker.body && !walker.canBoard) this.needs.notices.say("Walk up to the machine to climb in.");
    else if (id === "upright" || id === "repair" || id === "walk") this.order({ type: id });
    super.command(id);
  }

  protected get isSilent(): boolean {
    return this.needs.time.paused.value || this.isOver || this.rewindingTo !== undefined;
  }

  private ticksDue(dt: number): number {
    const { paused, scale } = this.needs.time;
    if (this.isOver) return 0;
    return paused.value ? this.stepsAsked : this.clock.advance(dt * scale.value);
  }

  /** The settings stay as the player left them, though a rewind goes back to before they were changed. */
  private orderSettings(): void {
    const { damage } = this.needs.preferences.current;
    const { gravity } = this.needs.stage.value.level;
    if (damage !== this.sim.damageOn) this.order({ type: "damage", on: damage });
    if (gravityOf(gravity).y !== this.sim.world.gravity.y) this.order({ type: "gravity", value: gravity });
  }

  /** The camera must not reach the simulation, so the way to walk is turned into the world's axes here. */
  private walkAsSeen({ throttle = 0, steer = 0, brake = 0 }: Record<string, number>): TickInput["actions"] {
    const { x, z } = this.needs.output.ahead;
    const pace = 1 / Math.max(Math.hypot(throttle, steer), 1);
    return mixActions({ walkX: pace * (x * throttle - z * steer), walkZ: pace * (z * throttle + x * steer), brake });
  }

  private runTick(): void {
    const { sim } = this;
    const { now } = this.needs;
    if (this.isOver) return;
    this.timeline.play({ actions: this.actions, orders: this.orders.splice(0) }, (input) => {
      const start = now();
      sim.beginTick(input);
      const prepared = now();
      sim.stepPhysics();
      const stepped = now();
      sim.endTick();
      this.times.record(prepared - start, stepped - prepared, now() - stepped);
    });
    this.needs.keyboard.forgetTaps();
  }
}
