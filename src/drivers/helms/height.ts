import { gapBetween } from "../../math/outline.js";
import { lerp, smoothstep } from "../../math/scalar.js";
import { directionOf, directionTo, moved } from "../bearings.js";
import { reliefOf } from "../relief.js";
import type { View, Wish } from "../view.js";

/** m under it that it keeps clear: on its way, and where it must get down to something. */
const [CLEARANCE, SKIMMING] = [6, 2];
/** s and m that it looks ahead, and the m between the places that it looks at. */
const [FORESIGHT, LEAST_SIGHT, STEP] = [4, 24, 12];
/** The slope that it counts on climbing at. */
const CLIMB = 0.15;

/** The height to fly or dive at: that of its aim, unless the ground or what stands on it is in the way. */
export function heightFor({ self, stage }: View, { to, gateIn = Infinity }: Wish): number {
  const { terrain } = stage;
  const relief = reliefOf(stage);
  const { weightHeight, craft } = self.ability;
  const dives = craft.style === "dive";
  const sight = Math.max(FORESIGHT * self.speed, LEAST_SIGHT);
  const ways = [directionTo(self.at, to)];
  if (self.speed > STEP && gapBetween(self.at, to) > 1) ways.push(directionOf(self.velocity));
  let least = -Infinity;
  for (const way of ways) {
    for (let ahead = 0; ahead <= Math.min(sight, Math.max(gateIn, 0) + self.speed); ahead += STEP) {
      const { x, z } = moved(self.at, way, ahead);
      const free = smoothstep(STEP, 4 * STEP, Math.abs(gateIn - ahead));
      const ground = dives ? terrain.heightAt(x, z) : terrain.floorAt(x, z);
      // What stands by a gate is its frame, or was put there to be flown past.
      const top = free > 0.3 ? Math.max(ground, relief.topNear(x, z)) : ground;
      const clearance = dives ? SKIMMING : lerp(SKIMMING, CLEARANCE, free);
      least = Math.max(least, top + clearance + weightHeight - CLIMB * Math.max(ahead - self.speed - STEP, 0));
    }
  }
  return Math.max(to.y, least);
}
