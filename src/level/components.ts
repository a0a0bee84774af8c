import * as v from "valibot";
import { EARTH_GRAVITY } from "../math/scalar.js";
import { finite, nonNegative, within } from "../math/validate.js";

const triple = (fill: number): v.GenericSchema<[number, number, number] | undefined, [number, number, number]> =>
  v.optional(v.tuple([finite, finite, finite]), [fill, fill, fill]);

export const GRAVITY_RANGE = [0, 30] as const;

/** Each component type's properties, with their defaults. */
export const COMPONENTS = {
  Transform: v.object({ position: triple(0), rotation: triple(0), scale: triple(1) }),
  BufferGeometry: v.object({ positions: v.array(finite), indices: v.array(nonNegative) }),
  Material: v.object({ color: v.optional(v.string(), "#ffffff") }),
  Physics: v.object({ type: v.optional(v.literal("fixed"), "fixed"), friction: v.optional(nonNegative, 1) }),
  /** Its other properties are the terrain's settings. */
  Terrain: v.looseObject({
    gravity: v.optional(within(...GRAVITY_RANGE), EARTH_GRAVITY),
    air: v.optional(nonNegative, 1),
  }),
  /** Measures the node's position from the ground: under it, or at a landmark, facing the landmark's way. */
  Grounded: v.object({ landmark: v.optional(v.string()) }),
  Spawn: v.object({}),
};

export type ComponentType = keyof typeof COMPONENTS;
export type Components = { [Type in ComponentType]?: v.InferOutput<(typeof COMPONENTS)[Type]> };
