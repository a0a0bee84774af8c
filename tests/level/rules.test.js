import { describe, expect, test } from "vitest";
import { box, gates, grounded } from "../../src/content/levels/nodes.js";
import * as plan from "../../src/content/missions/mission.js";
import { buildPreset } from "../../src/content/presets.js";
import { createNode } from "../../src/level/prefab.js";
import { createStage } from "../../src/sim/stage.js";
import { drive, listen, own, sample, start } from "../scenes/drive.js";
import { runMission } from "../scenes/missions.js";

const { atLeast, atMost, bonus, bonusAtFinish, bonusUnless, goal, rival, standing, trigger, zone } = plan;

const stageWith = (nodes, rules = {}) =>
  createStage(
    plan.mission({ id: "trial", name: "Trial", rules, terrain: { landscape: "flat" }, nodes: [plan.start(), ...nodes] })
      .prefab,
  );
const holding = (actions) => () => () => actions;
const play = (nodes, actions = { throttle: 1 }, rules = {}) =>
  runMission(stageWith(nodes, rules), buildPreset("buggy"), holding(actions), { seconds: 6 });
const progressOf = (sim, entrant = 0) => sim.entrants[entrant].referee.progress;

const FINISH = goal([0, 0, 40]);
const crate = (at, more) => grounded("crate", at, { ...box([1, 1, 1], "#ffffff"), Physics: { mass: 40 }, ...more });

describe("a trigger", () => {
  test("that is a task must be done before the goal counts", () => {
    const visit = (x) => [
      zone("yard", [x, 20], [10, 6, 6]),
      trigger("visit", { does: "task" }, atLeast(1, "inside", { zone: "yard" })),
    ];
    expect(play([FINISH, ...visit(0)]).outcome).toMatchObject({ won: true });
    expect(play([FINISH, ...visit(30)]).outcome).toBeUndefined();
  });

  test("loses the run with its label, once its condition has held for long enough", () => {
    const { outcome, end } = play(
      [trigger("slow", { does: "lose", label: "Too slow.", hold: 2 }, atMost(1, "speed"))],
      {},
    );
    expect(outcome).toEqual({ won: false, reason: "Too slow." });
    expect(end.t).toBeCloseTo(2, 0);
  });

  test("weighs what is in a zone", () => {
    const scale = [
      zone("scale", [20, 0], [4, 4, 4]),
      trigger("load", { gauge: true }, atLeast(99, "weight", { of: "crate", zone: "scale" })),
    ];
    expect(play([crate([20, 0.5, 0]), ...scale], {}).progress.triggers[0]).toMatchObject({ count: 0, reading: 40 });
  });

  test("that repeats gives its points each time, and one that does not gives them once", () => {
    const strips = [10, 25, 40].map((z) => zone(`strip ${z}`, [0, z], [20, 6, 3]));
    const passes = [10, 25, 40].map((z) =>
      trigger(`pass ${z}`, { lasting: true }, atLeast(1, "inside", { zone: `strip ${z}` })),
    );
    const tally = (repeats) =>
      trigger(
        "tally",
        { points: 5, repeats },
        atLeast(1, "fired", { of: "pass *" }),
        atMost(0.05, "since", { of: "pass *" }),
      );
    expect([true, false].map((repeats) => play([...strips, ...passes, tally(repeats)]).progress.score)).toEqual([
      15, 5,
    ]);
  });

  test("brings a body in, and starts a mover, only when it fires, and a snapshot undoes both", () => {
    const door = grounded("door", [20, 1, 0], {
      ...box([2, 2, 2], "#ffffff"),
      Physics: {},
      Mover: { offset: [0, 5, 0], period: 1, motion: "once", trigger: "bell" },
    });
    const sim = start(
      "buggy",
      stageWith([
        trigger("bell", {}, atLeast(1, "seconds")),
        door,
        crate([-20, 30, 0], { Appears: { trigger: "bell" } }),
      ]),
    );
    const heightOf = (id) => sim.level.byId.get(id).motion.centre.y - sim.stage.terrain.heightAt(0, 0);
    drive(sim, 0.9);
    expect(heightOf("door")).toBeCloseTo(1);
    const before = sim.snapshot();
    drive(sim, 1.6);
    expect(heightOf("door")).toBeCloseTo(6, 1);
    expect(heightOf("crate")).toBeCloseTo(30 - (9.81 * 1.5 * 1.5) / 2, 0);
    const hash = sim.hash();
    sim.restore(before);
    drive(sim, 1.6);
    expect(sim.hash()).toBe(hash);
  });

  test("that names nothing is reported, and never fires", () => {
    const nodes = [trigger("ghost", { does: "lose" }, atMost(5, "broken", { of: "nobody" }))];
    expect(stageWith(nodes).level.problems).toEqual([expect.stringContaining('"nobody" is not player, rivals')]);
    expect(play(nodes, {}).outcome).toBeUndefined();
  });
});

test.each([
  ["held at some time", bonus("Start slowly", atMost(1, "speed")), true],
  ["not held at the finish", bonusAtFinish("Finish slowly", atMost(1, "speed")), false],
  ["spoilt", bonusUnless("Keep under 5 m/s", atLeast(5, "speed")), false],
  ["never spoilt", bonusUnless("Keep under 90 m/s", atLeast(90, "speed")), true],
])("a bonus that is %s", (_, rule, isEarned) => {
  expect(play([FINISH, rule]).stars).toEqual([true, isEarned, true]);
});

test("the third star is for the par where there is one, and else for the gold time", () => {
  const third = (rules) => play([FINISH], { throttle: 1 }, rules).stars[2];
  expect(third({ medals: [1, 9, 9] })).toBe(false);
  expect(third({ medals: [1, 9, 9], par: 50 })).toBe(true);
  expect(third({ medals: [9, 9, 9], par: 5 })).toBe(false);
});

test("a run is lost at its time limit", () => {
  expect(play([FINISH], {}, { limit: 1 }).outcome).toEqual({ won: false, reason: "Time ran out." });
});

describe("a race", () => {
  const grid = (race) =>
    start(
      ["buggy", "buggy"],
      stageWith([
        createNode("race", { Race: race }),
        rival("other", [8, 0], {}),
        gates([[4, 0, 20]], 12),
        goal([4, 0, 40], { size: [30, 6, 6] }),
      ]),
    );
  const race = (sim, seconds, throttles) => {
    for (let i = 0; i < 120 * seconds; i++) sim.step(throttles.map((throttle) => ({ actions: { throttle } })));
  };

  test("holds everyone through its countdown, and its clock starts after it", () => {
    const sim = grid({ countdown: 2 });
    const from = sample(sim).z;
    race(sim, 1.9, [1, 1]);
    expect(sample(sim).z - from).toBeLessThan(0.1);
    const heard = listen(sim, "finished");
    while (heard.length === 0) race(sim, 1 / 120, [1, 0]);
    expect(progressOf(sim).outcome.seconds).toBeCloseTo(sample(sim).t - 2, 1);
  });

  test("gives places, and is lost by one that is too low", () => {
    const sim = grid({ countdown: 0, place: 1 });
    race(sim, 8, [0.5, 1]);
    expect(progressOf(sim, 1).outcome).toMatchObject({ won: true, place: 1 });
    expect(progressOf(sim).outcome).toEqual({ won: false, place: 2, reason: "You came 2nd. Only 1st wins." });
  });
});

test.each([
  ["won when the other machine leaves it", [0, 1], { won: true }],
  ["lost by leaving it", [1, 0], { won: false, reason: "Out of the ring." }],
])("an arena is %s", (_, throttles, outcome) => {
  const ring = standing("ring", [0, 0], { Arena: { size: [40, 20, 40], round: true, countdown: 0 } });
  const sim = start(["buggy", "buggy"], stageWith([ring, rival("other", [8, 0], { task: "ram" })]));
  for (let i = 0; i < 600; i++) sim.step(throttles.map((throttle) => ({ actions: { throttle } })));
  expect(own(sim).referee.progress.outcome).toMatchObject(outcome);
});

test("air time scores as long as the fall takes", () => {
  const tower = grounded("tower", [0, 2.5, 0], { ...box([12, 5, 40], "#ffffff"), Physics: { type: "fixed" } });
  const { progress } = play([tower, createNode("score", { Score: { air: 100 } })]);
  expect(progress.stunts.longest).toBeCloseTo(Math.sqrt((2 * 5) / 9.81), 0);
  expect(progress.score).toBe(Math.round(100 * progress.stunts.longest));
});
