import { expect, test } from "vitest";
import { vec3 } from "../../src/math/vec3.js";
import { cutUpTo, shotsOf } from "../../src/modes/clip/shots.js";
import { CheckedReplay } from "../../src/modes/drive/checked-replay.js";
import { chassisMotionOf, emptyFrame } from "../../src/sim/frame.js";
import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { blueprint, simulator, stageOf } from "../scenes/drive.js";

test("a clip is the last 15 s in even steps, ends where the run is, and leaves the run alone", () => {
  const stage = stageOf();
  const timeline = simulator.start(stage, [blueprint("buggy")], "recent");
  for (let i = 0; i < 17 * TICK_RATE; i++) timeline.play([{ actions: { throttle: 0.5, steer: 0.3 } }]);
  const hash = timeline.hash();
  const shown = [];
  const output = { eye: vec3(), show: (frame) => shown.push(frame.tick) && (output.last = frame) };
  const replay = new CheckedReplay(timeline.record(), stage, true);
  const footage = { simulator, replay, shownBy: { timeline, camera: { name: "Chase" } } };

  // With the run's snapshots it has no way to go, so each thing that it yields is a frame.
  expect([...shotsOf(footage, cutUpTo(timeline.tick), output)].map(Boolean)).toEqual(Array(450).fill(true));
  expect(shown).toEqual(Array.from({ length: 451 }, (_, i) => 2 * TICK_RATE + 4 * i));
  const centreIn = ({ entrants }) => chassisMotionOf(entrants[0]).centre;
  expect(centreIn(output.last)).toEqual(centreIn(timeline.writeFrame(emptyFrame())));
  expect(timeline.hash()).toBe(hash);
  timeline.dispose();
});
