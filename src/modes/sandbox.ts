import { InputError } from "../checks/validate.js";
import type { Drag, Pointer } from "../input/gestures.js";
import type { Level, Spawn } from "../level/level.js";
import { rotate } from "../math/quat.js";
import { addScaled } from "../math/vec3.js";
import type { PropKind } from "../sim/props.js";
import { createStage, type Stage } from "../sim/stage.js";
import type { TerrainSettings } from "../terrain/settings.js";
import type { Session } from "./session.js";

/** m ahead of and above the machine that props are dropped from. */
const DROP_AHEAD = 24;
const DROP_ABOVE = 12;

/** The player's changes to the world and to time. */
export class Sandbox {
  paused = false;
  timeScale = 1;

  constructor(private readonly session: Session) {}

  setTimeScale(scale: number): void {
    this.openStage();
    this.timeScale = scale;
  }

  /** Call when another level has come into play. */
  resetTime(): void {
    [this.paused, this.timeScale] = [false, 1];
  }

  /** Throws, and leaves the world as it was, when a setting is out of range. */
  reshapeTerrain(changes: Partial<TerrainSettings>): void {
    const stage = this.ownStage();
    const next = createStage(stage.prefab, { ...stage.terrain.settings, ...changes }, stage);
    next.level.gravity = stage.level.gravity;
    this.session.setStage(next);
  }

  setGravity(gravity: number): void {
    const stage = this.ownStage();
    this.session.stage = { ...stage, level: { ...stage.level, gravity } };
    this.session.drive?.order({ type: "gravity", value: gravity });
  }

  moveSpawn({ x, z, heading }: Spawn): void {
    const stage = this.ownStage();
    const level: Level = { ...stage.level, spawn: { x, z, heading } };
    this.session.setStage({ ...stage, level });
  }

  /** Back to where the level puts it. */
  resetSpawn(): void {
    const { home, level } = this.session.stage;
    if (home.x !== level.spawn.x || home.z !== level.spawn.z) this.moveSpawn(home);
  }

  /** Props need a running world, so this starts driving if need be. */
  async drop(kind: Exclude<PropKind, "shot">, count: number): Promise<void> {
    this.openStage();
    if (!this.session.drive) await this.session.startDriving();
    const { drive, stage } = this.session;
    if (!drive) return;
    const { centre, rotation } = drive.sim.chassis.motion;
    const at = addScaled(centre, { ...rotate(rotation, drive.sim.assembly.forward), y: 0 }, DROP_AHEAD);
    drive.order({
      type: "drop",
      kind,
      count,
      at: { ...at, y: Math.max(centre.y, stage.terrain.heightAt(at.x, at.z)) + DROP_ABOVE },
    });
  }

  grabSpawn(pointer: Pointer): Drag | undefined {
    const { view, stage } = this.session;
    if (stage.level.course.challenge || this.session.editor || !view.spawnMarker.isHit(view.rayAt(pointer)))
      return undefined;
    const { position } = view.spawnMarker.group;
    const start = position.clone();
    return {
      move(to) {
        const { origin, direction } = view.rayAt(to);
        position.copy(stage.terrain.raycast(origin, direction, view.camera.far) ?? position);
        view.invalidate();
      },
      end: () => this.moveSpawn({ ...stage.level.spawn, x: position.x, z: position.z }),
      cancel: () => void position.copy(start),
    };
  }

  /** The stage, if a change to it would last. The editor makes it afresh from the level after each edit. */
  private ownStage(): Stage {
    if (this.session.editor)
      throw new InputError("In the editor the level sets this. Change the components of its root, or move its spawn.");
    return this.openStage();
  }

  /** The stage, if it may be changed. */
  private openStage(): Stage {
    const { stage } = this.session;
    if (stage.level.course.challenge)
      throw new InputError("A challenge is played as it was made. Choose a sandbox level to change the world.");
    return stage;
  }
}
