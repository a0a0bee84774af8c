import type { Craft } from "../../machine/wiring/seat.js";
import type { Vec3 } from "../../math/vec3.js";
import type { Load } from "../mixer/load.js";
import type { Motions } from "../mixer/share.js";

/** What the player asks for, each from −1 to 1. */
export interface Wish {
  throttle: number;
  steer: number;
  pitch: number;
  roll: number;
  lift: number;
}

/** How things stand in this tick. Directions are in the world. */
export interface Situation {
  craft: Craft;
  wish: Wish;
  load: Load;
  nose: Vec3;
  right: Vec3;
  up: Vec3;
  spin: Vec3;
  /** m/s² and kg/m³. */
  gravity: number;
  air: number;
  /** m of the centre of mass above the ground or the water. */
  altitude: number;
  /** It stands on its wheels or skis. */
  rolling: boolean;
  afloat: boolean;
  /** The most that the blocks can do of each motion, either way. */
  authority: Motions;
  /** The assist's own, which lasts from tick to tick. */
  state: Record<string, number>;
  dt: number;
}

/** What the assist would have the machine do. */
export interface Intent {
  /** rad/s, in the world. */
  spin: Vec3;
  /** m/s² upward. */
  rise: number;
  /** How much each motion matters, when the blocks cannot give them all. */
  weights: Motions;
}

/** The weight of a motion that is left to itself. */
export const UNHEEDED = 1e-9;
