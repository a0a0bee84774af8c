import * as v from "valibot";
import { parse, within } from "../checks/validate.js";

/** The limits of each number that shapes terrain. */
export const TERRAIN_RANGES = {
  seed: [0, 4_294_967_295],
  heightScale: [0.1, 2],
  roughness: [0, 1],
  detail: [0, 5],
} as const;

const whole = (range: readonly [number, number]): v.GenericSchema<number> =>
  v.pipe(within(...range), v.integer("must be a whole number"));

const heightmapSchema = v.pipe(
  v.object({ width: whole([2, 4096]), height: whole([2, 4096]), samples: v.instance(Uint16Array) }),
  v.check((map) => map.samples.length === map.width * map.height, "must have one sample for each pixel"),
);

const terrainSchema = v.pipe(
  v.object({
    landscape: v.optional(v.picklist(["flat", "island", "dunes", "moon", "heightmap"]), "flat"),
    seed: v.optional(whole(TERRAIN_RANGES.seed), 1),
    /** Multiplies the height of hills and mountains. */
    heightScale: v.optional(within(...TERRAIN_RANGES.heightScale), 1),
    /** How much each finer layer of relief keeps of the one before. */
    roughness: v.optional(within(...TERRAIN_RANGES.roughness), 0.5),
    /** Layers of small bumps. */
    detail: v.optional(whole(TERRAIN_RANGES.detail), 2),
    heightmap: v.optional(heightmapSchema),
  }),
  v.check((settings) => settings.landscape !== "heightmap" || !!settings.heightmap, "needs a heightmap image"),
);

export const TERRAIN_KEYS = Object.keys(terrainSchema.entries);

export type TerrainSettings = v.InferOutput<typeof terrainSchema>;
export type Heightmap = v.InferOutput<typeof heightmapSchema>;
export type LandscapeName = TerrainSettings["landscape"];

export function checkTerrainSettings(settings: unknown): TerrainSettings {
  return parse(terrainSchema, settings, "Terrain");
}
