import { effect, signal } from "@preact/signals-core";
import { Sound } from "../audio/sound.js";
import { messageOf } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { PLAIN } from "../content/levels/sandboxes.js";
import { isSheetOpen, shareKeysWithControls } from "../input/focus.js";
import { GamepadReader } from "../input/gamepad.js";
import { Gestures } from "../input/gestures.js";
import { followLayout } from "../input/key-names.js";
import { Keyboard } from "../input/keyboard.js";
import type { CommandId } from "../input/keymap.js";
import { length, toTriple, type Triple } from "../math/vec3.js";
import { BuildMode } from "../modes/build/build-mode.js";
import { Design, emptyMachine } from "../modes/build/design.js";
import type { Trier } from "../modes/build/trials.js";
import { GhostPicture } from "../modes/drive/ghost-picture.js";
import { PictureAndSound } from "../modes/drive/picture-and-sound.js";
import type { LevelMode } from "../modes/level/level-mode.js";
import type { RunModes } from "../modes/mode-switch.js";
import type { Mode } from "../modes/mode.js";
import { Notices } from "../modes/notices.js";
import { SpawnPin } from "../modes/spawn-pin.js";
import { TimeOfDay } from "../modes/time-of-day.js";
import type { Viewpoint } from "../render/cameras/orbit.js";
import { lacksModel } from "../render/models/built-in-models.js";
import { QualityGovernor } from "../render/quality-governor.js";
import { isQualityName, QUALITIES, type QualityName } from "../render/quality.js";
import { View } from "../render/view.js";
import { chassisMotionOf } from "../sim/frame.js";
import { startingHeightAt } from "../sim/placement.js";
import { loadSimulator, type Simulator } from "../sim/simulator.js";
import { createStage, type Stage } from "../sim/stage.js";
import { PreferenceStore } from "../storage/preferences.js";
import { createFreezeAlert } from "../ui/shell/freeze-alert.js";
import type { Splash } from "../ui/shell/splash.js";
import { el } from "../ui/widgets/dom.js";
import { download, receiveDropsAndPastes } from "../ui/widgets/file-access.js";
import { openFromAddress } from "./address.js";
import type { ClipSession } from "./clip-session.js";
import { connectFlows, type Flows } from "./flows.js";
import { FreezeWatch } from "./freeze-watch.js";
import { checkInWorker, TrialWorker } from "./in-worker.js";
import { connectInterface, type Interface } from "./interface.js";
import { keepOffline } from "./offline.js";
import type { PhotoSession } from "./photo-session.js";
import { Rooms } from "./rooms/rooms.js";
import { fetchSecondDownload } from "./second-download.js";

export interface EngineState {
  mode: Mode["name"];
  blocks: number;
  tick: number;
  position: Triple;
  speed: number;
  /** In the room, the player included. */
  players: number;
  drawCalls: number;
  triangles: number;
}

/** s. A longer gap between frames is a stall or a hidden tab, and is not caught up on. */
const LONGEST_FRAME = 0.25;

function createView(antialias: boolean): View {
  const canvas = el("canvas", { className: "world", role: "img", ariaLabel: "The machine in its world" });
  try {
    return new View(canvas, antialias);
  } catch {
    throw new Error(
      "Snapyard needs WebGL 2, and this browser does not offer it. Turn on hardware acceleration, or try another browser.",
    );
  }
}

/** Owns the frame loop, and makes every other part and hands each what it needs. */
export class Engine {
  /** Settles when the first view is whole and the physics has loaded. */
  readonly ready: Promise<void>;
  private readonly lifetime = new AbortController();
  private readonly design = signal(new Design(emptyMachine()));
  private readonly stage = signal(createStage(PLAIN));
  private readonly timeOfDay = new TimeOfDay(this.stage);
  private readonly preferences = new PreferenceStore();
  private readonly notices = new Notices();
  private readonly sound = new Sound(this.lifetime.signal);
  private readonly gamepad = new GamepadReader(
    (id): void => this.command(this.flows.modes.drive.value?.commandForPad(id) ?? id),
    (text) => this.notices.say(text),
  );
  private readonly trialWorker = new TrialWorker();
  private readonly view: View;
  private readonly build: BuildMode;
  private readonly flows: Flows;
  private readonly rooms: Rooms;
  private readonly ui: Interface;
  private readonly governor = new QualityGovernor("medium");
  /** The quality that the address asks for, until the player picks another. */
  private addressQuality?: { name: QualityName; over: string };
  private readonly lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private editor?: LevelMode;
  private photo?: PhotoSession;
  private clip?: ClipSession;
  private lastFrameAt?: number;
  /** Whether it was drawn, and the seconds of it that went to the mode's own work. */
  private lastFrame = { drew: false, simulating: 0 };
  private whileLoading?: () => void;
  private onFirstFrame?: () => void;

  constructor(parent: HTMLElement, splash: Splash, address: URL) {
    const { design, stage, timeOfDay, preferences, notices, sound, gamepad } = this;
    const lifetime = this.lifetime.signal;
    const asked = address.searchParams.get("quality");
    if (isQualityName(asked)) this.addressQuality = { name: asked, over: preferences.current.quality };

    const view = createView(this.wantedQuality !== "low");
    view.level.onProblem = (fault) => notices.report(fault);
    const firstFrame = new Promise<void>((resolve) => (this.onFirstFrame = resolve));
    const simulator = this.loadPhysics();
    // The first frame is not always first: a replay in the address waits for the physics.
    const rest = Promise.race([firstFrame, simulator]).then(() => this.loadRest());
    // A run keeps the models that it starts with, so it waits for them all.
    const physics = Promise.all([simulator, rest]).then(([loaded, runModes]) => ({ ...runModes, simulator: loaded }));
    // The worker's download must not compete with the first screen's.
    const trier: Trier = (machine, stop) => this.ready.then(() => this.trialWorker.run(machine, stop));
    const build = new BuildMode({ design, stage, view, sound, notices, trier });
    const touch = { actions: {}, rewinding: false };
    const keyboard = new Keyboard(
      {
        source: window,
        onCommand: (id) => (gestures.isDragging ? gestures.abandon() : this.command(id)),
        rebound: () => preferences.current.keys,
        isForGame: shareKeysWithControls(lifetime),
      },
      lifetime,
    );
    const ghostOutput = new GhostPicture(view);
    this.view = view;
    this.build = build;
    this.flows = connectFlows({
      design,
      stage,
      preferences,
      notices,
      physics,
      checker: checkInWorker,
      keyboard,
      gamepad,
      touch,
      sound,
      build,
      download,
      output: new PictureAndSound(view, sound),
      ghostOutput,
      now: () => performance.now(),
      showStage: (shown) => this.showStage(shown),
      loadEditor: (setStage) => this.loadEditor(setStage),
    });
    const { modes, opener, importer, missions, openWork, sandbox, driveNeeds } = this.flows;
    const rooms = new Rooms({ driveNeeds, modes, opener, preferences, notices, ghostOutput, view, physics });
    this.rooms = rooms;
    const pin = new SpawnPin(view, stage, sandbox);
    const gestures = new Gestures(
      view.canvas,
      () => this.photo?.camera ?? modes.current.value,
      (pointer) => (this.photo ? undefined : pin.grab(pointer)),
      lifetime,
    );
    this.ui = connectInterface(this.flows, {
      design,
      stage,
      preferences,
      notices,
      build,
      view,
      sound,
      touch,
      bindings: keyboard,
      timeOfDay,
      rooms,
      startPhoto: () => void notices.attempt(() => this.startPhoto(keyboard)),
      startClip: () => void notices.attempt(async () => this.startClip(await simulator)),
    });
    parent.append(view.canvas, this.ui.element);
    view.setQuality(QUALITIES[this.wantedQuality]);
    receiveDropsAndPastes(importer, notices, lifetime);
    this.followVolume();
    lifetime.addEventListener(
      "abort",
      effect(() => view.setHour(timeOfDay.hour.value)),
    );
    this.saveOnLeaving();
    this.skipLookOnInput();
    void followLayout(window, lifetime);

    const freezeWatch = this.watchForFreezes(parent);
    const drawn = openFromAddress(
      {
        modes,
        opener,
        importer,
        missions,
        openWork,
        timeOfDay,
        notices,
        design,
        stage,
        sandbox,
        rooms,
        hoist: build.hoist,
      },
      address,
      lifetime,
    ).then(async () => {
      const { graph, catalog } = design.value;
      if (graph.listNodes().some((node) => lacksModel(catalog.typeOf(node)))) await this.loadRest();
      if (!lifetime.aborted) view.renderer.setAnimationLoop((now) => freezeWatch.run(now, () => this.frame(now)));
      return this.awaitWorld(splash);
    });
    this.ready = Promise.all([physics, drawn]).then(() => {
      splash.finish();
      keepOffline(notices, () => openWork.flush());
    });
  }

  state(): EngineState {
    const { current, drive, watching } = this.flows.modes;
    const entrant = (drive.value ?? watching.value)?.followed;
    const walker = entrant?.walker;
    const motion = walker
      ? { centre: walker.pose.position, velocity: walker.velocity }
      : entrant && chassisMotionOf(entrant);
    return {
      mode: current.value.name,
      blocks: this.design.value.graph.size,
      tick: watching.value?.position ?? drive.value?.tick ?? 0,
      position: toTriple(motion?.centre ?? this.build.hoist.pose.position),
      speed: motion ? length(motion.velocity) : 0,
      players: this.rooms.visit.value?.players ?? 1,
      ...this.view.cost,
    };
  }

  dispose(): void {
    this.view.renderer.setAnimationLoop(null);
    this.photo?.close();
    this.clip?.close();
    this.rooms.visit.value?.leave();
    void this.flows.openWork.flush();
    this.flows.modes.current.value.leave();
    this.lifetime.abort();
    this.trialWorker.dispose();
    this.view.dispose();
    for (const element of [this.view.canvas, this.ui.element]) element.remove();
  }

  /** One whole frame, in order. */
  private frame(now: number): void {
    const elapsed = (now - (this.lastFrameAt ?? now)) / 1000;
    const dt = Math.min(elapsed, LONGEST_FRAME);
    this.lastFrameAt = now;
    if (this.clip?.isFilming) return;

    const { modes } = this.flows;
    this.gamepad.poll();

    const started = performance.now();
    // First, since a room's ticks go on under any sheet, and it may change the mode.
    this.rooms.visit.value?.update(!this.photo);
    const mode = modes.current.value;
    try {
      if (!this.photo) {
        mode.readInput();
        mode.advance(isSheetOpen() ? 0 : dt);
        mode.pose(dt);
      }
      this.view.setViewpoint(this.photo?.aim(dt) ?? this.aim(mode, dt));
    } catch (fault) {
      if (mode.name !== "drive") throw fault;
      modes.abandonRun(fault);
    }
    const simulating = (performance.now() - started) / 1000;
    const drew = this.view.render(this.photo?.seconds ?? now / 1000);
    this.ui.update(now);

    if (drew) this.onFirstFrame?.();
    this.whileLoading?.();
    this.governQuality(elapsed, mode);
    this.lastFrame = { drew, simulating };
  }

  /** A mission's opening look has the camera while it lasts. */
  private aim(mode: Mode, dt: number): Viewpoint {
    const conditions = { cuts: this.lessMotion.matches, landIsWhole: this.view.ground.missing === 0 };
    return this.flows.missions.look.aim(mode.aim(dt), dt, conditions);
  }

  private skipLookOnInput(): void {
    const { look } = this.flows.missions;
    const skip = (event: Event): void => {
      // A click that was aimed at the goal must not put a block on the machine.
      if (look.stage.value && event.target === this.view.canvas) event.stopPropagation();
      if (!(event instanceof KeyboardEvent && event.repeat)) look.skip();
    };
    for (const type of ["keydown", "pointerdown", "wheel"])
      addEventListener(type, skip, { capture: true, passive: true, signal: this.lifetime.signal });
  }

  /** `elapsed` is how long the last frame took. */
  private governQuality(elapsed: number, mode: Mode): void {
    const { governor, lastFrame } = this;
    if (!lastFrame.drew) governor.observeIdle(elapsed);
    else if (this.view.ground.missing === 0 && !this.photo) governor.observe(elapsed, lastFrame.simulating);
    if (mode.name !== "drive") governor.rise();
    if (this.wantedQuality !== this.view.quality.name) this.view.setQuality(QUALITIES[this.wantedQuality]);
  }

  private async loadPhysics(): Promise<Simulator> {
    try {
      return await loadSimulator(exampleCatalog);
    } catch (fault) {
      throw new Error(
        `The physics engine did not load, so nothing can be driven. Check the connection and reload the page. (${messageOf(fault)})`,
      );
    }
  }

  private async loadRest(): Promise<RunModes> {
    const { view } = this;
    const { runModes, drewStandIns } = await fetchSecondDownload(view);
    if (drewStandIns) view.machine.showAll(this.design.value);
    view.thumbnails.waiting = false;
    view.invalidate();
    return runModes;
  }

  private async loadEditor(setStage: (stage: Stage) => void): Promise<LevelMode> {
    const { LevelMode } = await import("../modes/level/level-mode.js");
    const { stage, view, sound, notices, build } = this;
    this.editor ??= new LevelMode({ stage, setStage, view, sound, notices, poseMachine: (dt) => build.pose(dt) });
    return this.editor;
  }

  private command(id: CommandId): void {
    (this.photo ?? this.ui).command(id);
  }

  private async startPhoto(keyboard: Keyboard): Promise<void> {
    const { PhotoSession } = await import("./photo-session.js");
    const { view, ui, stage, timeOfDay, sound } = this;
    const onClose = (): void => (this.photo = undefined);
    const needs = { view, ui, stage, timeOfDay, sound, keyboard, onClose, mode: this.flows.modes.current };
    this.photo ??= new PhotoSession(needs, (this.lastFrameAt ?? 0) / 1000);
  }

  private async startClip(simulator: Simulator): Promise<void> {
    const { ClipSession } = await import("./clip-session.js");
    const { view, notices, flows } = this;
    const { current: mode, drive, watching } = flows.modes;
    const shownBy = drive.value ?? watching.value;
    if (!shownBy || this.clip) return;
    if (drive.value && this.rooms.visit.value) return notices.say("In a room, save a clip from a round's replay.");
    const replay = watching.value?.replay ?? flows.races.latest()!;
    const onClose = (): void => (this.clip = undefined);
    this.clip = new ClipSession({ view, mode, notices, onClose }, { simulator, replay, shownBy });
  }

  private showStage(stage: Stage): void {
    const { x, z } = stage.level.spawn;
    this.view.setStage(stage);
    this.view.spawnMarker.group.position.set(x, startingHeightAt(stage.level.spawn, stage.level, stage.terrain), z);
  }

  private watchForFreezes(parent: HTMLElement): FreezeWatch {
    const { show } = createFreezeAlert(parent, () => this.flows.openWork.flush().then(() => location.reload()));
    const context = this.view.renderer.getContext();
    this.lifetime.signal.addEventListener("abort", () => show(undefined));
    return new FreezeWatch({ show, isContextLost: () => context.isContextLost(), log: (fault) => reportError(fault) });
  }

  private followVolume(): void {
    const stop = effect(() => {
      const { muted, volume } = this.preferences.current;
      this.sound.setVolume(muted ? 0 : volume);
    });
    this.lifetime.signal.addEventListener("abort", stop);
  }

  /** Saves when the tab is hidden or closed, and warns if there is work that the browser would not store. */
  private saveOnLeaving(): void {
    const { openWork, garage } = this.flows;
    const options = { signal: this.lifetime.signal };
    const warn = (event: Event): void => {
      if (garage.store.hasUnstored) event.preventDefault();
    };
    for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, () => void openWork.flush(), options);
    addEventListener("beforeunload", warn, options);
  }

  private get wantedQuality(): QualityName {
    if (this.photo?.best.value) return "high";
    const { quality } = this.preferences.current;
    if (this.addressQuality?.over !== quality) this.addressQuality = undefined;
    return this.addressQuality?.name ?? (quality === "auto" ? this.governor.current : quality);
  }

  private awaitWorld(splash: Splash): Promise<void> {
    const { ground } = this.view;
    return new Promise((resolve) => {
      this.whileLoading = () => {
        const whole = ground.missing === 0;
        const share = whole ? 0.85 : 0.15 + (0.7 * ground.atlas.size) / (ground.atlas.size + 60);
        splash.progress(share, whole ? "Starting the physics…" : "Shaping the land…", whole);
        if (!whole) return;
        this.whileLoading = undefined;
        resolve();
      };
    });
  }
}
