import { computed, signal, type Signal } from "@preact/signals-core";
import type { Sound } from "../audio/sound.js";
import { InputError } from "../checks/validate.js";
import type { Keyboard } from "../input/keyboard.js";
import type { CommandId } from "../input/keymap.js";
import { faultOfEntry } from "../level/goals.js";
import type { Prefab } from "../level/prefab.js";
import type { Blueprint } from "../machine/blueprint.js";
import type { Simulator } from "../sim/simulator.js";
import { createStage, type Stage } from "../sim/stage.js";
import type { BuildMode } from "./build/build-mode.js";
import type { Design } from "./build/design.js";
import type { CheckedReplay } from "./drive/checked-replay.js";
import type { DriveMode } from "./drive/drive-mode.js";
import type { WatchMode } from "./drive/watch-mode.js";
import type { LevelDraft } from "./level/level-draft.js";
import type { LevelMode } from "./level/level-mode.js";
import type { Mode } from "./mode.js";
import type { Notices } from "./notices.js";
import type { Work } from "./work.js";

export type RunModes = typeof import("./drive/run-modes.js");

/** All that a run needs and the first screen does not wait for. */
export interface Physics extends RunModes {
  simulator: Simulator;
}

// By a field and not by class, since the classes come with the physics.
const isDrive = (mode: Mode): mode is DriveMode => "source" in mode && mode.source === "player";
const isWatch = (mode: Mode): mode is WatchMode => "source" in mode && mode.source === "replay";

/** Where the modes come from. The switch does not know what they need. */
export interface ModeSources {
  build: Mode & Pick<BuildMode, "showDesign" | "recentre" | "select">;
  createDrive(physics: Physics, rivals: readonly Blueprint[]): DriveMode;
  createWatch(physics: Physics, replay: CheckedReplay): WatchMode;
  /** The editor is fetched when first needed, and is the same one from then on. */
  loadEditor(setStage: (stage: Stage) => void): Promise<LevelMode>;
}

/** A room, which has a say in where the player goes while they are in it. */
export interface Venue {
  startDriving(): void;
  /** Throws if the player may not go there, and says no if the room is to take them itself. */
  admits(stage: Stage): boolean;
}

interface Needs {
  design: Signal<Design>;
  stage: Signal<Stage>;
  physics: Promise<Physics>;
  keyboard: Pick<Keyboard, "scope" | "forgetTaps">;
  sound: Pick<Sound, "play">;
  notices: Notices;
  showStage(stage: Stage): void;
  /** Called when another level has come into play. */
  onLevelChange(): void;
}

/** Which mode the player is in, and the ways from one to another. Another machine or stage is such a way too. */
export class ModeSwitch {
  /** Settles when a machine that is on its way to the pad has come. A run that is asked for sooner waits for it. */
  arriving?: Promise<unknown>;
  private readonly mode: Signal<Mode>;
  private readonly levelMode = signal<LevelMode | undefined>(undefined);
  readonly venue = signal<Venue | undefined>(undefined);
  readonly current = computed(() => this.mode.value);
  readonly drive = computed(() => (isDrive(this.mode.value) ? this.mode.value : undefined));
  readonly watching = computed(() => (isWatch(this.mode.value) ? this.mode.value : undefined));
  /** Present while a level is being edited, play-tests included. */
  readonly editor = computed(() => this.levelMode.value);
  /** What is being edited. */
  readonly work = computed((): Work => this.editor.value?.draft ?? this.needs.design.value);

  constructor(
    private readonly sources: ModeSources,
    private readonly needs: Needs,
  ) {
    this.mode = signal(sources.build);
  }

  command(id: CommandId): void {
    const mode = this.mode.value;
    if (id === "switchMode" && mode.name === "drive") this.stopToBuild();
    else if (id === "switchMode" || (id === "restart" && this.drive.value)) void this.startDriving();
    else mode.command(id);
  }

  /** Puts a machine on the pad. */
  showDesign(design: Design): void {
    this.closeEditor();
    this.needs.design.value = design;
    this.sources.build.showDesign();
  }

  /** A run that is going on starts again on it. */
  setStage(next: Stage): void {
    const { stage } = this.needs;
    if (this.venue.value?.admits(next) === false) return;
    if (this.watching.value) this.startBuilding();
    const isAnotherLevel = next.prefab !== stage.value.prefab;
    this.needs.showStage(next);
    stage.value = next;
    if (isAnotherLevel) this.needs.onLevelChange();
    if (this.drive.value) void this.startDriving();
  }

  /** Goes to a stage to play it, with the machine in hand. */
  play(stage: Stage): void {
    if (this.venue.value?.admits(stage) === false) return;
    this.closeEditor();
    this.sources.build.select([]);
    this.setStage(stage);
  }

  playLevel(prefab: Prefab): void {
    this.play(createStage(prefab, {}, this.needs.stage.value));
  }

  async editLevel(prefab: Prefab): Promise<LevelDraft> {
    if (this.venue.value) throw new InputError("Leave the room to edit a level.");
    const editor = await this.sources.loadEditor((stage) => this.setStage(stage));
    this.closeEditor();
    this.levelMode.value = editor;
    editor.open(prefab);
    this.startBuilding();
    return editor.draft;
  }

  /** Back to the machine, or to the level if one is being edited. */
  startBuilding(): void {
    const home = this.editor.value ?? this.sources.build;
    if (this.mode.value !== home) this.enter(home);
    this.sources.build.recentre();
  }

  /** Starts a run, or starts it again. */
  startDriving(): Promise<void> {
    const { design, stage, physics, notices, sound } = this.needs;
    return notices.attempt(async () => {
      if (this.venue.value) return this.venue.value.startDriving();
      const loaded = await physics;
      await this.arriving;
      const { course } = stage.value.level;
      const rivals = course.rivals.length > 0 ? await loaded.loadRivals(course) : [];
      // The player has gone to another level while they were fetched.
      if (course !== stage.value.level.course) return;
      const { graph, machine } = design.value;
      const nameOf = (typeId: string): string => machine.catalog.get(typeId).name;
      const fault =
        graph.size === 0
          ? "Place a block first: click on the pad."
          : faultOfEntry(course, graph.listNodes(), machine.pack, nameOf);
      if (!fault) return this.enterRun(this.sources.createDrive(loaded, rivals));
      this.startBuilding();
      notices.say(fault);
      sound.play("refuse");
    });
  }

  watch(replay: CheckedReplay): Promise<void> {
    const { physics, notices } = this.needs;
    return notices.attempt(async () => this.enterRun(this.sources.createWatch(await physics, replay)));
  }

  /** After a panic Rapier's world cannot be used, or even freed. The design was never in it. */
  abandonRun(fault: unknown): void {
    console.warn(fault);
    this.startBuilding();
    this.needs.notices.report("The physics broke down, so the run has ended. Your machine is as you built it.");
  }

  /** In a sandbox, building goes on where the machine has got to. */
  private stopToBuild(): void {
    const spawn = this.editor.value ? undefined : this.drive.value?.spotToBuild();
    const stage = this.needs.stage.value;
    this.startBuilding();
    if (spawn) this.setStage({ ...stage, level: { ...stage.level, spawn } });
  }

  private closeEditor(): void {
    this.levelMode.value = undefined;
    this.startBuilding();
  }

  enterRun(run: DriveMode | WatchMode): void {
    const before = this.drive.value;
    // A restart keeps the camera and the seat.
    if (before?.stage === run.stage) run.useCamera(before.cameraName.value);
    if (before && isDrive(run)) run.takeSeatOf(before.followed.facts.blueprint);
    this.enter(run);
  }

  private enter(mode: Mode): void {
    const { keyboard, notices } = this.needs;
    this.mode.value.leave();
    this.mode.value = mode;
    keyboard.scope = mode.name === "drive" ? "drive" : "build";
    keyboard.forgetTaps();
    notices.withdraw();
    mode.enter();
  }
}
