import { layOutLevel, terrainOf } from "../level/lay-out.js";
import type { Level, Spawn } from "../level/level.js";
import type { Prefab } from "../level/prefab.js";
import { checkTerrainSettings, type TerrainSettings } from "../terrain/settings.js";
import { Terrain } from "../terrain/terrain.js";

/** A level on its terrain: everything about a run but the machine. */
export interface Stage {
  prefab: Prefab;
  terrain: Terrain;
  level: Level;
  /** Where the prefab starts a machine, wherever the player has since moved the level's spawn. */
  home: Spawn;
}

/** `changes` win over the prefab's terrain settings. `previous` lends its terrain, or whatever of it still holds. */
export function createStage(prefab: Prefab, changes: Partial<TerrainSettings> = {}, previous?: Stage): Stage {
  const settings = checkTerrainSettings({ ...terrainOf(prefab), ...changes });
  const old = previous?.terrain;
  const same =
    old &&
    (Object.keys({ ...settings, ...old.settings }) as (keyof TerrainSettings)[]).every((key) =>
      key === "heightmap" ? settings[key]?.samples === old.settings[key]?.samples : settings[key] === old.settings[key],
    );
  const terrain = same ? old : new Terrain(settings, old);
  const level = layOutLevel(prefab, terrain);
  return { prefab, terrain, level, home: level.spawn };
}
