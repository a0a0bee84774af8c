import { InputError, parse } from "../checks/validate.js";
import { layOutLevel, MOST_NODES, NO_GROUND, terrainOf } from "../level/lay-out.js";
import { nodesUnder, prefabSchema, type Prefab } from "../level/prefab.js";
import { checkTerrainSettings } from "../terrain/settings.js";
import { header } from "./document.js";
import { describeMissingImages } from "./glb.js";

export function levelDocument(prefab: Prefab): object {
  return { ...header("level"), ...prefab };
}

/** Counts what a tree claims to hold, before any of it is checked or copied. */
function countNodes(node: unknown): number {
  const { children } = (node ?? {}) as { children?: unknown };
  return Array.isArray(children) ? children.reduce((count: number, child) => count + countNodes(child), 1) : 1;
}

/** Reads a saved level or a bare prefab. `notes` name whatever in it will be left out. */
export function readLevel(json: unknown): { prefab: Prefab; notes: string[] } {
  const count = countNodes((json as Partial<Prefab> | null)?.root);
  if (count > MOST_NODES)
    throw new InputError(
      `Too many nodes: ${count.toLocaleString("en")}, and the limit is ${MOST_NODES.toLocaleString("en")}.`,
    );
  const prefab = parse(prefabSchema, json, "Level");
  for (const { root } of [prefab, ...Object.values(prefab.prefabs ?? {})]) {
    const seen = new Set<string>();
    for (const { id } of nodesUnder(root))
      if (seen.size === seen.add(id).size) throw new InputError(`Level: two nodes have the id "${id}".`);
  }
  checkTerrainSettings(terrainOf(prefab));
  return { prefab, notes: [...layOutLevel(prefab, NO_GROUND).problems, ...describeMissingImages(prefab.assets ?? {})] };
}
