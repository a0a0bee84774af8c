import { InputError } from "../../checks/validate.js";
import type { Place } from "../../level/level.js";
import { length2 } from "../../math/scalar.js";
import type { Stage } from "../../sim/stage.js";

export type Destination = Pick<Place, "name" | "icon" | "x" | "z" | "heading" | "radius"> & {
  /** The level's start, one of its places, or a feature of the land. */
  kind: "start" | "place" | "landmark";
};

/** m. A landmark this close to where a place is entered is taken for part of it. */
const BESIDE = 150;
/** m within which one is at the start, or at a landmark. */
const AROUND = 60;

/** Everywhere that the map and the compass show, the start first. */
export function destinationsOf({ home, level, terrain }: Stage): Destination[] {
  const name = home.x === 0 && home.z === 0 ? "Pad" : "Start";
  const own: Destination[] = [
    { ...home, name, icon: "pad", radius: AROUND, kind: "start" },
    ...level.places.map((place): Destination => ({ ...place, kind: "place" })),
  ];
  const landmarks = terrain.landmarks
    .filter(({ x, z }) => own.every((each) => length2(each.x - x, each.z - z) > BESIDE))
    .map((mark): Destination => ({ ...mark, icon: mark.name.toLowerCase(), radius: AROUND, kind: "landmark" }));
  return [...own, ...landmarks];
}

/** Case, spaces and hyphens do not count, and one word of a name will do. Throws an InputError that lists the names. */
export function findDestination(stage: Stage, name: string): Destination {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");
  const all = destinationsOf(stage);
  const found =
    all.find((each) => plain(each.name) === plain(name)) ??
    all.find((each) => each.name.split(" ").map(plain).includes(plain(name)));
  if (found) return found;
  throw new InputError(`Unknown place "${name}". This level's places are: ${all.map((each) => each.name).join(", ")}`);
}

/** Radians to the right of north. North is +Z, as the compass block has it, which puts east at −X. */
export function bearingOf(x: number, z: number): number {
  return Math.atan2(-x, z);
}

export function wordsForDistance(metres: number): string {
  return metres < 995 ? `${10 * Math.round(metres / 10)} m` : `${(metres / 1000).toFixed(1)} km`;
}
