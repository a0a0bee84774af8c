import { Color } from "three";
import type { MaterialName } from "../../kit/materials.js";
import { addScaled, vec3 } from "../../math/vec3.js";
import type { SimulationEvent } from "../../sim/events.js";
import { CHIPS, DUST, GLITTER, SPARKS, type Particles, type Puff } from "./particles.js";

const chips = (color: string): Puff => ({ ...CHIPS, color: new Color(color), size: [0.3, 0.25], scatter: 5 });
const cloud = (color: string): Puff => ({
  ...DUST,
  color: new Color(color),
  life: 2.6,
  size: [1.5, 6],
  opacity: 0.4,
  scatter: 2.2,
});

/** What flies from each material, and how many to the root of a cubic metre. */
const PUFFS: Record<MaterialName, [Puff, number][]> = {
  wood: [
    [chips("#d9a868"), 22],
    [cloud("#dcc7a0"), 2],
  ],
  brick: [
    [chips("#b5573d"), 12],
    [cloud("#d9b79f"), 7],
  ],
  concrete: [
    [chips("#8f8c86"), 10],
    [cloud("#d6d3cc"), 8],
  ],
  steel: [
    [SPARKS, 26],
    [cloud("#a9adb3"), 1],
  ],
  glass: [[{ ...GLITTER, color: new Color(1.2, 1.9, 2.4), fall: 9 }, 26]],
};

export function showShattering(particles: Particles, event: Extract<SimulationEvent, { type: "shattered" }>): void {
  const { material, point, velocity, volume } = event;
  const amount = Math.sqrt(volume) + 0.3;
  for (const [puff, count] of PUFFS[material]) {
    const flies = puff.fall > 0;
    const grown: Puff = flies
      ? puff
      : { ...puff, size: [puff.size[0], puff.size[1] * Math.min(0.5 + amount / 3, 2.2)] };
    particles.emit(grown, point, addScaled(vec3(0, flies ? 4 : 0.6, 0), velocity, flies ? 0.6 : 0.15), count * amount);
  }
}
