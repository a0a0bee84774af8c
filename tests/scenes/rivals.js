// Runs in which the computer drives every machine.
import { findMachine } from "../../src/content/machines.js";
import { graphOf } from "../../src/content/presets/preset.js";
import { briefForGuest } from "../../src/drivers/brief.js";
import { Field } from "../../src/drivers/field.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { writeFrame } from "../../src/sim/world/write-frame.js";
import { sample, start } from "./drive.js";

export const machineOf = (machine) => (typeof machine === "string" ? graphOf(findMachine(machine)) : machine);

/**
 * `guests` are `{ machine, ...brief }`: the first is entrant 0, and the rest follow the level's own rivals. It runs until
 * `until(sim)`, by default until every guest has an outcome. Each entrant gets its samples, ten a second, and its orders.
 */
export function runField(stage, guests, { seconds = 120, until } = {}) {
  const { course } = stage.level;
  const briefed = guests.map((guest) => ({ ...briefForGuest(course, "hard"), ...guest }));
  const all = [briefed[0], ...course.rivals, ...briefed.slice(1)];
  const sim = start(
    all.map(({ machine }) => machineOf(machine)),
    stage,
  );
  const [field, frame] = [new Field(stage, all), emptyFrame()];
  const runs = all.map(() => ({ samples: [], orders: [] }));
  const isOver = until ?? (() => briefed.every((brief) => sim.entrants[all.indexOf(brief)].referee.progress.outcome));
  while (sim.tick < seconds * TICK_RATE && !isOver(sim)) {
    const input = field.inputAt(sim.tick, () => writeFrame(sim, frame, []));
    if (sim.tick % 12 === 0)
      runs.forEach(({ samples, orders }, i) => {
        samples.push({ ...sample(sim, i), actions: input[i].actions });
        orders.push(...(input[i].orders ?? []).map(({ type }) => type));
      });
    sim.step(input);
  }
  const results = runs.map((run, i) => {
    const { referee, damage } = sim.entrants[i];
    const { progress } = referee;
    return { ...run, progress, outcome: progress.outcome, detached: damage.detached, end: sample(sim, i) };
  });
  sim.dispose();
  return results;
}
