import { clamp, lerp, smoothstep } from "../../math/scalar.js";
import { bumps, temperateCover, withYard, type LandscapeKind } from "../landscape.js";

/** m along the image's longer side. */
const SPAN = 4096;
/** m from black to white at a height scale of 1. */
const RELIEF = 400;
/** m. Black is this far under water, so that dark areas are sea. */
const DEPTH = 8;
/** m over which the land sinks to the sea bed beyond the image's edge. */
const MARGIN = 400;

export const heightmap: LandscapeKind = (noise) => (settings) => {
  const { width, height, samples } = settings.heightmap!;
  const pixel = SPAN / (Math.max(width, height) - 1);
  const land = (x: number, z: number): number => {
    const [u, v] = [x / pixel + (width - 1) / 2, z / pixel + (height - 1) / 2];
    const [column, row] = [clamp(Math.floor(u), 0, width - 2), clamp(Math.floor(v), 0, height - 2)];
    const [s, t] = [clamp(u - column, 0, 1), clamp(v - row, 0, 1)];
    const at = row * width + column;
    const grey =
      lerp(lerp(samples[at], samples[at + 1], s), lerp(samples[at + width], samples[at + width + 1], s), t) / 65535;
    const outside = Math.max(-u, u - width + 1, -v, v - height + 1) * pixel;
    return lerp(
      grey * RELIEF * settings.heightScale - DEPTH + bumps(noise, x, z, settings),
      -40,
      smoothstep(0, MARGIN, outside),
    );
  };
  return {
    elevation: withYard(land, Math.max(land(0, 0), 4)),
    cover: temperateCover(noise, 0.75 * RELIEF),
    base: "grass",
    boulders: 0.012,
    waterLevel: 0,
  };
};
