import { emptyMachine, Garage } from "./garage.js";
import { Opener } from "./opener.js";
import type { Work } from "./work.js";
import type { GamepadReader } from "../input/gamepad.js";
import type { Sound } from "../audio/sound.js";

import { findLevel } from "../content/levels.js";

import type { Keyboard } from "../input/keyboard.js";

import type { View } from "../render/view.js";
import type { Rapier } from "../sim/rapier.js";
import { createStage, type Stage } from "../sim/stage.js";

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
  readonly garage: Garage;
  readonly opener = new Opener(this);
  preferences = loadPreferences();
  design = new Design(emptyMachine());
  stage = createStage(findLevel("flat"));
  mode: Mode;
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
    this.garage = new Garage(this, services.signal);
    this.applyPreferences();
  }

  get drive(): DriveMode | undefined {
    return this.mode instanceof DriveMode ? this.mode : undefined;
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
    return this.design;
  }

  /** Puts a machine on the pad. The garage calls this, having seen to the one that was there. */
  showDesign(design: Design): void {
    this.startBuilding();
    this.design = design;
    this.build.showDesign();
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

  /** After a panic Rapier's world cannot be used, or even freed. The design was never in it. */
  abandonRun(fault: unknown): void {
    console.warn(fault);
    this.startBuilding();
    this.notices.report("The physics broke down, so the run has ended. Your machine is as you built it.");
  }

  switchMode(): void {
    if (this.drive) this.startBuilding();
    else void this.startDriving();
  }

  dispose(): void {
    void this.garage.flush();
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
