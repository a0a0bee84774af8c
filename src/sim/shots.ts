// What guns fire, and how it flies.
import { addScaled, type Vec3 } from "../math/vec3.js";
import type { PropKind } from "./props.js";

export const SHOT_KINDS = ["shot", "bullet", "rocket"] as const satisfies PropKind[];
export type ShotKind = (typeof SHOT_KINDS)[number];

/** A rocket's motor gives m/s² for so many s. It goes off after `life` s at the latest, with this share of a charge's power. */
export const ROCKET = { thrust: 90, burn: 1, life: 8, power: 0.5 };

/** A shot puts its momentum into one spot, so it counts this many times over. A rocket does its harm by its blast. */
export const PIERCING: Partial<Record<PropKind, number>> = { shot: 16, bullet: 40 };

/** A shot as it leaves the muzzle. */
export interface Launch {
  kind: ShotKind;
  from: Vec3;
  velocity: Vec3;
  /** Of the barrel. */
  direction: Vec3;
}

/** Where a shot is after so many seconds, if it has hit nothing. */
export function flightOf({ kind, from, velocity, direction }: Launch, gravity: number, seconds: number): Vec3 {
  const burnt = kind === "rocket" ? Math.min(seconds, ROCKET.burn) : 0;
  const at = addScaled(addScaled(from, velocity, seconds), direction, ROCKET.thrust * burnt * (seconds - burnt / 2));
  return { ...at, y: at.y - (gravity * seconds * seconds) / 2 };
}
