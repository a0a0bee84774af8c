// Every built-in level. The page fetches this file when it needs one, through on-demand.ts.
import { InputError } from "../checks/validate.js";
import type { Prefab } from "../level/prefab.js";
import { dailyCourse, dailyNamed, isDaily } from "./levels/daily.js";
import { SANDBOXES } from "./levels/sandboxes.js";
import { CHALLENGES, CHAPTERS } from "./missions/chapters.js";

export { CHAPTERS, dailyCourse, dailyNamed, isDaily };

export const ALL_LEVELS: readonly Prefab[] = [...SANDBOXES, ...CHALLENGES];

export function findLevel(id: string): Prefab {
  const level = ALL_LEVELS.find((each) => each.id === id) ?? dailyNamed(id);
  if (!level)
    throw new InputError(
      `Unknown level "${id}". The levels are: ${ALL_LEVELS.map((each) => each.id).join(", ")}, daily-YYYY-MM-DD`,
    );
  return level;
}
