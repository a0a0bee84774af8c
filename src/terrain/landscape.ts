import { length2, lerp, smoothstep } from "../math/scalar.js";
import type { Elevation } from "./elevation.js";
import type { Noise } from "./noise.js";
import type { RoadNetwork } from "./roads.js";
import type { TerrainSettings } from "./settings.js";

export type Surface = "road" | "asphalt" | "gravel" | "grass" | "sand" | "rock" | "snow" | "dust";

/** What lies over a landscape's base surface at one point, each 0…1. */
export interface Cover {
  sand: number;
  rock: number;
  snow: number;
  /** How thickly trees stand. */
  forest: number;
}

/** A named place, and the way to face there: radians about +Y from +Z. */
export interface Landmark {
  name: string;
  x: number;
  z: number;
  heading: number;
}

/** One kind of world. Everything else about terrain is the same code for all of them. */
export interface Landscape {
  elevation: Elevation;
  /** `slope` is rise over run. */
  cover(x: number, z: number, height: number, slope: number): Cover;
  base: Surface;
  /** The share of scenery cells that hold a boulder. */
  boulders: number;
  waterLevel?: number;
  roads?: RoadNetwork;
  landmarks?: Landmark[];
  /** The land at its usual relief, with no roads. It depends on the seed alone. */
  usual?: Elevation;
}

/** A landscape in two stages: what the seed alone decides, and then the rest. */
export type LandscapeKind = (noise: Noise) => (settings: TerrainSettings) => Landscape;

export const BARE: Readonly<Cover> = { sand: 0, rock: 0, snow: 0, forest: 0 };

/** m. The ground is level this far round the origin, for the building pad and its ramps. */
export const YARD_RADIUS = 85;
const YARD_BLEND_RADIUS = 210;

export function withYard(elevation: Elevation, yardHeight = elevation(0, 0)): Elevation {
  return (x, z) => {
    const wildness = smoothstep(YARD_RADIUS, YARD_BLEND_RADIUS, length2(x, z));
    return wildness === 0 ? yardHeight : lerp(yardHeight, elevation(x, z), wildness);
  };
}

/** The share of its height that a layer of relief passes to the next. */
export function gainOf({ roughness }: Pick<TerrainSettings, "roughness">): number {
  return 0.3 + 0.28 * roughness;
}

/** m. The small bumps that suspension works on. */
export function bumps(
  noise: Noise,
  x: number,
  z: number,
  { roughness, detail }: Pick<TerrainSettings, "roughness" | "detail">,
): number {
  return 1.3 * roughness * noise.layered(x, z, 70, 40, detail, 0.42);
}

/** Beaches, cliffs, snow and woods by height and slope. */
export function temperateCover(noise: Noise, snowLine: number): Landscape["cover"] {
  return (x, z, height, slope) => {
    const patch = noise.at(x, z, 90, 50);
    const sand = smoothstep(3.4, 1.8, height + 0.6 * patch);
    const rock = smoothstep(0.5, 0.85, slope + 0.08 * patch + 0.45 * smoothstep(0.45 * snowLine, snowLine, height));
    const snow =
      smoothstep(0.92 * snowLine, 1.08 * snowLine, height + 0.09 * snowLine * patch) * smoothstep(1.35, 0.9, slope);
    const woods = smoothstep(0.12, 0.5, noise.at(x, z, 420, 51) + 0.25 * patch) * smoothstep(180, 480, length2(x, z));
    return {
      sand,
      rock,
      snow,
      forest: (0.035 + 0.8 * woods) * (1 - sand) * (1 - rock) * smoothstep(0.8 * snowLine, 0.55 * snowLine, height),
    };
  };
}
