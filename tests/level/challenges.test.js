import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CHALLENGES, CHAPTERS } from "../../src/content/missions/chapters.js";
import { buildPreset } from "../../src/content/presets.js";
import { SUPPLIES } from "../../src/content/supplies.js";
import { replayDocument } from "../../src/files/replay-file.js";
import { restore } from "../../src/files/restore.js";
import { faultOfEntry } from "../../src/level/goals.js";
import { starsOf } from "../../src/level/stars.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { verify } from "../../src/sim/time/verify.js";
import { runTrial } from "../../src/trial/trial.js";
import { json } from "../scenes/command.js";
import { blueprint, drive, own, simulator, stageOf, start } from "../scenes/drive.js";
import { runMission, stageOfMission, starterOf } from "../scenes/missions.js";
import { SOLVERS } from "../scenes/solvers.js";

const idle = () => () => ({});
const flatOut = () => () => ({ throttle: 1 });

/** The first run has the mission's name. Any others are for the stars that it misses. */
const pathOf = (id, i = 0) => `tests/solutions/${i === 0 ? id : `more/${id}-${i + 1}`}.json`;

function starsOfSolution(id, i) {
  const { run } = restore(readFileSync(pathOf(id, i), "utf8"), SUPPLIES);
  const stage = stageOfMission(id);
  let progress;
  const { matches, completed } = verify(simulator.reopen(run, "none", stage), run, (timeline) => {
    if (timeline.tick === run.log.ticks) ({ progress } = timeline.writeFrame(emptyFrame()).entrants[0]);
  });
  expect({ level: run.prefab.id, matches, completed }).toEqual({ level: id, matches: true, completed: true });
  return starsOf(stage.level.course, progress, run.starters[0].graph.nodes.length);
}

/** So that the buggy is judged on what it does, and not turned away for its size. */
function withNoBudget(id) {
  const stage = stageOfMission(id);
  const { course } = stage.level;
  const challenge = { ...course.challenge, budget: Infinity };
  return { ...stage, level: { ...stage.level, course: { ...course, challenge } } };
}

test("the campaign has five chapters of eight, and each mission has its picture", () => {
  expect(CHAPTERS.map(({ missions }) => missions.length)).toEqual([8, 8, 8, 8, 8]);
  expect(readdirSync("src/ui/campaign/pictures").sort()).toEqual(CHALLENGES.map(({ id }) => `${id}.webp`).sort());
});

test("the command lists them all, and verifies a solution", () => {
  expect(json("list").challenges).toEqual(CHALLENGES.map(({ id }) => id));
  expect(json("verify", pathOf("first-drive"))).toMatchObject({ matches: true, completed: true });
});

describe.each(CHAPTERS)("chapter $id", (chapter) => {
  describe.each(chapter.missions.map(({ prefab }) => prefab.id))("%s", (id) => {
    test.runIf(import.meta.env.MODE === "solve")("is solved afresh", () => {
      SOLVERS[id].forEach(({ machine, driver }, i) => {
        const { outcome, progress, end, run } = runMission(id, machine(), driver);
        expect(outcome, JSON.stringify({ progress, end })).toMatchObject({ won: true });
        writeFileSync(pathOf(id, i), `${JSON.stringify(replayDocument(run, SUPPLIES.levels))}\n`);
      });
    });

    test("is laid out with no problem, a look at its goal, a bonus and a starter that it allows", () => {
      const { problems, course } = stageOfMission(id).level;
      expect(problems).toEqual([]);
      expect(course.overview).toBeDefined();
      expect(course.triggers.some(({ does, label }) => ["bonus", "spoil"].includes(does) && label)).toBe(true);
      expect(faultOfEntry(course, starterOf(id).listNodes(), [])).toBeUndefined();
    });

    test("has solutions that verify, and that take all three stars", () => {
      const runs = SOLVERS[id].map((_, i) => starsOfSolution(id, i));
      expect([0, 1, 2].map((star) => runs.some((stars) => stars[star]))).toEqual([true, true, true]);
    });

    test("is not won by doing nothing", () => {
      const { rivals, triggers, challenge } = stageOfMission(id).level.course;
      const isEventful = rivals.length > 0 || triggers.some(({ does }) => does === "task");
      const seconds = isEventful ? challenge.limit || challenge.medals[2] : 15;
      expect(runMission(id, starterOf(id), idle, { seconds }).stars[0]).toBe(false);
    });

    test.runIf(chapter === CHAPTERS[0])("has a starter that loses, driven as the changed one wins", () => {
      const seconds = Math.min(stageOfMission(id).level.course.challenge.medals[1], 20);
      expect(runMission(id, starterOf(id), SOLVERS[id][0].driver, { seconds }).stars[0]).toBe(false);
    });

    test.runIf(chapter === CHAPTERS[0])("gets no warning from the trial once it is changed as its hint says", () => {
      expect(runTrial(simulator, blueprint(SOLVERS[id][0].machine())).warnings).toEqual([]);
    });

    test.runIf(chapter !== CHAPTERS[0])("does not give three stars to the buggy with W held", () => {
      const { par, medals } = stageOfMission(id).level.course.challenge;
      const buggy = buildPreset("buggy");
      // Past the gold time, or over par, there is no third star to be had.
      const seconds = par === 0 ? medals[0] + 4 : buggy.size <= par ? medals[2] : 0;
      expect(runMission(id, buggy, flatOut, { seconds }).stars).toContain(false);
    });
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
    verdict(({ machine }) => machine.graph.nodes.push(...Array.from({ length: 30 }, (_, i) => spare(i)))),
  ).toMatchObject({ matches: false, completed: false });
});
