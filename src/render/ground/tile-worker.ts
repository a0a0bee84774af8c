import type { TerrainSettings } from "../../terrain/settings.js";
import { Terrain } from "../../terrain/terrain.js";
import { paintTile } from "../../terrain/tile-picture.js";
import type { TileAddress } from "../../terrain/tile.js";
import type { Work } from "../../terrain/works.js";

/** All that a terrain is made from. */
export interface Land {
  settings: TerrainSettings;
  works?: readonly Work[];
}

/** A worker answers each with the tile's picture. The land comes only when it has changed. */
export interface TileRequest {
  tile: TileAddress;
  land?: Land;
}

let terrain: Terrain;

addEventListener("message", ({ data }: MessageEvent<TileRequest>) => {
  if (data.land) terrain = new Terrain(data.land.settings, terrain).withWorks(data.land.works ?? []);
  const picture = paintTile(terrain, data.tile);
  const arrays = [picture.heights, picture.relief, picture.cover, picture.paving, ...Object.values(picture.scenery)];
  postMessage(picture, { transfer: arrays.map(({ buffer }) => buffer) });
});
