import { InputError } from "../checks/validate.js";
import type { Blueprint } from "../machine/blueprint.js";
import { InputLog } from "../recording/input-log.js";
import type { Run } from "../recording/run.js";
import { checkRun, type Checked } from "../sim/check.js";
import type { Simulator } from "../sim/simulator.js";
import type { TrialReport } from "../trial/report.js";
import { runTrial } from "../trial/trial.js";

/** A machine for a trial comes in slices, and the trial follows the last. */
export type Job = { type: "check"; run: Run } | { type: "trial"; slice: Blueprint; isLast: boolean };

/** Every job gets one. It is empty for a slice that is not the last, and for a machine that cannot run. */
export interface Answer {
  checked?: Checked;
  report?: TrialReport;
}

/** Returns what does the simulation worker's jobs. */
export function takeJobs(simulator: Simulator): (job: Job) => Answer {
  const slices: Blueprint[] = [];
  return (job) => {
    if (job.type === "check") return { checked: checkRun(simulator, { ...job.run, log: InputLog.from(job.run.log) }) };
    slices.push(job.slice);
    if (!job.isLast) return {};
    try {
      return { report: runTrial(simulator, joinSlices(slices.splice(0))) };
    } catch (fault) {
      if (fault instanceof InputError) return {};
      throw fault;
    }
  };
}

function joinSlices(slices: Blueprint[]): Blueprint {
  const nodes = slices.flatMap(({ graph }) => graph.nodes);
  const connections = slices.flatMap(({ graph }) => graph.connections);
  const [{ name, graph }] = slices;
  return { name, graph: { ...graph, nodes, connections }, pack: slices.flatMap(({ pack }) => pack) };
}
