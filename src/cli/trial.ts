import { exampleCatalog } from "../content/catalog.js";
import { blueprintOf } from "../machine/blueprint.js";
import { loadSimulator } from "../sim/simulator.js";
import { describeFigures, nameOfKind } from "../trial/report.js";
import { runTrial } from "../trial/trial.js";
import { loadMachine } from "./load.js";
import type { Options, Report } from "./options.js";

export async function trial(options: Options, name: string): Promise<Report> {
  const machine = loadMachine(name, options.blocks);
  const report = runTrial(await loadSimulator(exampleCatalog), blueprintOf(machine, machine.plan));
  const warnings = report.warnings.map(({ message, blockIds }) =>
    `warning: ${message} ${blockIds.slice(0, 5).join(", ")}`.trim(),
  );
  return {
    json: report,
    lines: [
      nameOfKind(report.kind),
      ...describeFigures(report.figures).map(([label, value]) => `${label}: ${value}`),
      ...(warnings.length > 0 ? warnings : ["No problems."]),
    ],
  };
}
