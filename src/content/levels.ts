import { InputError } from "../checks/validate.js";
import { createNode, type Prefab, type PrefabNode } from "../level/prefab.js";
import { CHALLENGES } from "./levels/challenges.js";
import { ISLAND_SIGHTS, YARD } from "./levels/yard.js";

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

export const LEVELS: readonly Prefab[] = [
  sandbox("island", "Island", {}, [...YARD, ...ISLAND_SIGHTS]),
  sandbox("dunes", "Dunes", {}, YARD),
  sandbox("moon", "Moon", { gravity: 1.62, air: 0 }, YARD),
  sandbox("flat", "Plain", {}, []),
];

export const ALL_LEVELS: readonly Prefab[] = [...LEVELS, ...CHALLENGES];

export function findLevel(id: string): Prefab {
  const level = ALL_LEVELS.find((each) => each.id === id);
  if (!level)
    throw new InputError(`Unknown level "${id}". The levels are: ${ALL_LEVELS.map((each) => each.id).join(", ")}`);
  return level;
}
