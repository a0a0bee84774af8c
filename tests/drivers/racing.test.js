import { expect, test } from "vitest";
import { dailyCourse } from "../../src/content/levels/daily.js";
import { SKILLS } from "../../src/level/course.js";
import { createStage } from "../../src/sim/stage.js";
import { stageOf } from "../scenes/drive.js";
import { randomCar } from "../scenes/random-car.js";
import { runField } from "../scenes/rivals.js";

/** `npm run test:rivals` drives every seed and date. Otherwise there is time only for the first few. */
const isFull = import.meta.env.MODE === "rivals";
const LONG = 900_000;

/** The dune circuit, open to any machine. */
function circuit() {
  const stage = stageOf("circuit");
  Object.assign(stage.level.course, { challenge: undefined, rivals: [], race: { laps: 1, place: 0 } });
  return stage;
}

test("nine in ten untuned cars finish a lap", { timeout: LONG }, () => {
  const stage = circuit();
  const cars = Array.from({ length: isFull ? 50 : 10 }, (_, i) => randomCar(i + 1));
  const failed = cars.filter(
    ({ graph }) => !runField(stage, [{ machine: graph, skill: "normal" }], { seconds: 150 })[0].outcome?.won,
  );
  if (isFull) console.log(`${cars.length - failed.length} of ${cars.length} finished`);
  expect(failed.length, failed.map(({ description }) => description).join("\n")).toBeLessThanOrEqual(cars.length / 10);
});

test(
  "eight finish a race with no one stuck, and each skill is faster on average than the one below",
  { timeout: LONG },
  () => {
    const skills = ["easy", "easy", "easy", "normal", "normal", "normal", "hard", "hard"];
    const runs = runField(
      circuit(),
      skills.map((skill) => ({ machine: "starter-kart", skill })),
    );
    for (const { outcome, orders, samples } of runs) {
      expect(outcome).toMatchObject({ won: true });
      expect(orders).toEqual([]);
      expect(samples.filter(({ t, speed }) => t > 8 && t < outcome.seconds && speed < 1)).toEqual([]);
    }
    const [easy, normal, hard] = SKILLS.map((skill) => {
      const times = runs.flatMap(({ outcome }, i) => (skills[i] === skill ? outcome.seconds : []));
      return times.reduce((total, each) => total + each) / times.length;
    });
    expect(hard).toBeLessThan(normal);
    expect(normal).toBeLessThan(easy);
  },
);

test("the skills finish in order", () => {
  const runs = runField(
    circuit(),
    SKILLS.map((skill) => ({ machine: "starter-kart", skill })),
  );
  expect(runs.map(({ outcome }) => outcome.place)).toEqual([3, 2, 1]);
});

test.each([
  ["boat", "boat-crossing"],
  ["plane", "air-rings"],
  ["helicopter", "air-rings"],
])("a %s finishes %s whole", { timeout: LONG }, (machine, level) => {
  const stage = stageOf(level);
  stage.level.course.challenge = undefined;
  expect(runField(stage, [{ machine }])[0]).toMatchObject({ outcome: { won: true }, detached: 0 });
});

/** Over some years. */
const DATES = Array.from({ length: 60 }, (_, i) => new Date(Date.UTC(2027, 0, 1 + 47 * i)));

test("every date has a course of its own, and the same one all day", () => {
  const roads = DATES.map((date) => JSON.stringify(dailyCourse(date).root));
  expect(new Set(roads).size).toBe(DATES.length);
  expect(dailyCourse(new Date("2027-01-01T23:59:59Z"))).toBe(dailyCourse("2027-01-01"));
  expect(() => dailyCourse("2027-02-29")).toThrow(/a real date/);
});

test.each(DATES.slice(0, isFull ? 60 : 3).map((date) => dailyCourse(date)))(
  "$id is won in time for a medal",
  { timeout: LONG },
  (prefab) => {
    const stage = createStage(prefab);
    const { suggests, medals } = stage.level.course.challenge;
    expect(stage.level.problems).toEqual([]);
    const [{ outcome }] = runField(stage, [{ machine: suggests }], { seconds: medals[2] });
    expect(outcome).toMatchObject({ won: true });
    if (isFull) console.log(`${prefab.id} ${suggests}: ${outcome.seconds.toFixed(1)} s, and gold is ${medals[0]} s`);
  },
);
