import type { Signal } from "@preact/signals-core";
import { InputError } from "../checks/validate.js";
import { ISLAND } from "../content/levels/sandboxes.js";
import type { Level, Spawn } from "../level/level.js";
import { needsWater } from "../machine/needs-water.js";
import { rotate } from "../math/quat.js";
import { addScaled } from "../math/vec3.js";
import { chassisMotionOf } from "../sim/frame.js";
import type { DropKind } from "../sim/props.js";
import { createStage, type Stage } from "../sim/stage.js";
import type { Landmark } from "../terrain/landscape.js";
import type { TerrainSettings } from "../terrain/settings.js";
import type { ModeSwitch } from "./mode-switch.js";
import type { Notices } from "./notices.js";
import type { TimeFlow } from "./time-flow.js";

/** m ahead of and above the machine that props are dropped from. */
const DROP_AHEAD = 24;
const DROP_ABOVE = 12;
/** m out from the lake's shore that a boat starts. */
const OFFSHORE = 50;

/** The player's changes to the world and to time. */
export class Sandbox {
  constructor(
    private readonly stage: Signal<Stage>,
    private readonly time: TimeFlow,
    private readonly modes: Pick<ModeSwitch, "drive" | "editor" | "playLevel" | "setStage" | "startDriving">,
    private readonly notices: Pick<Notices, "say">,
  ) {}

  /** Whether the terrain, the gravity and the spawn are the player's to change. */
  get canReshape(): boolean {
    return !this.stage.value.level.course.challenge && !this.modes.editor.value;
  }

  /** Whether the machine starts anywhere but where the level puts it. */
  get isAway(): boolean {
    const { home, level } = this.stage.value;
    return home.x !== level.spawn.x || home.z !== level.spawn.z;
  }

  get startsAfloat(): boolean {
    const { terrain, level } = this.stage.value;
    return terrain.heightAt(level.spawn.x, level.spawn.z) < terrain.waterLevel;
  }

  setTimeScale(scale: number): void {
    this.openStage();
    this.time.scale.value = scale;
  }

  /** Pauses, and runs one tick. */
  stepOnce(): void {
    this.time.paused.value = true;
    this.modes.drive.value?.stepOnce();
  }

  clearProps(): void {
    this.modes.drive.value?.order({ type: "clearProps" });
  }

  /** Throws, and leaves the world as it was, when a setting is out of range. */
  reshapeTerrain(changes: Partial<TerrainSettings>): void {
    const stage = this.ownStage();
    const next = createStage(stage.prefab, { ...stage.terrain.settings, ...changes }, stage);
    next.level.gravity = stage.level.gravity;
    this.modes.setStage(next);
  }

  setGravity(gravity: number): void {
    const stage = this.ownStage();
    this.stage.value = { ...stage, level: { ...stage.level, gravity } };
    this.modes.drive.value?.order({ type: "gravity", value: gravity });
  }

  moveSpawn({ x, z, heading }: Spawn): void {
    const stage = this.ownStage();
    const level: Level = { ...stage.level, spawn: { x, z, heading } };
    this.modes.setStage({ ...stage, level });
  }

  /** Back to where the level puts it. */
  resetSpawn(): void {
    if (this.isAway) this.moveSpawn(this.stage.value.home);
  }

  /** Where there is no lake, or the level may not be changed, back to where the level puts it. */
  moveSpawnToLake(): void {
    const { lake } = this;
    if (!lake || !this.canReshape) return this.resetSpawn();
    const { x, z, heading } = lake;
    this.moveSpawn({ x: x + OFFSHORE * Math.sin(heading), z: z + OFFSHORE * Math.cos(heading), heading });
  }

  /** If the machine is a boat that would start on dry land, offers this level's lake, or else the island's. */
  offerWater(machine: Parameters<typeof needsWater>[0]): void {
    if (this.startsAfloat || !this.canReshape || !needsWater(machine)) return;
    const run = (): void => {
      if (!this.lake || !this.canReshape) this.modes.playLevel(ISLAND);
      this.moveSpawnToLake();
    };
    const text = this.lake ? "This machine needs water." : "This machine needs water, and the island has a lake.";
    this.notices.say(text, { label: "Start on water", run });
  }

  /** Props need a running world, so this starts driving if need be. */
  async drop(kind: DropKind, count: number): Promise<void> {
    this.openStage();
    if (!this.modes.drive.value) await this.modes.startDriving();
    const drive = this.modes.drive.value;
    const { terrain } = this.stage.value;
    if (!drive) return;
    const { centre, rotation } = chassisMotionOf(drive.followed);
    const at = addScaled(centre, { ...rotate(rotation, drive.followed.facts.forward), y: 0 }, DROP_AHEAD);
    drive.order({
      type: "drop",
      kind,
      count,
      at: { ...at, y: Math.max(centre.y, terrain.heightAt(at.x, at.z)) + DROP_ABOVE },
    });
  }

  private get lake(): Landmark | undefined {
    return this.stage.value.terrain.landmarks.find(({ name }) => name === "Lake");
  }

  /** The stage, if a change to it would last. The editor makes it afresh from the level after each edit. */
  private ownStage(): Stage {
    if (this.modes.editor.value)
      throw new InputError("In the editor the level sets this. Change the components of its root, or move its spawn.");
    return this.openStage();
  }

  /** The stage, if it may be changed. */
  private openStage(): Stage {
    const stage = this.stage.value;
    if (stage.level.course.challenge)
      throw new InputError("A challenge is played as it was made. Choose a sandbox level to change the world.");
    return stage;
  }
}
