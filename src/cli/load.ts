import { readFileSync, statSync } from "node:fs";
import { InputError, messageOf } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { buildPreset } from "../content/presets.js";
import { SUPPLIES } from "../content/supplies.js";
import { checkLimit } from "../files/limits.js";
import { isLink } from "../files/link.js";
import { checkMachine, type Machine } from "../files/machine-file.js";
import { restoreAs, type Restored } from "../files/restore.js";
import { compileMachinePlan } from "../machine/compile.js";
import type { BlockDefinition } from "../machine/definition.js";
import type { MachinePlan } from "../machine/plan.js";

/** Reads a file, or a link given in place of one. */
export function load<Kind extends Restored["kind"]>(
  kind: Kind,
  path: string,
  pack?: BlockDefinition[],
): Extract<Restored, { kind: Kind }> {
  const supplies = { ...SUPPLIES, pack };
  if (isLink(path)) return restoreAs(kind, path, supplies);
  try {
    checkLimit("The file is too large", statSync(path).size, "fileBytes");
    return restoreAs(kind, readFileSync(path), supplies);
  } catch (fault) {
    throw new InputError(`${path}: ${messageOf(fault)}`);
  }
}

export function loadPack(path?: string): BlockDefinition[] {
  return path === undefined ? [] : load("pack", path).pack;
}

export function loadMachine(name: string, packPath?: string): Machine & { plan: MachinePlan } {
  const pack = loadPack(packPath);
  const preset = /^preset:(.*)/.exec(name)?.[1];
  const { machine, notes } =
    preset === undefined
      ? load("machine", name, pack)
      : {
          machine: { name: preset, graph: buildPreset(preset), pack, catalog: exampleCatalog.withPack(pack) },
          notes: [],
        };
  if (preset !== undefined) checkMachine(machine);
  const plan = compileMachinePlan(machine.graph, machine.catalog);
  for (const message of notes) plan.diagnostics.push({ level: "warning", code: "left-out", message, blockIds: [] });
  return { ...machine, plan };
}
