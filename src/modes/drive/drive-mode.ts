import { computed, signal, type ReadonlySignal, type Signal } from "@preact/signals-core";
import type { Sound } from "../../audio/sound.js";
import { exampleCatalog } from "../../content/catalog.js";
import { Field } from "../../drivers/field.js";
import type { CommandId } from "../../input/keymap.js";
import type { Progress } from "../../level/course.js";
import { canBeWon, noProgress, permitsRepairs } from "../../level/goals.js";
import type { Spawn } from "../../level/level.js";
import { blueprintOf, compileBlueprint, type Blueprint } from "../../machine/blueprint.js";
import { findLiveControls } from "../../machine/controls.js";
import { findTurrets } from "../../machine/turrets.js";
import { type Vec3 } from "../../math/vec3.js";
import type { Run } from "../../recording/run.js";
import type { Order } from "../../recording/tick-input.js";
import type { SimulationEvent } from "../../sim/events.js";
import { chassisMotionOf, emptyFrame, machinePoseOf } from "../../sim/frame.js";
import { spotOf } from "../../sim/placement.js";
import type { Simulator, Timeline } from "../../sim/simulator.js";
import type { Stage } from "../../sim/stage.js";
import { TICK_RATE } from "../../sim/tick-clock.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import type { Design } from "../build/design.js";
import { aloneOn, type Seating } from "../mission/seating.js";
import { DRAG, hint, type Hint } from "../mode.js";
import type { Notices } from "../notices.js";
import type { TimeFlow } from "../time-flow.js";
import { findSpotToBuild } from "../travel/travel.js";
import { assistOf, type AssistState } from "./assist-switch.js";
import { findHandles, hintOf } from "./handles.js";
import { ownKeysOf, PlayerInput, type Devices } from "./player-input.js";
import { RunMode, type RunNeeds } from "./run-mode.js";
import { Seats } from "./seats.js";
import { subjectOf } from "./subject.js";
import { TickTimes } from "./tick-times.js";
import { TroubleWatch } from "./trouble.js";

/** Time runs backward this much faster than it ran forward. */
const REWIND_SPEED = 1.5;

/** A challenge is for one machine, and a level with rivals has set its own field. */
const takesCompany = ({ level: { course } }: Stage): boolean => !course.challenge && course.rivals.length === 0;

/** A run that is being driven, as those who keep runs see it. */
export interface Recorder {
  readonly tick: number;
  /** The run so far. */
  record(): Run;
}

export interface RaceListener {
  begin(run: Recorder): void;
  /** `tick` may lie between two. */
  poseGhost(tick: number, player: Vec3): void;
  /** The run has been won or lost. It may yet be wound back. */
  finish(run: Recorder): void;
  end(run: Recorder): void;
}

export interface DriveNeeds extends RunNeeds, Devices {
  design: ReadonlySignal<Design>;
  stage: ReadonlySignal<Stage>;
  /** The machines that the player has set down beside their own. Each new run in the sandbox starts with them. */
  company: Signal<readonly Blueprint[]>;
  preferences: Pick<PreferenceStore, "current">;
  time: TimeFlow;
  sound: Pick<Sound, "play">;
  notices: Pick<Notices, "say">;
  races: RaceListener;
}

/** Runs a simulation from the player's input, and records it. */
export class DriveMode extends RunMode<DriveNeeds> implements Recorder {
  readonly source = "player";
  readonly seats: Seats;
  /** The machine that the player is in. */
  private readonly machine = signal(this.followed.facts.blueprint);
  private readonly driven = computed(() => compileBlueprint(this.machine.value, exampleCatalog));
  readonly plan = computed(() => this.driven.value.plan);
  readonly controls = computed(() => findLiveControls(this.plan.value));
  readonly handles = computed(() => findHandles(this.plan.value, this.driven.value.catalog));
  readonly hasTurret = computed(() => findTurrets(this.plan.value).size > 0);
  /** These are as of the last frame, for panels to follow. */
  readonly onFoot = signal(false);
  readonly aiming = signal(false);
  readonly done = signal(noProgress().done);
  readonly outcome = signal<Progress["outcome"]>(undefined);
  readonly times = new TickTimes();
  readonly trouble = new TroubleWatch();
  /** The tick that rewinding has reached, while it is held. */
  rewindingTo?: number;
  protected readonly player: PlayerInput;
  private stepsAsked = 0;
  /** The last tick has won or lost the run. */
  private finished = false;

  /** `rivals` are the machines of the level's own. */
  static start(simulator: Simulator, needs: DriveNeeds, rivals: readonly Blueprint[]): DriveMode {
    const { machine, plan } = needs.design.value;
    const stage = needs.stage.value;
    const company = takesCompany(stage) ? needs.company.value : rivals;
    const drive = new DriveMode(needs, simulator.start(stage, [blueprintOf(machine, plan), ...company], "recent"));
    drive.orderSettings();
    return drive;
  }

  protected constructor(needs: DriveNeeds, timeline: Timeline, seat?: number) {
    super(needs, timeline, seat);
    this.player = new PlayerInput(needs);
    const [field, seen] = [new Field(this.stage), emptyFrame()];
    this.seats = new Seats(this.player, (tick) => field.inputAt(tick, () => this.timeline.writeFrame(seen)));
    this.seats.follow(this.frame);
  }

  /** A challenge stops at its result. A sandbox runs on. */
  get isOver(): boolean {
    return !!this.frame.entrants[0]?.progress.outcome && this.rewindingTo === undefined;
  }

  get tick(): number {
    return this.timeline.tick;
  }

  get seating(): Seating {
    return aloneOn(this.stage.level.course);
  }

  get takesCompany(): boolean {
    return takesCompany(this.stage);
  }

  /** Of the machine that the player is in. Nothing while they are on foot. */
  get assist(): AssistState | undefined {
    const assist = this.followed.walker ? undefined : assistOf(this.followed);
    return assist && this.stage.level.course.challenge?.logicOnly ? { ...assist, action: undefined } : assist;
  }

  get hasGamepad(): boolean {
    return Object.keys(this.needs.gamepad.actions).length > 0;
  }

  /** A gamepad has one button for both, so it repairs a machine that is offered a repair. */
  commandForPad(id: CommandId): CommandId {
    return id === "upright" && this.trouble.found.value?.cures.includes("repair") ? "repair" : id;
  }

  /** Where building is to go on, if not at the run's start. */
  spotToBuild(): Spawn | undefined {
    const { followed, needs } = this;
    const { x, z } = chassisMotionOf(followed).centre;
    const { heading } = spotOf(followed.facts.bounds, machinePoseOf(followed));
    return findSpotToBuild(needs.stage.value, needs.design.value, { x, z, heading });
  }

  /** Whether a command would do anything here. */
  allows(id: CommandId): boolean {
    return (id !== "upright" && id !== "repair") || permitsRepairs(this.stage.level.course);
  }

  switchAssist(): void {
    const action = this.assist?.action;
    if (action) this.player.tap(action);
  }

  record(): Run {
    return this.timeline.record();
  }

  /** For the machine that the player is in. */
  order(order: Order): void {
    this.seats.order(this.seat.value, order);
  }

  /** Beside the machine that the player is in. Throws when there are too many. */
  setDown(machine: Blueprint): void {
    this.seats.setDown(machine, spotOf(this.followed.facts.bounds, machinePoseOf(this.followed)));
    this.stepOnce();
  }

  takeAway(entrant: number): void {
    if (entrant === this.seat.value) this.seats.take(0);
    this.seats.takeAway(entrant);
    this.stepOnce();
  }

  takeSeat(entrant: number): void {
    this.seats.take(entrant);
    this.stepOnce();
  }

  takeSeatOf(machine: Blueprint): void {
    const entrant = this.seats.machines.value.indexOf(machine);
    if (entrant > 0 && this.takesCompany) this.takeSeat(entrant);
  }

  /** Runs one tick while paused. */
  stepOnce(): void {
    this.stepsAsked++;
  }

  enter(): void {
    const { output, sound, races } = this.needs;
    output.begin(this.inHand);
    this.claimKeys();
    sound.play("start");
    races.begin(this);
  }

  override leave(): void {
    this.needs.keyboard.claimed = new Set();
    this.needs.races.end(this);
    super.leave();
  }

  readInput(): void {
    if (this.followed.walker) return this.player.readAsWalker(this.needs.output.ahead);
    const joint = this.player.chooseJoint(this.handles.value);
    if (joint) this.needs.notices.say(`The bumpers move the ${joint.label.toLowerCase()}.`);
    this.player.readAsDriver(this.controls.value, this.camera.aim);
  }

  advance(dt: number): void {
    const { keyboard, races } = this.needs;
    const { wantsRewind } = this.player;
    if (this.rewindingTo !== undefined && !wantsRewind) {
      this.orderSettings();
      this.trouble.forget();
    }
    this.rewindingTo = wantsRewind
      ? Math.max((this.rewindingTo ?? this.tick) - REWIND_SPEED * TICK_RATE * dt, this.timeline.earliest)
      : undefined;
    if (this.rewindingTo !== undefined) {
      this.seek(Math.round(this.rewindingTo));
      keyboard.forgetTaps();
    } else {
      const due = this.ticksDue(dt);
      this.finished = false;
      this.runTicks(due, dt, () => this.runTick());
      if (due > 0 && this.isOver) races.finish(this);
    }
    this.stepsAsked = 0;
    this.takeStock();
  }

  override pose(): void {
    super.pose();
    this.needs.races.poseGhost(this.tick - 1 + this.share, chassisMotionOf(this.followed).centre);
  }

  hints(): Hint[] {
    if (this.onFoot.value)
      return [
        hint("Walk", "throttle+", "steer-", "throttle-", "steer+"),
        hint("Jump", "brake+"),
        hint("Climb in", "walk"),
        hint("Look", DRAG),
        ...(this.allows("rewind") ? [hint("Rewind", "rewind")] : []),
      ];
    const logicOnly = this.stage.level.course.challenge?.logicOnly;
    const controls = logicOnly ? [] : this.handles.value.map(hintOf);
    if (this.aiming.value) controls.push(hint("Aim", DRAG));
    const aim: [string, CommandId] = [this.aiming.value ? "Stop aiming" : "Aim by camera", "aim"];
    const commands: [string, CommandId][] = [
      ...(this.hasTurret.value && !logicOnly ? [aim] : []),
      ["Rewind", "rewind"],
      ["Upright", "upright"],
      ["Restart", "restart"],
      [`${this.cameraName.value} camera`, "camera"],
    ];
    const ownKeys = ownKeysOf(this.controls.value);
    const isFree = (id: CommandId): boolean => !ownKeys.includes(this.needs.keyboard.keysOf(id)[0]);
    return [
      ...controls,
      ...commands.filter(([, id]) => isFree(id) && this.allows(id)).map(([words, id]) => hint(words, id)),
    ];
  }

  override command(id: CommandId): void {
    const { walker } = this.followed;
    if (!this.allows(id)) return this.needs.notices.say("There are no repairs here, and no setting upright.");
    if (id === "upright" || id === "repair") this.trouble.forget();
    if (id === "walk" && walker && !walker.canBoard) this.needs.notices.say("Walk up to the machine to climb in.");
    else if (id === "upright" || id === "repair" || id === "walk") this.order({ type: id });
    else if (id === "nextSeat") this.takeNextSeat();
    else if (id === "aim") this.switchAiming();
    super.command(id);
  }

  protected get isSilent(): boolean {
    return this.needs.time.paused.value || this.isOver || this.rewindingTo !== undefined;
  }

  /** The machine that was being built, whose meshes the run can borrow. */
  protected get inHand(): Blueprint | undefined {
    return this.followed.facts.blueprint;
  }

  protected get result(): Progress["outcome"] {
    return this.isOver ? this.frame.entrants[0]?.progress.outcome : undefined;
  }

  private switchAiming(): void {
    if (this.hasTurret.value) this.camera.setAiming(!this.camera.aim, subjectOf(this.followed));
    else this.needs.notices.say("Nothing here can aim. Put a gun on a turntable or a powered hinge.");
  }

  private takeNextSeat(): void {
    if (!this.takesCompany) return;
    const next = this.seats.after(this.seat.value);
    if (next !== this.seat.value) this.takeSeat(next);
    else this.needs.notices.say("This is the only machine here. Add another at the top right.");
  }

  private claimKeys(): void {
    const { keyboard } = this.needs;
    const ownKeys = ownKeysOf(this.controls.value);
    keyboard.claimed = new Set(ownKeys.filter((code) => !keyboard.keysOf("switchMode").includes(code)));
  }

  /** Brings what panels follow up to the frame. */
  protected takeStock(): void {
    const { frame, followed, seats } = this;
    const controls = this.controls.value;
    const { company, notices } = this.needs;
    if (seats.follow(frame) && this.takesCompany)
      company.value = seats.machines.value.slice(1).filter((machine) => machine !== undefined);
    for (const event of frame.events) {
      if (event.type === "refused") notices.say(event.reason);
      if (event.type === "progress" && event.kind === "pickup" && event.entrant === this.seat.value)
        this.explainStars();
      if (event.type === "broughtBack" && event.entrant === this.seat.value)
        notices.say("The machine left the world, so it is back at the start.");
    }
    // An offer stays through a rewind, as a finger may be holding its button.
    if (this.isOver) this.trouble.forget();
    else if (this.rewindingTo === undefined)
      this.trouble.observe(followed, this.elapsed, this.player.isUrging && this.controls.value.actions.has("throttle"));
    this.machine.value = followed.facts.blueprint;
    this.aiming.value = !!this.camera.aim;
    this.onFoot.value = !!followed.walker;
    this.done.value = followed.progress.done;
    this.outcome.value = this.result;
    if (this.controls.value !== controls) this.claimKeys();
  }

  /** Where they count toward nothing, no brief says what they are. */
  private explainStars(): void {
    const { course } = this.stage.level;
    if (canBeWon(course)) return;
    const found = this.followed.progress.done.filter(({ kind }) => kind === "pickup").length;
    const all = course.pickups.length;
    const words = `Star ${found} of ${all}. The map shows the rest: can you collect them all in one run?`;
    if (found === 1 || found === all) this.needs.notices.say(found < all ? words : "That is every star. Well found!");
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
    if (damage !== this.frame.damageOn) this.order({ type: "damage", on: damage });
    if (Math.fround(gravity) !== this.frame.gravity) this.order({ type: "gravity", value: gravity });
  }

  private runTick(): readonly SimulationEvent[] {
    if (this.finished) return [];
    const { now } = this.needs;
    const laps = [now()];
    const events = this.timeline.play(this.seats.takeInput(this.tick, this.seat.value), () => laps.push(now()));
    const [start, prepared, stepped] = laps;
    this.times.record(prepared - start, stepped - prepared, now() - stepped);
    this.finished = events.some((event) => event.type === "finished" && event.entrant === 0);
    return events;
  }
}
