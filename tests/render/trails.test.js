import { expect, test } from "vitest";
import { Effects } from "../../src/render/effects/effects.js";
import { TyreTrails } from "../../src/render/effects/tyre-trails.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { TICK_SECONDS } from "../../src/sim/tick-clock.js";
import { blueprint, simulator, stageOf } from "../scenes/drive.js";

/** The marks that the buggy leaves in three seconds, with its readings changed as given. */
function marksOf(change = {}) {
  const stage = stageOf();
  const timeline = simulator.start(stage, [blueprint("buggy")], "none");
  const look = () => timeline.writeFrame(emptyFrame()).entrants[0];
  const marks = [];
  const add = (from, to, across, strength) => marks.push({ to, strength });
  const trails = new TyreTrails(look().facts, { emit() {} }, { add });
  for (let tick = 0; tick < 360; tick++) {
    timeline.play([{ actions: { throttle: 1 } }]);
    const entrant = look();
    for (const reading of entrant.readings) Object.assign(reading, change);
    trails.update(entrant, stage.terrain, TICK_SECONDS);
  }
  timeline.dispose();
  return marks;
}

test("tyres mark the ground under their hubs", () => {
  const marks = marksOf();
  expect(marks.length).toBeGreaterThan(40);
  for (const { to } of marks) expect(Math.abs(to.x)).toBeCloseTo(2.14, 1);
});

test("a tyre that bears no weight leaves no mark, and one that slips leaves a darker one", () => {
  expect(marksOf({ press: 0 })).toEqual([]);
  expect(marksOf({ slip: 4 })[0].strength).toBeGreaterThan(2 * marksOf({ slip: 0 })[0].strength);
});

test("a rewind leaves no marks ahead of the machine, and none that join where it was to where it is", () => {
  const stage = stageOf();
  const timeline = simulator.start(stage, [blueprint("buggy")], "recent");
  const effects = new Effects();
  const show = (dt) => effects.update(timeline.writeFrame(emptyFrame()), stage.terrain, dt);
  const driveFor = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) {
      timeline.play([{ actions: { throttle: 1 } }]);
      show(TICK_SECONDS);
    }
  };
  driveFor(300);
  expect(effects.marks.instances.count).toBeGreaterThan(20);
  timeline.seek(240);
  show(0);
  expect(effects.marks.instances.count).toBe(0);
  const lengths = [];
  effects.marks.add = (from, to) => lengths.push(Math.abs(to.z - from.z));
  driveFor(60);
  expect(lengths.length).toBeGreaterThan(0);
  expect(Math.max(...lengths)).toBeLessThan(2);
  timeline.dispose();
});
