import { readFileSync } from "node:fs";
import { exampleCatalog } from "../content/catalog.js";
import { buildPreset } from "../content/presets.js";
import { parseJson, readMachine, type Machine } from "../files/machine-file.js";
import { compileMachinePlan } from "../machine/compile.js";
import type { BlockDefinition } from "../machine/definition.js";
import type { MachinePlan } from "../machine/plan.js";
import { InputError, messageOf } from "../math/validate.js";

function readFile<T>(path: string, read: (text: string) => T): T {
  try {
    return read(readFileSync(path, "utf8"));
  } catch (fault) {
    throw new InputError(`${path}: ${messageOf(fault)}`);
  }
}

export function loadPack(path?: string): BlockDefinition[] {
  return path === undefined ? [] : readFile(path, (text) => (parseJson(text) as { blocks: BlockDefinition[] }).blocks);
}

export function loadMachine(name: string, packPath?: string): Machine & { plan: MachinePlan } {
  const pack = loadPack(packPath);
  const machine = name.startsWith("preset:")
    ? { name, graph: buildPreset(name.slice("preset:".length)), pack, catalog: exampleCatalog.withPack(pack) }
    : readFile(name, (text) => readMachine(text, exampleCatalog, pack));
  const plan = compileMachinePlan(machine.graph, machine.catalog);
  const error = plan.diagnostics.find(({ level }) => level === "error");
  if (error) throw new InputError(`${name}: ${error.message}`);
  return { ...machine, plan };
}
