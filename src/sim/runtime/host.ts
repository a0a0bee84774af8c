import type { Vec3 } from "../../math/vec3.js";
import { EventBus, type SimulationEvents } from "../events.js";
import type { Mount } from "./behavior.js";

/** kg/m³ at sea level. */
export const AIR_DENSITY = 1.2;

/** What behaviours can ask of the world beyond Rapier. */
export interface Surroundings {
  /** kg/m³ */
  air: number;
  waterLevel: number;
  heightAt(x: number, z: number): number;
  fire(from: Vec3, velocity: Vec3): void;
  explode(charge: Mount, power: number): void;
  events: EventBus<SimulationEvents>;
}

/** For a machine in a world that a program made itself: air, no water, the ground at 0, and cannons that only recoil. */
export const OPEN_AIR: Surroundings = {
  air: AIR_DENSITY,
  waterLevel: -Infinity,
  heightAt: () => 0,
  fire() {},
  explode() {},
  events: new EventBus(),
};
