import { sizeOf } from "../math/bounds.js";
import { structureOf } from "./kit.js";
import type { Placed } from "./placed.js";

/** m: with the lights along its edge, and across. */
const [HIGHEST, NARROWEST] = [1.2, 12];

/** Whether a structure is low and broad, as a runway is: something to stand on, and no obstacle. */
export function isPaving(placed: Placed): boolean {
  const { bounds } = structureOf(placed);
  const { x, z } = sizeOf(bounds);
  return bounds.max.y < HIGHEST && Math.min(x, z) > NARROWEST;
}
