import { clamp, length2 } from "../math/scalar.js";
import { ROAD_REACH } from "./roads.js";
import { scatterScenery, type SceneryKind } from "./scenery.js";
import type { Terrain } from "./terrain.js";
import { sizeOfTile, TILE_CELLS, TILE_POINTS, type TileAddress } from "./tile.js";

/** Shading is sampled twice as finely as the mesh, so coarse tiles keep their look. */
export const TEXEL_POINTS = 2 * TILE_CELLS + 1;
/** m. Water this deep hides the bed. */
export const OPAQUE_DEPTH = 10;
/** Coarser tiles than this are too far away for single trees to matter. */
const LAST_SCENERY_LEVEL = 4;

/** Texels from an edge or a line that `paving` measures to. Distances blend exactly, so the edge is sharp between texels. */
export const PAVING_REACH = 3;
/** m from one dash of a centre line to the next. */
const DASH_PERIOD = 10;

/** All that drawing a tile needs. Its arrays are indexed `x * points + z`. */
export interface TilePicture {
  heights: Float32Array;
  /** Four bytes a texel: normal x, normal z, road distance, water depth. */
  relief: Uint8ClampedArray;
  /** Four bytes a texel: sand, rock, snow, forest. */
  cover: Uint8ClampedArray;
  /** Four bytes a texel: distance inside asphalt, inside gravel, and aside from a centre line; and which lines are painted. */
  paving: Uint8ClampedArray;
  lowest: number;
  highest: number;
  /** m: the most that the ground moves if every other height is left out. */
  unevenness: number;
  /** x, y, z and scale of each. */
  scenery: Record<SceneryKind, Float32Array>;
}

function unevennessOf(heights: Float32Array): number {
  return heights.reduce((most, height, at) => {
    // To the two heights that would be kept on either side, along a row, a column or a cell's diagonal.
    const across = (Math.floor(at / TILE_POINTS) % 2) * TILE_POINTS - ((at % TILE_POINTS) % 2);
    return Math.max(most, Math.abs(height - (heights[at - across] + heights[at + across]) / 2));
  }, 0);
}

export function paintTile(terrain: Terrain, tile: TileAddress): TilePicture {
  const size = sizeOfTile(tile.level);
  const spacing = size / (TEXEL_POINTS - 1);
  // One more sample all round gives edge normals that match the neighbour's.
  const stride = TEXEL_POINTS + 2;
  const samples = terrain.sampleGrid(tile.x * size - spacing, tile.z * size - spacing, spacing, stride);
  const heights = new Float32Array(TILE_POINTS * TILE_POINTS);
  const relief = new Uint8ClampedArray(4 * TEXEL_POINTS * TEXEL_POINTS);
  const cover = new Uint8ClampedArray(relief.length);
  const paving = new Uint8ClampedArray(relief.length);
  const toPaving = (metres: number): number => 127.5 * (1 + metres / (PAVING_REACH * spacing));
  for (let i = 0; i < TEXEL_POINTS; i++) {
    for (let k = 0; k < TEXEL_POINTS; k++) {
      const at = (i + 1) * stride + k + 1;
      const [x, z, height] = [tile.x * size + i * spacing, tile.z * size + k * spacing, samples[at]];
      if (i % 2 === 0 && k % 2 === 0) heights[(i / 2) * TILE_POINTS + k / 2] = height;
      const fallX = (samples[at - stride] - samples[at + stride]) / (2 * spacing);
      const fallZ = (samples[at - 1] - samples[at + 1]) / (2 * spacing);
      const slope = length2(fallX, fallZ);
      const toByte = 127 / length2(slope, 1);
      const texel = 4 * (i * TEXEL_POINTS + k);
      relief[texel] = 127 + fallX * toByte;
      relief[texel + 1] = 127 + fallZ * toByte;
      const finish = terrain.works?.finishAt(x, z);
      relief[texel + 2] = (255 * terrain.roadDistanceAt(x, z, finish)) / ROAD_REACH;
      if (finish) {
        paving[texel] = toPaving(-finish.asphalt);
        paving[texel + 1] = toPaving(-finish.gravel);
        paving[texel + 2] = toPaving(finish.aside);
        // Half is for edge lines alone. It rises and falls above that along a centre line, whose dashes are the peaks.
        const dash = Math.abs(((finish.along / DASH_PERIOD) % 1) - 0.5);
        paving[texel + 3] = 255 * { none: 0, edges: 0.5, all: 0.5 + dash }[finish.lines];
      }
      // Depth runs on above the waterline, so that it crosses zero in the right place between texels.
      relief[texel + 3] = 255 * clamp(0.2 + (0.8 * (terrain.waterLevel - height)) / OPAQUE_DEPTH, 0, 1);
      const { sand, rock, snow, forest } = terrain.landscape.cover(x, z, height, slope);
      cover[texel] = 255 * sand;
      cover[texel + 1] = 255 * rock;
      cover[texel + 2] = 255 * snow;
      cover[texel + 3] = 255 * forest * clamp((finish?.terrace ?? Infinity) / 20, 0, 1);
    }
  }
  const things = tile.level <= LAST_SCENERY_LEVEL ? scatterScenery(terrain, tile) : [];
  const pack = (kind: SceneryKind): Float32Array =>
    new Float32Array(things.flatMap((thing) => (thing.kind === kind ? [thing.x, thing.y, thing.z, thing.scale] : [])));
  const scenery = { pine: pack("pine"), oak: pack("oak"), boulder: pack("boulder") };
  return {
    heights,
    relief,
    cover,
    paving,
    lowest: Math.min(...heights),
    highest: Math.max(...heights),
    unevenness: unevennessOf(heights),
    scenery,
  };
}
