import { expect, test } from "vitest";
import { samplesFor } from "../../src/render/after-effects.js";
import { QualityGovernor } from "../../src/render/quality-governor.js";

/** Draws frames at a rate, and gives the qualities that were used. */
function draw(governor, seconds, rate, { simulating = 0, driving = false } = {}) {
  const used = new Set();
  for (let frame = 0; frame < seconds * rate; frame++) {
    governor.observe(1 / rate, simulating);
    if (!driving) governor.rise();
    used.add(governor.current);
  }
  return [...used];
}

test("quality steps down on slow frames, ignores a lone stall, and is slower to step up again", () => {
  const governor = new QualityGovernor("high");
  governor.observe(1.5);
  expect(draw(governor, 4, 60)).toEqual(["high"]);
  expect(draw(governor, 3, 25)).toEqual(["high", "medium"]);
  expect(draw(governor, 8, 60)).toEqual(["medium"]);
  expect(draw(governor, 8, 60)).toEqual(["medium", "high"]);
});

test("a step up waits for the end of the run", () => {
  const governor = new QualityGovernor("medium");
  expect(draw(governor, 30, 60, { driving: true })).toEqual(["medium"]);
  governor.rise();
  expect(governor.current).toBe("high");
});

test("a screen that is held to 30 frames a second keeps its quality, and loses it below that", () => {
  const governor = new QualityGovernor("medium");
  for (let frame = 0; frame < 30; frame++) governor.observeIdle(1 / 30);
  expect(draw(governor, 20, 30)).toEqual(["medium", "high"]);
  expect(draw(governor, 10, 15).at(-1)).toBe("low");
});

test("a cap that begins in mid-drive is found out, and the quality comes back", () => {
  const governor = new QualityGovernor("high");
  expect(draw(governor, 10, 30, { driving: true }).at(-1)).toBe("low");
  expect(draw(governor, 20, 30, { driving: true })).toEqual(["high"]);
});

test("slow physics does not lower the picture, and slow drawing beside it does", () => {
  expect(draw(new QualityGovernor("medium"), 20, 28, { simulating: 0.024 })).toEqual(["medium"]);
  expect(draw(new QualityGovernor("medium"), 20, 15, { simulating: 0.024 })).toEqual(["medium", "low"]);
});

test.each([
  [1920, 1080, 4],
  [2880, 1800, 2],
  [3456, 2234, 0],
])("a screen of %i × %i is drawn with %i samples, in under 200 MB", (width, height, samples) => {
  expect(samplesFor(width * height)).toBe(samples);
});
