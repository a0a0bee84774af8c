// Wiring for what flies and floats. Pitch +1 lifts the nose, roll +1 drops the right side, and steer +1 turns right.
import { rotate } from "../../../math/quat.js";
import { cross, dot, sub, type Vec3 } from "../../../math/vec3.js";
import type { Assembly, PlacedBehavior } from "../../assembly.js";

/** The arms, in metres, that a push along one of a block's axes has about each of the machine's. */
export function leverage(
  { pose }: PlacedBehavior,
  axis: Vec3,
  { centre, forward, right }: Assembly,
): Record<"pitch" | "roll" | "steer", number> {
  const moment = cross(sub(pose.position, centre), rotate(pose.rotation, axis));
  return { pitch: dot(moment, right), roll: dot(moment, forward), steer: -moment.y };
}

export const has = ({ behaviors }: Assembly, ...kinds: string[]): boolean =>
  behaviors.some(({ behavior }) => kinds.includes(behavior.kind));

/** With nothing else to push it, a machine under rotors goes forward by dipping its nose. */
export function pitchMix(assembly: Assembly, weight: number): Record<string, number> {
  return { pitch: weight, throttle: has(assembly, "rotor") && !has(assembly, "propeller", "thruster") ? -weight : 0 };
}
