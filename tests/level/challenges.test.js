import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CHALLENGES } from "../../src/content/levels/challenges.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { replayDocument } from "../../src/files/replay-file.js";
import { restore } from "../../src/files/restore.js";
import { mixActions } from "../../src/input/mix-actions.js";
import { medalFor } from "../../src/level/goals.js";
import { Timeline } from "../../src/sim/time/timeline.js";
import { json } from "../scenes/command.js";
import { drive, own, sample, simulator, stageOf, start } from "../scenes/drive.js";
import { SOLVERS } from "../scenes/solvers.js";

/** The driver is asked ten times a second, and its answers are as coarse as a gamepad's. */
function solve(id) {
  const [build, hire] = SOLVERS[id];
  const graph = build();
  const timeline = new Timeline(start(graph, stageOf(id)), "none");
  const { sim } = timeline;
  const driver = hire(sim);
  for (let actions; !own(sim).referee.progress.outcome && sim.tick < 200 * 120; timeline.play([{ actions }])) {
    if (sim.tick % 12 === 0) actions = mixActions(driver(sample(sim)));
  }
  const { x, y, z, up } = sample(sim);
  expect(
    own(sim).referee.progress.outcome,
    JSON.stringify({ ...own(sim).referee.progress, x, y, z, up }),
  ).toMatchObject({
    won: true,
  });
  return replayDocument(timeline.record(), SUPPLIES.levels);
}

test("there are twelve, laid out with no problem", () => {
  expect(json("list").challenges).toEqual(Object.keys(SOLVERS));
  expect(SUPPLIES.levels.flatMap(({ id }) => stageOf(id).level.problems)).toEqual([]);
  expect(CHALLENGES).toHaveLength(12);
});

/** So that the buggy is judged on what it does, and not turned away for its size. */
function withNoBudget(id) {
  const stage = stageOf(id);
  stage.level.course.challenge.budget = Infinity;
  return stage;
}

describe.each(CHALLENGES.map(({ id }) => id))("%s", (id) => {
  const path = `tests/solutions/${id}.json`;

  test.runIf(import.meta.env.MODE === "solve")("is solved afresh", () =>
    writeFileSync(path, `${JSON.stringify(solve(id))}\n`),
  );

  test("has a solution that snapyard verify accepts, and that takes gold", () => {
    const { matches, completed, time } = json("verify", path);
    expect([matches, completed, medalFor(stageOf(id).level.course.challenge, time)], `${time} s`).toEqual([
      true,
      true,
      "gold",
    ]);
  });

  test("is not won by doing nothing", () => {
    const stage = withNoBudget(id);
    const sim = start(stage.level.course.challenge.logicOnly ? "buggy" : SOLVERS[id][0](), stage);
    drive(sim, 15, stage.level.course.challenge.logicOnly ? { throttle: 1 } : {});
    expect([own(sim).referee.progress.outcome, own(sim).referee.progress.done]).toEqual([undefined, []]);
  });
});

test.each(["hill-climb", "gap-jump", "swinging-bridge"])("the buggy at full throttle does not win %s", (id) => {
  const sim = start("buggy", withNoBudget(id));
  drive(sim, 25, ({ speed }) => ({ throttle: id === "gap-jump" || speed < 9 ? 1 : 0 }));
  expect(own(sim).referee.progress.outcome).toBeUndefined();
});

test("rough handling breaks the cargo", () => {
  const sim = start("truck", stageOf("fragile-cargo"));
  drive(sim, 12, ({ t }) => ({ throttle: t > 1 ? 1 : 0 }));
  expect(own(sim).referee.progress.outcome).toEqual({ won: false, reason: "The cargo broke." });
});

test("a replay cannot win from a moved spawn or with a machine over the budget", () => {
  const verdict = (alter) => {
    const replay = JSON.parse(readFileSync("tests/solutions/first-drive.json"));
    alter(replay);
    return simulator.verify(restore(JSON.stringify(replay), SUPPLIES).run);
  };
  expect(verdict((replay) => (replay.spawn.z = 40))).toEqual(verdict(() => {}));
  const spare = (i) => ({ id: `spare${i}`, typeId: "frame.cube.1", transform: { position: { x: 0, y: 5 + i, z: 0 } } });
  expect(
    verdict(({ machine }) => machine.graph.nodes.push(...Array.from({ length: 20 }, (_, i) => spare(i)))),
  ).toMatchObject({ matches: false, completed: false });
});
