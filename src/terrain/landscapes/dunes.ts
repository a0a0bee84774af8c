import { length2, smoothstep } from "../../math/scalar.js";
import { BARE, bumps, gainOf, withYard, type LandscapeKind } from "../landscape.js";

export const dunes: LandscapeKind = (noise) => (settings) => ({
  elevation: withYard((x, z) => {
    // Stretching the noise across the wind, and bending it, draws long wandering crests.
    const downwind = x * 0.6 + z * 0.8 + 55 * noise.at(x, z, 330, 0);
    const across = (x * 0.8 - z * 0.6) * 0.35;
    const crests = noise.ridged(downwind, across, 300, 1, 2, gainOf(settings) * 0.5);
    const swell = noise.at(x, z, 1500, 5);
    const mesas = smoothstep(0.56, 0.68, noise.layered(x, z, 1500, 8, 3, 0.3)) * smoothstep(500, 900, length2(x, z));
    return (
      settings.heightScale * (crests * (15 + 6 * swell) + 18 * swell + 95 * mesas) + 0.4 * bumps(noise, x, z, settings)
    );
  }),
  cover: (_x, _z, _height, slope) => ({ ...BARE, rock: smoothstep(0.55, 0.8, slope) }),
  base: "sand",
  boulders: 0.004,
});
