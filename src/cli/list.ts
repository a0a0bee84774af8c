import { exampleCatalog } from "../content/catalog.js";
import { SANDBOXES } from "../content/levels/sandboxes.js";
import { CHALLENGES } from "../content/missions/chapters.js";
import { PRESETS } from "../content/presets.js";
import { loadPack } from "./load.js";
import type { Options, Report } from "./options.js";

export function list({ blocks }: Options): Report {
  const idsOf = (entries: readonly { id?: string }[]): string[] => entries.map(({ id = "" }) => id);
  const json = {
    blocks: idsOf(exampleCatalog.withPack(loadPack(blocks)).list()),
    presets: idsOf(PRESETS),
    levels: idsOf(SANDBOXES),
    challenges: idsOf(CHALLENGES),
  };
  return { json, lines: Object.entries(json).flatMap(([kind, ids]) => [`${kind}:`, ...ids.map((id) => `  ${id}`)]) };
}
