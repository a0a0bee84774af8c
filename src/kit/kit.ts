// Every prop. To add one, write it in a file of `props`, and list its id in ids.ts.
import type { PropId } from "./ids.js";
import { propOfMachine, type PlacedMachine } from "./placed-machine.js";
import type { Placed } from "./placed.js";
import type { Prop } from "./prop.js";
import { AIRFIELD } from "./props/airfield.js";
import { BUILDINGS } from "./props/buildings.js";
import { CASTLE } from "./props/castle.js";
import { CLUTTER } from "./props/clutter.js";
import { DESERT } from "./props/desert.js";
import { FARM } from "./props/farm.js";
import { HARBOUR } from "./props/harbour.js";
import { QUARRY } from "./props/quarry.js";
import { RACING } from "./props/racing.js";
import { SPACE } from "./props/space.js";
import { STUNTS } from "./props/stunts.js";
import { VILLAGE } from "./props/village.js";
import { Structure } from "./structure.js";

export const KIT: Record<PropId, Prop> = {
  ...BUILDINGS,
  ...CLUTTER,
  ...VILLAGE,
  ...FARM,
  ...HARBOUR,
  ...RACING,
  ...AIRFIELD,
  ...QUARRY,
  ...CASTLE,
  ...STUNTS,
  ...DESERT,
  ...SPACE,
};

/** Enough for a level with every prop at a few sizes. Dragging a scale in the editor makes a new one at each step. */
const MOST_KEPT = 512;
const built = new Map<string, Structure>();
const ofMachines = new WeakMap<PlacedMachine, Structure>();

export function structureOf({ prop, size }: Pick<Placed, "prop" | "size">): Structure {
  if (typeof prop !== "string") {
    if (ofMachines.get(prop)?.size !== size) ofMachines.set(prop, new Structure(propOfMachine(prop), size));
    return ofMachines.get(prop)!;
  }
  const key = `${prop} ${size}`;
  if (!built.has(key)) {
    if (built.size >= MOST_KEPT) built.clear();
    built.set(key, new Structure(KIT[prop], size));
  }
  return built.get(key)!;
}
