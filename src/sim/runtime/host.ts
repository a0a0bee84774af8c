import type { Collider } from "@dimforge/rapier3d";
import { AIR_DENSITY } from "../../math/scalar.js";
import type { Vec3 } from "../../math/vec3.js";
import type { Terrain } from "../../terrain/terrain.js";
import type { Emit } from "../events.js";
import type { Body } from "../physics/body.js";
import type { Launch } from "../shots.js";

/** What a machine's blocks can ask of whoever runs it, beyond Rapier. */
export interface Host {
  /** kg/m³ */
  air: number;
  waterLevel: number;
  /** The game's ground. Tyres feel it by its heights, and in a program's own world find all their ground in Rapier. */
  terrain?: Pick<Terrain, "heightAt" | "surfaceAt">;
  heightAt(x: number, z: number): number;
  fire(launch: Launch): void;
  /** A saw or a drill has done this many N s of damage at a point of a body. */
  cut(body: Body, point: Vec3, impulse: number): void;
  /** A tyre presses on something fixed, with this force. */
  press(collider: Collider, by: Body, point: Vec3, force: Vec3): void;
  /** Sets off the charge at a mount's index. */
  explode(mount: number, power: number): void;
  /** Whether a body has been parted from the seat. */
  isCutOff(body: Body): boolean;
  /** A joint has let go. */
  noticeRelease(): void;
  emit: Emit;
}

/** For a machine in a world that a program made itself: air, no water, the ground at 0, and cannons that only recoil. */
export const OPEN_AIR: Host = {
  air: AIR_DENSITY,
  waterLevel: -Infinity,
  heightAt: () => 0,
  fire() {},
  cut() {},
  press() {},
  explode() {},
  isCutOff: () => false,
  noticeRelease() {},
  emit() {},
};
