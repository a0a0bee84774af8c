import type { Triple } from "../math/vec3.js";
import type { Builder } from "./builder.js";

/** One thing of the kit. It stands at the origin and faces +Z. */
export interface Prop {
  name: string;
  /** Where the editor lists it. */
  group: string;
  draw(builder: Builder): void;
  /** For its parts whose colour is "paint", unless it is placed with another. */
  paint?: string;
  /** It is not fixed, and never breaks: one body of this many kg, which lies still until it is touched. */
  loose?: number;
  /** The share of its speed that it keeps in a bounce. */
  bounce?: number;
  /** A hard knock or a blast sets it off, with this share of a charge's power. */
  explosive?: number;
  /** Its parts with the role "rotor" turn about this axis, at so many rad/s. */
  rotor?: { at: Triple; axis: Triple; rate: number };
  /** At night it lights the ground round a point that is so many m ahead of it. */
  lights?: { ahead: number; radius: number };
  /** Pairs of its solid parts, by index, that hold each other even if they do not touch. */
  ties?: readonly [number, number][];
  /** However it is drawn, each joint bears this many times what it does as built. */
  sturdiness?: number;
}
