import { createNode, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { ISLAND_SIGHTS, YARD } from "./yard.js";

function sandbox(id: string, name: string, terrain: Record<string, unknown>, children: PrefabNode[]): Prefab {
  return {
    id,
    name,
    root: createNode("root", { Terrain: { landscape: id, ...terrain } }, [
      createNode("spawn", { Grounded: {}, Spawn: {} }),
      ...children,
    ]),
  };
}

export const ISLAND = sandbox("island", "Island", {}, [...YARD, ...ISLAND_SIGHTS]);
export const PLAIN = sandbox("flat", "Plain", {}, []);

/** The levels with no goal. They come with the first screen, whose list offers them. */
export const SANDBOXES: readonly Prefab[] = [
  ISLAND,
  sandbox("dunes", "Dunes", {}, YARD),
  sandbox("moon", "Moon", { gravity: 1.62, air: 0 }, YARD),
  PLAIN,
];
