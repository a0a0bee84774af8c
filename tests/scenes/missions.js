import { findMachine } from "../../src/content/machines.js";
import { graphOf } from "../../src/content/presets/preset.js";
import { Field } from "../../src/drivers/field.js";
import { mixActions } from "../../src/input/mix-actions.js";
import { blueprintsOfRivals } from "../../src/library/line-up.js";
import { starsOf } from "../../src/level/stars.js";
import { AIM_ACTIONS } from "../../src/machine/turrets.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { Timeline } from "../../src/sim/time/timeline.js";
import { own, sample, stageOf, start } from "./drive.js";

const stages = new Map();

/** Shared between runs, so copy it to change it. */
export function stageOfMission(id) {
  if (!stages.has(id)) stages.set(id, stageOf(id));
  return stages.get(id);
}

export const starterOf = (id) => graphOf(findMachine(stageOfMission(id).level.course.challenge.suggests));

/**
 * Plays a mission, with its rivals, until it ends or the seconds are up. `level` is an id or a stage. The driver is asked
 * ten times a second, and its answers are as coarse as a gamepad's, but for an aim. They may hold `orders`.
 * `watch` is shown each of those samples.
 */
export function runMission(level, graph, driver, { seconds = 200, watch } = {}) {
  const stage = typeof level === "string" ? stageOfMission(level) : level;
  const { course } = stage.level;
  const sim = start([graph, ...blueprintsOfRivals(course)], stage);
  const timeline = new Timeline(sim, "none");
  const drive = driver(sim);
  const [field, frame] = [new Field(stage), emptyFrame()];
  for (let actions; !own(sim).referee.progress.outcome && sim.tick < seconds * TICK_RATE;) {
    const [, ...rivals] = field.inputAt(sim.tick, () => timeline.writeFrame(frame));
    let orders;
    if (sim.tick % 12 === 0) {
      const now = sample(sim);
      const { orders: given, ...wanted } = drive(now) ?? {};
      const aim = Object.entries(wanted).filter(([action]) => AIM_ACTIONS.includes(action));
      [actions, orders] = [{ ...mixActions(wanted), ...Object.fromEntries(aim) }, given];
      watch?.(now, sim);
    }
    timeline.play([{ actions, orders }, ...rivals]);
  }
  const { progress } = own(sim).referee;
  const [end, run] = [sample(sim), timeline.record()];
  sim.dispose();
  return { progress, outcome: progress.outcome, stars: starsOf(course, progress, graph.size), end, run };
}
