import { layOutLevel, terrainOf, type Level } from "../level/level.js";
import type { Prefab } from "../level/prefab.js";
import type { TerrainSettings } from "../terrain/settings.js";
import { Terrain } from "../terrain/terrain.js";

/** A level on its terrain: everything about a run but the machine. */
export interface Stage {
  prefab: Prefab;
  terrain: Terrain;
  level: Level;
}

/** `changes` win over the prefab's terrain settings. `previous` lends whatever of its terrain still holds. */
export function createStage(prefab: Prefab, changes: Partial<TerrainSettings> = {}, previous?: Stage): Stage {
  const terrain = new Terrain({ ...terrainOf(prefab), ...changes }, previous?.terrain);
  return { prefab, terrain, level: layOutLevel(prefab, terrain) };
}
