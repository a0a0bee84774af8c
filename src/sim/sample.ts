import { rotate } from "../math/quat.js";
import { toTriple, UNIT, type Triple } from "../math/vec3.js";
import type { Terrain } from "../terrain/terrain.js";
import { chassisMotionOf, type EntrantFrame } from "./frame.js";
import { TICK_RATE } from "./tick-clock.js";

/** How a machine is doing, as the command reports it. */
export interface Sample {
  t: number;
  position: Triple;
  velocity: Triple;
  up: Triple;
  ground: number;
}

export function sampleOf(entrant: EntrantFrame, tick: number, terrain: Terrain): Sample {
  const { centre, velocity, rotation } = chassisMotionOf(entrant);
  return {
    t: tick / TICK_RATE,
    position: toTriple(centre),
    velocity: toTriple(velocity),
    up: toTriple(rotate(rotation, UNIT.y)),
    ground: terrain.heightAt(centre.x, centre.z),
  };
}
