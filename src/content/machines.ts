// Every machine that a level can name. The page fetches this file when it needs one, through on-demand.ts.
import { MISSIONS } from "./missions/chapters.js";
import { findPreset } from "./presets.js";
import type { Preset } from "./presets/preset.js";

const OF_MISSIONS = MISSIONS.flatMap(({ machines }) => machines);

/** One of the campaign's, or else a preset. */
export function findMachine(id: string): Preset {
  return OF_MISSIONS.find((each) => each.id === id) ?? findPreset(id);
}
