import { createNode, type Prefab, type PrefabNode } from "../../level/prefab.js";
import { AIRFIELD } from "./places/airfield.js";
import { BASE } from "./places/base.js";
import { CASTLE } from "./places/castle.js";
import { CIRCUIT } from "./places/circuit.js";
import { HARBOUR } from "./places/harbour.js";
import { LANDING } from "./places/landing.js";
import { OASIS } from "./places/oasis.js";
import { PASS } from "./places/pass.js";
import { QUARRY } from "./places/quarry.js";
import { RUINS } from "./places/ruins.js";
import { STUNTS } from "./places/stunts.js";
import { VILLAGE } from "./places/village.js";
import { WRECK } from "./places/wreck.js";
import { ISLAND_SIGHTS, YARD } from "./yard.js";

/** Those that are past their first. Raise a level's with any change to it, so that old runs are marked as such. */
const REVISIONS: Record<string, number> = { island: 2, dunes: 2, moon: 2 };

function sandbox(id: string, name: string, terrain: Record<string, unknown>, children: PrefabNode[]): Prefab {
  return {
    id,
    name,
    ...(id in REVISIONS && { revision: REVISIONS[id] }),
    root: createNode("root", { Terrain: { landscape: id, ...terrain } }, [
      createNode("spawn", { Grounded: {}, Spawn: {} }),
      ...children,
    ]),
  };
}

/** A road may join one that comes before it, so the nearer places are first. */
const ISLAND_PLACES = [VILLAGE, STUNTS, CASTLE, CIRCUIT, QUARRY, AIRFIELD, HARBOUR, PASS, WRECK];

export const ISLAND = sandbox("island", "Island", {}, [...YARD, ...ISLAND_SIGHTS, ...ISLAND_PLACES]);
export const PLAIN = sandbox("flat", "Plain", {}, []);

/** The levels with no goal. They come with the first screen, whose list offers them. */
export const SANDBOXES: readonly Prefab[] = [
  ISLAND,
  sandbox("dunes", "Dunes", {}, [...YARD, OASIS, RUINS]),
  sandbox("moon", "Moon", { gravity: 1.62, air: 0 }, [...YARD, BASE, LANDING]),
  PLAIN,
];
