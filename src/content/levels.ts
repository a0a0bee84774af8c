import type { Prefab, PrefabNode } from "../level/prefab.js";
import { InputError } from "../math/validate.js";
import { kicker, node, ramp } from "./levels/nodes.js";
import { PAINT } from "./palette.js";

const TABLE_TOP: [number, number][] = [...kicker(14, 2.4), [26, 2.38], [46, -0.02]];

const YARD: PrefabNode[] = [
  ramp("big-ramp", kicker(18, 3.6), 11, [-22, 0, 48], 0, PAINT.orange),
  ramp("table-top", TABLE_TOP, 10, [24, 0, 24], 0, PAINT.teal),
  ramp("small-ramp", kicker(10, 1.5), 9, [-38, 0, -34], -2.2, PAINT.yellow),
];

function sandbox(id: string, name: string, terrain: Record<string, unknown>, children: PrefabNode[]): Prefab {
  return {
    id,
    name,
    root: node("root", { Terrain: { landscape: id, ...terrain } }, [node("spawn", { Spawn: {} }), ...children]),
  };
}

export const LEVELS: readonly Prefab[] = [
  sandbox("island", "Island", {}, YARD),
  sandbox("dunes", "Dunes", {}, YARD),
  sandbox("moon", "Moon", { gravity: 1.62, air: 0 }, YARD),
  sandbox("flat", "Plain", {}, []),
];

export function findLevel(id: string): Prefab {
  const level = LEVELS.find((each) => each.id === id);
  if (!level)
    throw new InputError(`Unknown level "${id}". The levels are: ${LEVELS.map((each) => each.id).join(", ")}`);
  return level;
}
