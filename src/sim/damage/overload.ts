import type { Vec3 } from "../../math/vec3.js";
import type { Links } from "./links.js";

/** m at which a blow has fallen to half. */
export const HALF_REACH = 1.6;
/** Bounds the work of one blow, and the fragments that it makes. */
const MOST_LINKS = 48;

export function falloff(impulse: number, metres: number): number {
  return impulse / (1 + (metres / HALF_REACH) * (metres / HALF_REACH));
}

/** The worst loaded first. */
export function findOverloaded(links: Links, among: readonly number[], point: Vec3, impulse: number): number[] {
  const worst: number[] = [];
  const loads = new Float64Array(MOST_LINKS).fill(1);
  for (const link of among) {
    const load = falloff(impulse, links.distanceTo(link, point)) / links.strengths[link];
    if (load <= loads[MOST_LINKS - 1]) continue;
    let rank = Math.min(worst.length, MOST_LINKS - 1);
    for (; rank > 0 && loads[rank - 1] < load; rank--) {
      loads[rank] = loads[rank - 1];
      worst[rank] = worst[rank - 1];
    }
    loads[rank] = load;
    worst[rank] = link;
  }
  return worst;
}
