// Machines and levels as the command and `createSimulation` are given them.
import { exampleCatalog } from "../content/catalog.js";
import { buildPreset } from "../content/presets.js";
import { checkMachine, type Machine } from "../files/machine-file.js";
import { compileMachinePlan } from "../machine/compile.js";
import type { BlockDefinition } from "../machine/definition.js";
import type { MachinePlan } from "../machine/plan.js";
import type { Stage } from "../sim/stage.js";

export type CompiledMachine = Machine & { plan: MachinePlan };

/** The preset that `preset:ID` names, or nothing for any other text. */
export function presetNamed(source: string, pack: BlockDefinition[] = []): Machine | undefined {
  const name = /^preset:(.*)/.exec(source)?.[1];
  if (name === undefined) return undefined;
  const machine = { name, graph: buildPreset(name), pack, catalog: exampleCatalog.withPack(pack) };
  checkMachine(machine);
  return machine;
}

/** `notes` tell what reading its file left out. */
export function compileMachine(machine: Machine, notes: readonly string[] = []): CompiledMachine {
  const plan = compileMachinePlan(machine.graph, machine.catalog);
  for (const message of notes) plan.diagnostics.push({ level: "warning", code: "left-out", message, blockIds: [] });
  return { ...machine, plan };
}

/** Says on standard error what a run lacks that its files asked for. */
export function warnOfLeftOut({ level }: Stage, machines: readonly CompiledMachine[]): void {
  for (const problem of level.problems) console.warn(problem);
  for (const { code, message } of machines.flatMap(({ plan }) => plan.diagnostics))
    if (code === "left-out") console.warn(message);
}
