import { digest } from "../../checks/digest.js";
import { faultOfEntry } from "../../level/goals.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { compileMachinePlan } from "../../machine/compile.js";
import type { BlockGraph } from "../../machine/graph.js";
import type { MachinePlan } from "../../machine/plan.js";
import { InputLog } from "../../recording/input-log.js";
import { PHYSICS_VERSION, type Run, type RunResult } from "../../recording/run.js";
import type { TerrainSettings } from "../../terrain/settings.js";
import type { Rapier } from "../physics/rapier.js";
import { Simulation } from "../simulation.js";
import { createStage, type Stage } from "../stage.js";
import { TICK_RATE } from "../tick-clock.js";
import { Timeline } from "./timeline.js";

/** A run with the machine that made it. */
export interface Playable {
  run: Run;
  machine: { graph: BlockGraph; catalog: BlockCatalog; pack: unknown[] };
}

/** How a run stands now. Its hash covers the inputs too, so that even one which changed nothing cannot be altered. */
function resultOf({ sim, log }: Pick<Timeline, "sim" | "log">): RunResult {
  const { outcome } = sim.referee.progress;
  const hash = digest(new TextEncoder().encode(sim.hash() + JSON.stringify(log)));
  return { hash, completed: !!outcome?.won, time: outcome?.won ? outcome.seconds : sim.tick / TICK_RATE };
}

/** Everything about a run so far but its machine. */
export function recordRun(timeline: Timeline): Run {
  const { sim, track, rewound } = timeline;
  const { prefab, terrain, level } = sim.stage;
  // Wound back and not yet played on, the log still holds the old future.
  const log = timeline.log.upTo(sim.tick);
  const result = resultOf({ sim, log });
  return {
    physics: PHYSICS_VERSION,
    prefab,
    terrain: terrain.settings,
    spawn: level.spawn,
    gravity: level.gravity,
    log,
    track: track.slice(0, log.trackLength),
    rewound,
    result,
  };
}

/** A challenge is always run as its level has it, whatever a replay says of the sandbox. */
export function stageOfRun({ prefab, terrain, spawn, gravity }: Run, previous?: Stage): Stage {
  const asMade = createStage(prefab, {}, previous);
  if (asMade.level.course.challenge) return asMade;
  const stage = createStage(prefab, terrain as TerrainSettings, asMade);
  return { ...stage, level: { ...stage.level, spawn, gravity } };
}

/** Simulates a replay again, as many ticks at a time as the caller has room for. */
export class Verification {
  readonly timeline: Timeline;

  constructor(
    RAPIER: Rapier,
    private readonly replay: Playable,
    stage = stageOfRun(replay.run),
    plan: MachinePlan = compileMachinePlan(replay.machine.graph, replay.machine.catalog),
  ) {
    this.timeline = new Timeline(new Simulation(RAPIER, stage, plan), "none", InputLog.from(replay.run.log));
    const fault = faultOfEntry(stage.level.course, replay.machine);
    if (fault) this.timeline.sim.referee.fail(fault);
  }

  /** Returns the verdict once the run has been gone through, and frees the simulation. */
  advance(ticks = Infinity): { matches: boolean; completed: boolean; time: number } | undefined {
    const { timeline } = this;
    const { run } = this.replay;
    timeline.seek(run.log.ticks, ticks);
    if (timeline.sim.tick < run.log.ticks) return undefined;
    const found = resultOf(timeline);
    timeline.sim.dispose();
    const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
    const matches =
      found.hash === run.result.hash &&
      found.completed === run.result.completed &&
      found.time === run.result.time &&
      same(timeline.track, run.track);
    return { matches, completed: found.completed, time: found.time };
  }
}
