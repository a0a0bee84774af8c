import { hashToUnit } from "../../math/random.js";
import { length2, smoothstep, square } from "../../math/scalar.js";
import { BARE, bumps, gainOf, withYard, type LandscapeKind } from "../landscape.js";

/** m. Each grid holds at most one crater to a cell, rim and all, so a point need look at only its own cells. */
const CRATER_GRIDS = [1500, 610, 230, 83];

function craters(x: number, z: number, seed: number): number {
  let height = 0;
  for (const cell of CRATER_GRIDS) {
    const [u, v] = [x / cell + 0.37, z / cell + 0.11];
    const [i, k] = [Math.floor(u), Math.floor(v)];
    const roll = (channel: number): number => hashToUnit(i, k, seed + cell + channel);
    if (roll(0) > 0.7) continue;
    const radius = 0.1 + 0.15 * roll(1);
    const play = 1 - 3.6 * radius;
    const out = length2(u - i - 0.5 - play * (roll(2) - 0.5), v - k - 0.5 - play * (roll(3) - 0.5)) / radius;
    height += radius * cell * (0.075 * square(smoothstep(1.8, 0.7, out)) - 0.27 * smoothstep(1.05, 0.1, out));
  }
  return height;
}

export const moon: LandscapeKind = (noise) => (settings) => ({
  elevation: withYard((x, z) => {
    const highlands =
      190 *
      square(Math.max(0, noise.layered(x, z, 2400, 0, 5, gainOf(settings)))) *
      smoothstep(200, 1200, length2(x, z));
    return (
      settings.heightScale * (craters(x, z, settings.seed) + highlands + 7 * noise.at(x, z, 420, 9)) +
      bumps(noise, x, z, settings)
    );
  }),
  cover: (x, z, _height, slope) => ({ ...BARE, rock: smoothstep(0.3, 0.6, slope + 0.1 * noise.at(x, z, 60, 12)) }),
  base: "dust",
  boulders: 0.03,
});
