import { expect, test } from "vitest";
import { MAX_TICKS_PER_FRAME, TickClock } from "../../src/sim/tick-clock.js";

test("a stall is not caught up on", () => {
  const clock = new TickClock();
  expect(clock.advance(60)).toBe(MAX_TICKS_PER_FRAME);
  expect(clock.advance(1 / 60)).toBe(2);
});
