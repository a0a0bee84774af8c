import { expect, test } from "vitest";
import { box, FIXED, grounded, loose } from "../../src/content/levels/nodes.js";
import { rotate } from "../../src/math/quat.js";
import { distance, dot, UNIT, vec3 } from "../../src/math/vec3.js";
import { drive, highest, lowest, own, sample, stageOf, start, turnedRight } from "../scenes/drive.js";
import { poseOf } from "../scenes/inspect.js";

const withBlock = (size, at, body) =>
  stageOf("flat", { nodes: [grounded("block", at, { ...box(size, "#ffffff"), ...body })] });

test("the bulldozer pushes 2 t", () => {
  const sim = start("bulldozer", withBlock([2, 2, 2], [0, 1, 7], loose(2000)));
  drive(sim, 8, { throttle: 1 });
  const { x, z } = sim.level.moving[0].motion.centre;
  expect(z).toBeGreaterThan(30);
  expect(Math.abs(x)).toBeLessThan(3);
});

test("the bulldozer raises its blade and climbs a 1 m step", () => {
  const sim = start("bulldozer", withBlock([30, 1, 80], [0, 0.5, 47], FIXED));
  const before = drive(sim, 1.5, { lift: 1 }).at(-1);
  const after = drive(sim, 7, { throttle: 1 }).at(-1);
  expect(after.y - before.y).toBeCloseTo(1, 1);
  expect(after.up.y).toBeGreaterThan(0.99);
  expect(own(sim).machine.bodies).toHaveLength(2);
});

test("the excavator scoops a crate up, slews round and tips it out", () => {
  const sim = start("excavator");
  const crate = () => sim.props.bodies[0].motion.centre;
  const bucket = () => poseOf(sim, "tool.bucket", "head");
  const pitch = () => rotate(bucket().rotation, UNIT.z).y;
  const hold = (actions, until) => drive(sim, 6, { byHand: 1, ...actions }, until);
  sim.step([
    { actions: {}, orders: [{ type: "drop", kind: "cube", count: 1, at: vec3(bucket().position.x, 0.6, 14) }] },
  ]);
  hold({ "key:Digit3": 1 }, () => pitch() < 0.13);
  hold({ lift: -1 }, () => bucket().position.y < 0.96);
  // A loose crate only slides ahead of a slow bucket, so it takes a run-up.
  hold({ throttle: 0.6 }, () => distance(crate(), bucket().position) < 1.9);
  hold({ throttle: 0.6, "key:Digit4": 1 }, () => pitch() > 0.5);
  hold({}, ({ speed }) => speed < 0.05);
  hold({ lift: 1 }, () => bucket().position.y > 3);
  drive(sim, 2.5, { byHand: 1, hingeSpin: 1 });
  drive(sim, 1);
  expect(crate().y).toBeGreaterThan(2.5);
  expect(Math.abs(crate().x)).toBeGreaterThan(6);
  drive(sim, 4, { byHand: 1, "key:Digit3": 1 });
  expect(crate().y).toBeLessThan(0.8);
  expect(sample(sim).up.y).toBeGreaterThan(0.99);
});

test.each([1, -1])("the motorbike leans into a turn with steer %i, and stands up again", (steer) => {
  const sim = start("motorbike");
  drive(sim, 4, { throttle: 1 });
  expect(steer * turnedRight(drive(sim, 3, { throttle: 1, steer }))).toBeGreaterThan(0.6);
  expect(steer * rotate(own(sim).chassis.motion.rotation, UNIT.x).y).toBeGreaterThan(0.4);
  expect(drive(sim, 3, { throttle: 1 }).at(-1).up.y).toBeGreaterThan(0.99);
});

test("on a road, the racer pulls away from the buggy and turns tighter at speed", () => {
  const [racer, buggy] = ["racer", "buggy"].map((id) => {
    const stage = stageOf();
    stage.terrain.surfaceAt = () => "road";
    const sim = start(id, stage);
    const { z } = drive(sim, 10, { throttle: 1 }).at(-1);
    drive(sim, 5, { brake: 1 }, ({ speed }) => speed < 22);
    const turn = drive(sim, 4, ({ speed }) => ({ throttle: Number(speed < 22), steer: 1 }));
    return { z, turned: turnedRight(turn), upright: lowest(turn, ({ up }) => up.y) };
  });
  expect(racer.z).toBeGreaterThan(1.2 * buggy.z);
  expect(racer.turned).toBeGreaterThan(1.1 * buggy.turned);
  expect(racer.upright).toBeGreaterThan(0.98);
});

test("the semi's trailer bends round a corner, follows in line, and stops in line", () => {
  const sim = start("semi");
  const heading = (typeId) => rotate(poseOf(sim, typeId).rotation, UNIT.z);
  const bend = () => Math.acos(Math.min(dot(heading("control.seat"), heading("body.round.corner")), 1));
  drive(sim, 4, { throttle: 1 });
  const straight = bend();
  expect(turnedRight(drive(sim, 5, { throttle: 1, steer: 1 }))).toBeGreaterThan(1.2);
  expect(Math.abs(bend() - straight)).toBeGreaterThan(0.1);
  expect(drive(sim, 6, { throttle: 1 }).at(-1).speed).toBeGreaterThan(15);
  expect(drive(sim, 6, { brake: 1 }).at(-1).speed).toBeLessThan(0.1);
  expect(bend()).toBeCloseTo(straight, 1);
});

test("the hovercraft crosses the sea and turns, dry", () => {
  const sim = start("hovercraft", stageOf("island", { spawn: { x: -330, z: -170, heading: -Math.PI / 2 } }));
  drive(sim, 3);
  const run = drive(sim, 8, { throttle: 1 });
  expect(highest(run, ({ speed }) => speed)).toBeGreaterThan(15);
  const turn = drive(sim, 4, { throttle: 1, steer: 1 });
  expect(turnedRight(turn)).toBeGreaterThan(1);
  expect(lowest(turn, ({ y }) => y) - sim.stage.terrain.waterLevel).toBeGreaterThan(1);
});

test("the trebuchet throws 80 m with no motor", () => {
  const sim = start("trebuchet");
  const ball = () => poseOf(sim, "frame.ball.1").position;
  drive(sim, 2);
  drive(sim, 0.2, { fire: 1 });
  drive(sim, 10, {}, () => ball().z > 10 && ball().y < 1);
  expect(ball().z).toBeGreaterThan(80);
  expect(sample(sim).up.y).toBeGreaterThan(0.99);
});
