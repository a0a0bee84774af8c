// The page's way to the game's own levels and presets. Only the sandboxes and the buggy come with the first screen.
import { messageOf } from "../checks/validate.js";
import type { Prefab } from "../level/prefab.js";
import { SANDBOXES } from "./levels/sandboxes.js";
import type { Chapter } from "./missions/mission.js";
import { BUGGY } from "./presets/buggy.js";
import type { PresetGroup } from "./presets/groups.js";
import type { Preset } from "./presets/preset.js";

let fetchedLevels: typeof import("./levels.js") | undefined;

async function fetched<Module>(what: string, request: Promise<Module>): Promise<Module> {
  try {
    return await request;
  } catch (fault) {
    throw new Error(`The ${what} did not load. Check the connection and reload the page. (${messageOf(fault)})`);
  }
}

async function fetchLevels(): Promise<typeof import("./levels.js")> {
  return (fetchedLevels = await fetched("levels", import("./levels.js")));
}

function fetchPresets(): Promise<typeof import("./presets.js")> {
  return fetched("presets", import("./presets.js"));
}

/** It need not wait: a level that has not been fetched is not one that a caller could hold. */
export function isBuiltIn(prefab: Prefab): boolean {
  return (fetchedLevels?.ALL_LEVELS ?? SANDBOXES).includes(prefab) || !!fetchedLevels?.isDaily(prefab);
}

export async function loadLevels(): Promise<readonly Prefab[]> {
  return (await fetchLevels()).ALL_LEVELS;
}

/** What a replay needs to find its level by id. */
export async function loadReplayLevels(): Promise<{
  levels: readonly Prefab[];
  dailyNamed(id: string): Prefab | undefined;
}> {
  const { ALL_LEVELS, dailyNamed } = await fetchLevels();
  return { levels: ALL_LEVELS, dailyNamed };
}

/** The date is in UTC, written as YYYY-MM-DD. */
export async function loadDaily(date: string): Promise<Prefab> {
  return (await fetchLevels()).dailyCourse(date);
}

export async function loadChallenges(): Promise<readonly Prefab[]> {
  return (await loadLevels()).filter((level) => !SANDBOXES.includes(level));
}

export async function loadLevel(id: string): Promise<Prefab> {
  return SANDBOXES.find((level) => level.id === id) ?? (await fetchLevels()).findLevel(id);
}

export async function loadPresets(): Promise<readonly Preset[]> {
  return (await fetchPresets()).PRESETS;
}

export async function loadPresetGroups(): Promise<PresetGroup[]> {
  return (await fetchPresets()).listPresetGroups();
}

export async function loadPreset(id: string): Promise<Preset> {
  return id === BUGGY.id ? BUGGY : (await fetchPresets()).findPreset(id);
}

export function loadMachines(): Promise<typeof import("./machines.js")> {
  return fetched("machines", import("./machines.js"));
}

/** A preset, or one of the campaign's machines. */
export async function loadMachine(id: string): Promise<Preset> {
  return id === BUGGY.id ? BUGGY : (await loadMachines()).findMachine(id);
}

export async function loadChapters(): Promise<readonly Chapter[]> {
  return (await fetchLevels()).CHAPTERS;
}
