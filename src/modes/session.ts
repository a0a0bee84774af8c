import type { Sound } from "../audio/sound.js";
import { exampleCatalog } from "../content/catalog.js";
import { findLevel } from "../content/levels.js";
import { buildPreset, PRESETS } from "../content/presets.js";
import { writeMachine, type Machine } from "../files/machine-file.js";
import type { Keyboard } from "../input/keyboard.js";
import { BlockGraph } from "../machine/graph.js";
import type { View } from "../render/view.js";
import type { Rapier } from "../sim/rapier.js";
import { createStage, type Stage } from "../sim/stage.js";
import type { Autosave } from "../storage/autosave.js";
import { loadPreferences, savePreferences, type Preferences } from "../storage/preferences.js";
import { BuildMode } from "./build/build-mode.js";
import { Design } from "./build/design.js";
import { DriveMode } from "./drive/drive-mode.js";
import type { Mode } from "./mode.js";
import type { Notices } from "./notices.js";
import { Sandbox } from "./sandbox.js";

export interface Services {
  view: View;
  sound: Sound;
  keyboard: Keyboard;
  notices: Notices;
  autosave: Autosave;
  physics: Promise<Rapier>;
}

export function presetMachine(id: string): Machine {
  const graph = buildPreset(id);
  return { name: PRESETS.find((preset) => preset.id === id)!.name, graph, pack: [], catalog: exampleCatalog };
}

export function emptyMachine(): Machine {
  return { name: "My machine", graph: new BlockGraph(), pack: [], catalog: exampleCatalog };
}

/** The machine in hand, the stage that it is on, and what the player is doing with them. */
export class Session {
  readonly view: View;
  readonly sound: Sound;
  readonly keyboard: Keyboard;
  readonly notices: Notices;
  readonly sandbox = new Sandbox(this);
  readonly build: BuildMode;
  preferences = loadPreferences();
  design = new Design(emptyMachine());
  stage = createStage(findLevel("flat"));
  mode: Mode;
  /** Rises whenever something that panels show has changed. */
  revision = 0;

  constructor(private readonly services: Services) {
    ({ view: this.view, sound: this.sound, keyboard: this.keyboard, notices: this.notices } = services);
    this.mode = this.build = new BuildMode(this);
    this.sound.setVolume(this.preferences.muted ? 0 : this.preferences.volume);
  }

  get drive(): DriveMode | undefined {
    return this.mode instanceof DriveMode ? this.mode : undefined;
  }

  touch(): void {
    this.revision++;
  }

  prefer(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    savePreferences(this.preferences);
    this.sound.setVolume(this.preferences.muted ? 0 : this.preferences.volume);
    this.touch();
  }

  openMachine(machine: Machine): void {
    this.startBuilding();
    this.design = new Design(machine, () => {
      this.services.autosave.schedule(() => writeMachine(machine));
      this.touch();
    });
    this.build.showDesign();
    this.touch();
  }

  setStage(stage: Stage): void {
    if (stage.terrain !== this.stage.terrain) this.view.setStage(stage);
    this.stage = stage;
    const { x, z } = stage.level.spawn;
    this.view.spawnMarker.group.position.set(x, Math.max(stage.terrain.heightAt(x, z), stage.terrain.waterLevel), z);
    this.touch();
    if (this.drive) void this.startDriving();
  }

  startBuilding(): void {
    if (this.mode !== this.build) this.enter(this.build);
  }

  /** Starts a run, or starts it again. */
  startDriving(): Promise<void> {
    return this.notices.attempt(async () => {
      if (this.design.graph.size === 0) return this.notices.say("Place a block first: click on the pad.");
      this.enter(new DriveMode(this, await this.services.physics));
    });
  }

  switchMode(): void {
    if (this.drive) this.startBuilding();
    else void this.startDriving();
  }

  dispose(): void {
    this.services.autosave.flush();
    this.mode.leave();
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
