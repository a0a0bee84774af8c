import { layOutLevel, terrainOf, type Ground } from "../level/lay-out.js";
import type { Level, Spawn } from "../level/level.js";
import { planWorks } from "../level/plan-works.js";
import type { Prefab } from "../level/prefab.js";
import type { Run } from "../recording/run.js";
import { checkTerrainSettings, type TerrainSettings } from "../terrain/settings.js";
import { sitesOf } from "../terrain/sites-of.js";
import { shapeLand } from "../terrain/survey.js";
import { Terrain } from "../terrain/terrain.js";

/** A level on its terrain: everything about a run but its machines. */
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
  return stageOn(same ? old : new Terrain(settings, old), prefab);
}

const groundOf = (terrain: Terrain): Ground => ({
  heightAt: (x, z) => terrain.heightAt(x, z),
  waterLevel: terrain.waterLevel,
  landmarks: terrain.landmarks,
  sites: () => sitesOf(terrain),
});

/** A level on a terrain that need not be its own. */
export function stageOn(land: Terrain, prefab: Prefab): Stage {
  const terrain = shapeLand(land, planWorks(prefab, groundOf(land.bare)));
  const level = layOutLevel(prefab, groundOf(terrain));
  return { prefab, terrain, level, home: level.spawn };
}

/** A challenge is always run as its level has it, whatever a replay says of the sandbox. */
export function stageOfRun({ prefab, terrain, spawn, gravity }: Run, previous?: Stage): Stage {
  const asMade = createStage(prefab, {}, previous);
  if (asMade.level.course.challenge) return asMade;
  const stage = createStage(prefab, terrain as TerrainSettings, asMade);
  return { ...stage, level: { ...stage.level, spawn, gravity } };
}
