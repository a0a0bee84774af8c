import { expect, test } from "vitest";
import { MAX_TICKS_PER_FRAME, TickClock } from "../../src/sim/tick-clock.js";
import { stageOf, start } from "../scenes/drive.js";

function hashAt(framesPerSecond, steer = 1) {
  const sim = start("buggy", stageOf("island"));
  const clock = new TickClock();
  for (let frame = 0; frame < 10 * framesPerSecond; frame++) {
    for (let due = clock.advance(1 / framesPerSecond); due > 0; due--)
      sim.step({ actions: { throttle: 1, steer: sim.tick > 700 ? steer : 0 } });
  }
  expect(sim.tick).toBe(1200);
  return sim.hash();
}

test("the same inputs give the same hash at 30, 60 and 144 frames a second, and other inputs another", () => {
  expect(new Set([30, 60, 144].map((rate) => hashAt(rate))).size).toBe(1);
  expect(hashAt(60, 0.999)).not.toBe(hashAt(60));
});

test("a stall is not caught up on", () => {
  const clock = new TickClock();
  expect([clock.advance(60), clock.advance(1 / 60)]).toEqual([MAX_TICKS_PER_FRAME, 2]);
});
