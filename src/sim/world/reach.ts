// What is fixed is in the physics world only while a body is near it, so that it costs a tick and a snapshot nothing.
import type { Bounds } from "../../math/bounds.js";
import { addScaled, length, vec3, type Vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";
import { TICK_RATE } from "../tick-clock.js";

/** A body is near within so many m, which is more than a hover pad feels, and so many s of travel. */
const [MARGIN, LOOK_AHEAD] = [3, 0.15];
/** Ticks that a thing stays once nothing is near. */
export const LINGER = TICK_RATE;
const ONES = vec3(1, 1, 1);

export function around(centre: Vec3, reach: number): Bounds {
  return { min: addScaled(centre, ONES, -reach), max: addScaled(centre, ONES, reach) };
}

/** m from its centre within which is all that a body may touch or see before its next survey. */
export function rangeOf({ motion, size, sight }: Body): number {
  return size.radius + sight + MARGIN + LOOK_AHEAD * length(motion.velocity);
}

export const reachOf = (body: Body): Bounds => around(body.motion.centre, rangeOf(body));
