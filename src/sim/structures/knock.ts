// Which parts a blow takes out, and how a falling piece comes apart.
import { isMasonry } from "../../kit/materials.js";
import { distanceToPart } from "../../kit/part.js";
import type { Structure } from "../../kit/structure.js";
import { groupsOf, type Remains } from "../../kit/support.js";
import { centreOf, emptyBounds, growBounds, sizeOf } from "../../math/bounds.js";
import { minBy } from "../../math/scalar.js";
import { AXES, type Vec3 } from "../../math/vec3.js";
import { falloff } from "../damage/overload.js";

/** A blow dies away this many times faster in a structure than along a machine, so a hole is near its maker's size. */
const DAMPING = 4;
/** m. A piece no longer than this does not come apart. */
const SMALLEST_CHUNK = 3.5;

/** m to each side of a crack. */
const CRACK = 0.9;

export interface Knock {
  /** Nearest first. */
  parts: number[];
  /** N s that they took. If the part that was struck held, it is the whole blow. */
  absorbed: number;
}

export function nearestPart({ parts }: Structure, among: readonly number[], point: Vec3): number {
  return minBy(among, (part) => distanceToPart(parts[part], point))!;
}

/** `gone` are those that another blow took out in this tick: they give way for nothing. */
export function knockOut(
  { parts: all, toughness }: Structure,
  among: readonly number[],
  gone: { has(part: number): boolean },
  point: Vec3,
  impulse: number,
): Knock {
  let nearest = { part: -1, metres: Infinity };
  const overloaded: (typeof nearest)[] = [];
  for (const part of among) {
    const metres = distanceToPart(all[part], point);
    if (metres < nearest.metres) nearest = { part, metres };
    if (all[part].role !== "bedrock" && !gone.has(part) && falloff(impulse, DAMPING * metres) > toughness[part])
      overloaded.push({ part, metres });
  }
  const knock: Knock = { parts: [], absorbed: 0 };
  for (const { part } of overloaded.sort((a, b) => a.metres - b.metres)) {
    if (knock.absorbed + toughness[part] > impulse) break;
    knock.parts.push(part);
    knock.absorbed += toughness[part];
  }
  if (!gone.has(nearest.part) && !knock.parts.includes(nearest.part)) knock.absorbed = impulse;
  return knock;
}

/**
 * Halves a piece across its longer sides. A pile of many small bodies is dear, so it falls in few and large ones. Along the
 * cracks of a large piece of masonry the parts crumble, which leaves the rest room to fall.
 */
export function shatter(structure: Structure, { parts, cracked }: Remains): number[][] {
  const bounds = emptyBounds();
  for (const part of parts) growBounds(bounds, structure.parts[part].position);
  const [size, middle] = [sizeOf(bounds), centreOf(bounds)];
  const least = Math.max(SMALLEST_CHUNK, 0.6 * Math.max(size.x, size.y, size.z));
  const halved = AXES.filter((axis) => size[axis] >= least);
  const lasts = (part: number): boolean => {
    const { position, material } = structure.parts[part];
    return (
      !isMasonry(material) ||
      halved.every((axis) => size[axis] < 2 * SMALLEST_CHUNK || Math.abs(position[axis] - middle[axis]) > CRACK)
    );
  };
  return groupsOf(structure, { parts: parts.filter(lasts), cracked }, (part) =>
    halved.reduce((cell, axis) => 2 * cell + Number(structure.parts[part].position[axis] > middle[axis]), 0),
  );
}
