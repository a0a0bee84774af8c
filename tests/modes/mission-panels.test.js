import { IDBFactory } from "fake-indexeddb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { gates } from "../../src/content/levels/nodes.js";
import * as plan from "../../src/content/missions/mission.js";
import { createNode } from "../../src/level/prefab.js";
import { Callouts } from "../../src/modes/mission/callouts.js";
import { NearestReadings } from "../../src/modes/mission/readings.js";
import { leftUndone, missesOf } from "../../src/modes/mission/shortfalls.js";
import { statusOf } from "../../src/modes/mission/status.js";
import { createStage } from "../../src/sim/stage.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { blueprint, simulator } from "../scenes/drive.js";
import { buildPreset } from "../../src/content/presets.js";
import { openPage } from "../scenes/page.js";
import { driveToResult, sprint } from "../scenes/sprint.js";

const { atLeast, atMost, bonus, bonusAtFinish, bonusUnless, rival, standing, trigger } = plan;

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

/** Plays a mission, and keeps all that its panels would say. */
async function play(mission, key) {
  const page = openPage();
  await page.missions.open(mission);
  const { level } = page.stage.value;
  const { course } = level;
  const [callouts, nearest] = [new Callouts(course), new NearestReadings(course.triggers)];
  const [statuses, said] = [[], new Set()];
  const outcome = await driveToResult(page, key, ({ frame, followed }) => {
    // Photo mode shows the panels one frame many times.
    for (let again = 0; again < 2; again++) callouts.observe(frame);
    for (const callout of callouts.shown) said.add(callout);
    nearest.observe(frame.tick, followed.progress);
    statuses.push(statusOf(level, frame, followed.progress));
  });
  const { progress } = page.modes.drive.value.followed;
  const blocks = page.design.value.graph.size;
  const [misses, undone] = [missesOf(course, progress, blocks, nearest), leftUndone(course, progress, nearest)];
  return { outcome, statuses, blocks, misses, undone, said: [...said] };
}

/** The status after some seconds in which only the player's throttle is held. */
function statusAfter(seconds, mission, throttle) {
  const stage = createStage(mission);
  const machines = [0, ...stage.level.course.rivals].map(() => blueprint(buildPreset("buggy")));
  const timeline = simulator.start(stage, machines, "none");
  while (timeline.tick < 120 * seconds) timeline.play([{ actions: { throttle } }]);
  const frame = timeline.writeFrame(emptyFrame());
  timeline.dispose();
  return statusOf(stage.level, frame, frame.entrants[0].progress);
}

describe("the driving panel", () => {
  test("starts its clock and its limit after the countdown, and stops at the finishing time", async () => {
    const { statuses, outcome } = await play(sprint({ limit: 30 }, [createNode("race", { Race: { countdown: 1 } })]));
    expect(statuses[0].seconds).toBeCloseTo(-0.95, 1);
    expect(statuses[0].left).toBe(30);
    expect(statuses.at(-1)).toMatchObject({ seconds: outcome.seconds, left: 30 - outcome.seconds, place: undefined });
  });

  test("fills a task's gauge in the dashboard's units, and ticks it off", async () => {
    const { statuses } = await play(sprint({}, [trigger("t", { does: "task", label: "Go" }, atLeast(5, "speed"))]));
    const tasks = statuses.map(({ tasks }) => tasks[0]);
    const last = tasks.findLast(({ state }) => state === "open");
    expect(last.gauge.text).toMatch(/^1[678] \/ 18 km\/h$/);
    expect(last.gauge.share).toBeGreaterThan(0.85);
    expect(tasks.at(-1)).toEqual({ label: "Go", kind: "task", state: "done" });
  });

  test("does not show a bonus as won while it can still be lost", async () => {
    const { statuses, misses } = await play(sprint({}, [bonusAtFinish("Whole", atMost(0, "damage"))]));
    expect(statuses[10].tasks).toEqual([{ label: "Whole", kind: "bonus", state: "open" }]);
    expect(misses[1]).toBeUndefined();
  });

  test("gives the place, the lap and that lap's gates", () => {
    const nodes = [createNode("race", { Race: { laps: 2, countdown: 0 } }), rival("r", [9, 6], {})];
    const race = sprint(
      {},
      [
        ...nodes,
        ...gates(
          [
            [0, 0, 14],
            [0, 0, 90],
          ],
          6,
        ),
      ],
      200,
    );
    expect(statusAfter(0.2, race, 1)).toMatchObject({
      place: { at: 2, of: 2 },
      tallies: ["Lap 1 of 2", "Gates 0 of 2"],
    });
    expect(statusAfter(3, race, 1)).toMatchObject({ place: { at: 1, of: 2 }, tallies: ["Lap 1 of 2", "Gates 1 of 2"] });
  });

  test("says who is left in an arena", () => {
    const ring = standing("ring", [0, 0], { Arena: { countdown: 0 } }, -1);
    const rivals = [rival("a", [9, 0], { name: "In" }), rival("b", [60, 0], { name: "Out" })];
    expect(statusAfter(0.2, sprint({}, [ring, ...rivals]), 0).contestants).toEqual([
      { name: "You", isOut: false },
      { name: "In", isOut: false },
      { name: "Out", isOut: true },
    ]);
  });
});

test("a trigger is answered once, with its points, and a repeating one adds them up", async () => {
  const { said, statuses } = await play(
    sprint({}, [
      trigger("quiet", {}, atLeast(1, "speed")),
      trigger("fast", { does: "task", label: "Fast", points: 50 }, atLeast(2, "speed")),
      ...[3, 4].map((speed) => trigger(`fine ${speed}`, { label: "Fine", points: -5 }, atLeast(speed, "speed"))),
      bonusUnless("Dawdle", atLeast(5, "speed")),
    ]),
  );
  expect(said).toMatchObject([
    { text: "Fast", points: 50, tone: "good" },
    { text: "Fine", points: -10 },
    { text: "Bonus lost: Dawdle", points: 0, tone: "bad" },
  ]);
  expect(statuses.at(-1).score.points).toBe(40);
});

describe("the result", () => {
  test("says how far the best reading was from the bonus, and the time from gold", async () => {
    const early = bonus("Stay near", atLeast(40, "distance", { zone: "far" }));
    const { misses, outcome } = await play(
      sprint({ medals: [1, 5, 9] }, [plan.zone("far", [0, 30], [1, 1, 1]), early]),
    );
    // It was 30 m away at the start, and much nearer at the finish.
    expect(misses[1]).toMatch(/^(9\.\d|10) m short$/);
    expect(parseFloat(misses[2])).toBeCloseTo(outcome.seconds - 1, 1);
  });

  test("says when a bonus was spoiled, and how many blocks were too many", async () => {
    const { misses, blocks } = await play(sprint({ par: 5 }, [bonusUnless("Be quick", atLeast(1, "seconds"))]));
    expect(misses).toEqual([undefined, "Lost at 1.0 s", `${blocks - 5} blocks too many`]);
  });

  test("of a lost run lists what was left to do", async () => {
    const nodes = [
      trigger("wait", { does: "task", label: "Wait" }, atLeast(3, "seconds")),
      createNode("score", { Score: { needed: 1200 } }),
      ...gates([[0, 0, 90]], 6),
    ];
    const { outcome, undone } = await play(sprint({ limit: 1 }, nodes), "Space");
    expect(outcome.reason).toBe("Time ran out.");
    expect(undone).toEqual(["Wait · 2 s short", "1,200 points short", "1 of 1 gates left"]);
  });

  test("forgets a reading that was wound back", () => {
    const nearest = new NearestReadings([{ conditions: [{ is: "atLeast" }] }]);
    for (const [tick, reading] of [
      [1, 4],
      [2, 9],
      [3, 6],
    ])
      nearest.observe(tick, { triggers: [{ reading }] });
    expect(nearest.of(0)).toBe(9);
    nearest.observe(1, { triggers: [{ reading: 4 }] });
    expect(nearest.of(0)).toBe(4);
  });
});
