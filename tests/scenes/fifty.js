import { expect, test } from "vitest";
import { runTrial } from "../../src/trial/trial.js";
import { blueprint, simulator } from "./drive.js";

/** Of fifty first attempts, 90% work. The trial warns of all that do not, and of at most 5% of those that do. */
export function testFifty(name, build, judge) {
  test(`fifty untuned ${name}`, { timeout: 600_000 }, () => {
    const all = Array.from({ length: 50 }, (_, i) => {
      const graph = build(i + 1);
      const machine = blueprint(graph);
      expect(simulator.factsOf(machine).plan.diagnostics, `seed ${i + 1} is in one piece`).toEqual([]);
      return { seed: i + 1, fault: judge(graph), warning: runTrial(simulator, machine).warnings[0]?.message };
    });
    const working = all.filter(({ fault }) => !fault);
    const falseAlarms = working.filter(({ warning }) => warning);
    expect(working.length, JSON.stringify(all.filter(({ fault }) => fault))).toBeGreaterThanOrEqual(45);
    expect(all.filter(({ fault, warning }) => fault && !warning)).toEqual([]);
    expect(falseAlarms.length, JSON.stringify(falseAlarms)).toBeLessThanOrEqual(0.05 * working.length);
  });
}
