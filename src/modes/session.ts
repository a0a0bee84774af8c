import type { Sound } from "../audio/sound.js";
import { findLevel } from "../content/levels.js";
import type { GamepadReader } from "../input/gamepad.js";
import type { Keyboard } from "../input/keyboard.js";
import { faultOfEntry } from "../level/goals.js";
import type { Prefab } from "../level/prefab.js";
import type { View } from "../render/view.js";
import type { Rapier } from "../sim/physics/rapier.js";
import { createStage, type Stage } from "../sim/stage.js";
import type { Entry } from "../storage/entry-store.js";
import { loadPreferences, savePreferences, type Preferences } from "../storage/preferences.js";
import { BuildMode } from "./build/build-mode.js";
import { Design } from "./build/design.js";
import type { CheckedReplay } from "./drive/checked-replay.js";
import { DriveMode } from "./drive/drive-mode.js";
import { WatchMode } from "./drive/watch-mode.js";
import { Garage } from "./garage.js";
import type { LevelMode } from "./level/level-mode.js";
import type { Mode } from "./mode.js";
import type { Notices } from "./notices.js";
import { Opener } from "./opener.js";
import { Races } from "./races.js";
import { Sandbox } from "./sandbox.js";
import type { Work } from "./work.js";
import { emptyMachine, Workshop } from "./workshop.js";

export interface Services {
  view: View;
  sound: Sound;
  keyboard: Keyboard;
  gamepad: GamepadReader;
  notices: Notices;
  signal: AbortSignal;
  physics: Promise<Rapier>;
}

/** The machine in hand, the stage that it is on, and what the player is doing with them. */
export class Session {
  readonly view: View;
  readonly sound: Sound;
  readonly keyboard: Keyboard;
  readonly gamepad: GamepadReader;
  readonly notices: Notices;
  readonly sandbox = new Sandbox(this);
  readonly build: BuildMode;
  readonly garage = new Garage(this);
  readonly workshop: Workshop;
  readonly opener = new Opener(this);
  /** What the on-screen controls ask for. */
  readonly touched: Record<string, number> = {};
  preferences = loadPreferences();
  design = new Design(emptyMachine());
  stage = createStage(findLevel("flat"));
  readonly races = new Races(this);
  /** Present while a level is being edited, play-tests included. */
  editor?: LevelMode;
  mode: Mode;
  private RAPIER?: Rapier;
  private idleEditor?: LevelMode;
  /** Rises whenever something that panels show has changed. */
  revision = 0;

  constructor(private readonly services: Services) {
    ({
      view: this.view,
      sound: this.sound,
      keyboard: this.keyboard,
      gamepad: this.gamepad,
      notices: this.notices,
    } = services);
    this.mode = this.build = new BuildMode(this);
    this.workshop = new Workshop(this, this.garage.store, services.signal);
    this.view.level.onProblem = (fault) => this.notices.report(fault);
    // The engine reports a failure to load.
    services.physics.then(
      (RAPIER) => (this.RAPIER = RAPIER),
      () => {},
    );
    this.applyPreferences();
  }

  get drive(): DriveMode | undefined {
    return this.mode instanceof DriveMode ? this.mode : undefined;
  }

  get watching(): WatchMode | undefined {
    return this.mode instanceof WatchMode ? this.mode : undefined;
  }

  /** Work that goes on beside whatever the player is doing. */
  update(): void {
    const replay = this.watching?.replay ?? this.races.ghost?.replay;
    if (this.RAPIER && replay?.check(this.RAPIER)) this.touch();
  }

  touch(): void {
    this.revision++;
  }

  prefer(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    savePreferences(changes);
    this.applyPreferences();
    this.touch();
  }

  /** What is being edited. */
  get work(): Work {
    return this.editor?.draft ?? this.design;
  }

  /** Puts a machine on the pad. The workshop calls this, having seen to the one that was there. */
  showDesign(design: Design): void {
    this.editor = undefined;
    this.startBuilding();
    this.design = design;
    this.build.showDesign();
  }

  setStage(stage: Stage): void {
    if (this.watching) this.startBuilding();
    const another = stage.prefab !== this.stage.prefab;
    this.view.setStage(stage);
    this.stage = stage;
    if (another) {
      this.sandbox.resetTime();
      void this.races.changeLevel();
    }
    const { x, z } = stage.level.spawn;
    this.view.spawnMarker.group.position.set(x, stage.terrain.floorAt(x, z), z);
    this.touch();
    if (this.drive) void this.startDriving();
  }

  /** Goes to a level to play it, with the machine in hand. */
  play(stage: Stage): void {
    this.editor = undefined;
    this.startBuilding();
    this.build.select([]);
    this.setStage(stage);
  }

  /** With no entry, the level gets one in the garage when it is first changed. The editor is fetched when first needed. */
  async editLevel(prefab: Prefab, entry?: Entry): Promise<void> {
    const [{ LevelMode }, { LevelDraft }] = await Promise.all([
      import("./level/level-mode.js"),
      import("./level/level-draft.js"),
    ]);
    const draft = new LevelDraft(prefab);
    this.editor = undefined;
    this.startBuilding();
    this.editor = this.idleEditor ??= new LevelMode(this, draft);
    this.editor.open(draft);
    this.workshop.keep(draft, entry);
    this.startBuilding();
  }

  /** Back to the machine, or to the level if one is being edited. */
  startBuilding(): void {
    const home = this.editor ?? this.build;
    if (this.mode !== home) this.enter(home);
    this.build.recentre();
  }

  /** Starts a run, or starts it again. */
  startDriving(): Promise<void> {
    return this.notices.attempt(async () => {
      const RAPIER = await this.services.physics;
      const { graph, machine } = this.design;
      const fault =
        graph.size === 0 ? "Place a block first: click on the pad." : faultOfEntry(this.stage.level.course, machine);
      if (!fault) return this.enter(new DriveMode(this, RAPIER));
      this.startBuilding();
      this.notices.say(fault);
      this.sound.play("refuse");
    });
  }

  watch(replay: CheckedReplay): Promise<void> {
    return this.notices.attempt(async () => this.enter(new WatchMode(this, await this.services.physics, replay)));
  }

  /** After a panic Rapier's world cannot be used, or even freed. The design was never in it. */
  abandonRun(fault: unknown): void {
    console.warn(fault);
    this.startBuilding();
    this.notices.report("The physics broke down, so the run has ended. Your machine is as you built it.");
  }

  switchMode(): void {
    if (this.mode.name === "drive") this.startBuilding();
    else void this.startDriving();
  }

  dispose(): void {
    void this.workshop.flush();
    this.mode.leave();
  }

  private applyPreferences(): void {
    const { muted, volume, keys } = this.preferences;
    this.sound.setVolume(muted ? 0 : volume);
    this.keyboard.rebound = keys;
  }

  private enter(mode: Mode): void {
    this.mode.leave();
    this.mode = mode;
    this.keyboard.scope = mode.name === "drive" ? "drive" : "build";
    this.keyboard.forgetTaps();
    this.notices.explain();
    mode.enter();
    this.touch();
  }
}
