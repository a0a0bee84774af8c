// Reads the garage's entries. The first screen does without it.
import { exampleCatalog } from "../content/catalog.js";
import type { Machine } from "../files/machine-file.js";
import { restore, restoreAs } from "../files/restore.js";
import type { Entry } from "../storage/entry-store.js";

/** Machines and levels name no built-in level, so the blocks are all that they need. */
const SUPPLIES = { catalog: exampleCatalog };

/** The machine in an entry, if it holds one that opens. */
export function machineIn({ text }: Entry): Machine | undefined {
  try {
    return restoreAs("machine", text, SUPPLIES).machine;
  } catch {
    return undefined;
  }
}

/** Why a text does not open, or nothing if it does. */
export function faultIn(text: string): unknown {
  try {
    restore(text, SUPPLIES);
    return undefined;
  } catch (fault) {
    return fault;
  }
}
