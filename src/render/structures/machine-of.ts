import { InputError } from "../../checks/validate.js";
import { exampleCatalog } from "../../content/catalog.js";
import { readMachine, type Machine } from "../../files/machine-file.js";
import type { Placed } from "../../kit/placed.js";

const read = new WeakMap<object, Machine | undefined>();

/** The machine that a structure looks like. Nothing for a prop, or if its blocks cannot be read: it is then drawn as its parts. */
export function machineOf({ prop }: Placed): Machine | undefined {
  if (typeof prop === "string") return undefined;
  if (!read.has(prop)) {
    try {
      read.set(
        prop,
        readMachine({ graph: { nodes: prop.blocks, connections: [] }, blocks: prop.pack }, { catalog: exampleCatalog }),
      );
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      read.set(prop, undefined);
    }
  }
  return read.get(prop);
}
