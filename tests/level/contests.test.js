import { describe, expect, test } from "vitest";
import { contestLevel, CONTESTS } from "../../src/content/contests.js";
import { findMachine } from "../../src/content/machines.js";
import { graphOf } from "../../src/content/presets/preset.js";
import { canBeWon } from "../../src/level/goals.js";
import { createStage } from "../../src/sim/stage.js";
import { drive, listen, own, sample, start } from "../scenes/drive.js";

describe.each(CONTESTS)("the %s contest", (kind) => {
  test.each([1, 2, 8])("is laid out with no problem for %i places", (places) => {
    const prefab = contestLevel(kind, places);
    const { problems, course } = createStage(prefab).level;
    expect(prefab.id).toBe(`contest-${kind}`);
    expect(problems).toEqual([]);
    expect(course).toMatchObject({ countdown: 3, challenge: { budget: 2000, limit: 0 } });
    expect(course.rivals).toHaveLength(places - 1);
  });

  test("has room for eight machines, each at its own place", () => {
    const stage = createStage(contestLevel(kind, 8));
    const { spawn, course } = stage.level;
    const sim = start(Array(8).fill(graphOf(findMachine(course.challenge.suggests))), stage);
    [spawn, ...course.rivals.map((rival) => rival.start)].forEach(({ x, z }, entrant) => {
      const now = sample(sim, entrant);
      expect(Math.hypot(now.x - x, now.z - z), `place ${entrant}`).toBeLessThan(2);
    });
    sim.dispose();
  });
});

test("a contest refuses more places than a world has", () => {
  expect(() => contestLevel("race", 9)).toThrow("A contest has 1 to 8 places, not 9.");
});

test("a goal counts once for the team that attacks that end, brings the ball back, and ends nothing", () => {
  const stage = createStage(contestLevel("football", 1));
  const sim = start(graphOf(findMachine("starter-striker")), stage);
  const fired = listen(sim, "triggered");
  const ball = sim.level.byId.get("ball");
  const spot = { ...ball.motion.centre };
  drive(sim, 15, { throttle: 0.6 }, () => fired.length > 0);
  drive(sim, 0.5, { brake: 1 });
  expect(fired.map(({ id }) => id)).toEqual(["team 0 scores", "dead ball"]);
  expect(Math.hypot(ball.motion.centre.x - spot.x, ball.motion.centre.z - spot.z)).toBeLessThan(0.1);
  expect(own(sim).referee.progress.outcome).toBeUndefined();
  expect(canBeWon(stage.level.course)).toBe(false);
  sim.dispose();
});
