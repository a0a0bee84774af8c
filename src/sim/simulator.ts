// The way into the simulation for everything outside this folder. It loads the physics, and lets none of it out.
import type { Blueprint } from "../machine/blueprint.js";
import type { BlockCatalog } from "../machine/catalog.js";
import type { Run } from "../recording/run.js";
import { factsOf } from "./facts.js";
import type { MachineFacts } from "./frame.js";
import { loadRapier } from "./physics/rapier.js";
import { stageOfRun, type Stage } from "./stage.js";
import type { Present } from "./time/present.js";
import type { Reach, Timeline } from "./time/timeline.js";
import type { Verdict } from "./time/verify.js";

export type { Census, Outlines } from "./physics/census.js";
export type { Snapshot } from "./time/snapshot.js";
export type { Present, Reach, Timeline, Verdict };

export interface Simulator {
  /** Throws an InputError for a machine that cannot run. */
  factsOf(machine: Blueprint): MachineFacts;
  /** A new run, with machines at the starting places. Throws an InputError for one that cannot run. */
  start(stage: Stage, starters: readonly Blueprint[], reach: Reach): Timeline;
  /** As `start`, for a run that is never recorded or wound back. */
  startUnrecorded(stage: Stage, starters: readonly Blueprint[]): Present;
  /** A recorded run at its first tick, with its inputs ready to replay. */
  reopen(run: Run, reach: Reach, stage?: Stage): Timeline;
  /** Simulates a recorded run again. `watch` is called before the first tick, and after each. */
  verify(run: Run, watch?: (timeline: Timeline) => void): Verdict;
}

/** `builtIn` holds the blocks that a machine may use without bringing them. */
export async function loadSimulator(builtIn: BlockCatalog): Promise<Simulator> {
  const [RAPIER, { Simulation }, { Timeline }, { Present }, { verify }] = await Promise.all([
    loadRapier(),
    import("./world/simulation.js"),
    import("./time/timeline.js"),
    import("./time/present.js"),
    import("./time/verify.js"),
  ]);
  const simulator: Simulator = {
    factsOf: (machine) => factsOf(machine, builtIn),
    start: (stage, starters, reach) => new Timeline(new Simulation(RAPIER, builtIn, stage, starters), reach),
    startUnrecorded: (stage, starters) => new Present(new Simulation(RAPIER, builtIn, stage, starters)),
    reopen: (run, reach, stage = stageOfRun(run)) =>
      new Timeline(new Simulation(RAPIER, builtIn, stage, run.starters), reach, run.log.upTo(run.log.ticks)),
    verify: (run, watch) => verify(simulator.reopen(run, "none"), run, watch),
  };
  return simulator;
}
