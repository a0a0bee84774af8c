import type { TerrainSettings } from "../../terrain/settings.js";
import { Terrain } from "../../terrain/terrain.js";
import { paintTile } from "../../terrain/tile-picture.js";
import type { TileAddress } from "../../terrain/tile.js";

/** A worker answers each with the tile's picture. Settings come only when they have changed. */
export interface TileRequest {
  tile: TileAddress;
  settings?: TerrainSettings;
}

let terrain: Terrain;

addEventListener("message", ({ data }: MessageEvent<TileRequest>) => {
  if (data.settings) terrain = new Terrain(data.settings, terrain);
  const picture = paintTile(terrain, data.tile);
  const arrays = [picture.heights, picture.relief, picture.cover, ...Object.values(picture.scenery)];
  postMessage(picture, { transfer: arrays.map(({ buffer }) => buffer) });
});
