import { expect, test } from "vitest";
import { grounded } from "../../src/content/levels/nodes.js";
import { judgeLaps } from "../../src/level/laps.js";
import { drive, listen, own, stageOf, start } from "../scenes/drive.js";

const RADIUS = 60;
/** Round a circle that leaves the origin along +Z. */
const onRing = (turns, radius = RADIUS) => ({
  x: RADIUS - radius * Math.cos(2 * Math.PI * turns),
  z: radius * Math.sin(2 * Math.PI * turns),
});
const marks = Array.from({ length: 8 }, (_, i) => onRing(i / 8));

/** Follows a path for some seconds, at 100 steps to the second. */
function lapsOf(seconds, at) {
  let laps;
  for (let step = 0; step < 100 * seconds; step++)
    laps = judgeLaps({ marks, reach: 16 }, laps, at(step / 100), step / 100);
  return laps;
}

test("laps are timed from line to line, and the best is kept", () => {
  const laps = lapsOf(34, (t) => onRing(t < 11 ? (t - 1) / 10 : 1 + (t - 11) / 20));
  expect(laps).toMatchObject({ count: 2, best: expect.closeTo(10, 1), last: expect.closeTo(20, 1) });
});

test("a lap the wrong way round, or across the infield, does not count", () => {
  expect(lapsOf(35, (t) => onRing(-t / 10)).count).toBe(0);
  const cutting = (turns) => onRing(turns, turns % 1 > 0.3 && turns % 1 < 0.7 ? 20 : RADIUS);
  expect(lapsOf(35, (t) => cutting(0.9 + t / 10)).count).toBe(0);
});

test("a lap is given up by driving away", () => {
  expect(lapsOf(5, (t) => ({ x: 0, z: 10 * t - 10 })).startedAt).toBeCloseTo(1, 1);
  expect(lapsOf(30, (t) => ({ x: 0, z: 10 * t - 10 })).startedAt).toBeUndefined();
});

test("the buggy laps a closed road in its length over its speed", () => {
  const road = { Road: { points: marks.map(({ x, z }) => [x, z]), closed: true, paving: "asphalt" }, Lap: {} };
  const sim = start(
    "buggy",
    stageOf("flat", { nodes: [grounded("track", [0, 0, 0], road)], spawn: { z: -30, x: 8, heading: -0.5 } }),
  );
  const heard = listen(sim, "lap");
  const round = ({ x, z, nose }) => {
    const ahead = onRing(Math.atan2(z, RADIUS - x) / (2 * Math.PI) + 0.03);
    return { throttle: 0.5, steer: 0.3 * ((ahead.z - z) * nose.x - (ahead.x - x) * nose.z) };
  };
  const { speed } = drive(sim, 40, round, () => heard.length > 0).at(-1);
  expect(heard[0].seconds / ((2 * Math.PI * RADIUS) / speed)).toBeCloseTo(1, 1);
  expect(own(sim).referee.progress.laps.best).toBe(heard[0].seconds);
});

test("a Lap with no closed road is reported", () => {
  const { level } = stageOf("flat", { nodes: [grounded("track", [0, 0, 0], { Lap: {} })] });
  expect(level.problems).toEqual(['"track": a Lap needs a closed Road on its node.']);
});
