import { expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { buildPreset, PRESETS } from "../../src/content/presets.js";
import { BlockIndex } from "../../src/machine/block-index.js";
import { compileMachinePlan } from "../../src/machine/compile.js";
import { findOverlap } from "../../src/machine/fit.js";
import { rotate } from "../../src/math/quat.js";
import { invert, transformPoint } from "../../src/math/transform.js";
import { distance, UNIT, vec3 } from "../../src/math/vec3.js";
import { drive, highest, lowest, own, range, sample, stageOf, start, turnedRight } from "../scenes/drive.js";
import { flyPlane } from "../scenes/pilots.js";
import { poseOf } from "../scenes/inspect.js";

test.each(PRESETS.map(({ id }) => id))(
  "the %s is in one piece, could be built by hand, and stands still when left alone",
  (id) => {
    const graph = buildPreset(id);
    expect(compileMachinePlan(graph, exampleCatalog).diagnostics).toEqual([]);
    const index = BlockIndex.of(graph, exampleCatalog);
    for (const node of graph.listNodes())
      expect(
        findOverlap(index, exampleCatalog.typeOf(node), node.transform, new Set([node.id]))?.node,
        JSON.stringify(node),
      ).toBeUndefined();
    const run = drive(start(graph), 8);
    expect(distance(run[0], run.at(-1))).toBeLessThan(0.5);
    expect(run.at(-1).up.y).toBeGreaterThan(0.98);
  },
);

test("the truck hauls a crate round a bend", () => {
  const sim = start("truck");
  sim.step([{ actions: {}, orders: [{ type: "drop", kind: "cube", count: 1, at: vec3(0, 3, -2) }] }]);
  drive(sim, 2);
  expect(drive(sim, 5, { throttle: 0.6 }).at(-1).z).toBeGreaterThan(40);
  expect(turnedRight(drive(sim, 4, { throttle: 0.6, steer: 0.6 }))).toBeGreaterThan(0.7);
  const { x, y, z } = transformPoint(invert(own(sim).pose), sim.props.bodies[0].motion.centre);
  expect({ betweenSides: Math.abs(x) < 1.5, beforeTailgate: z > -5.5 && z < 0.5 }).toEqual({
    betweenSides: true,
    beforeTailgate: true,
  });
  expect(y).toBeCloseTo(0.75 + 0.55, 1);
});

test("the tank turns on the spot, swings its turret, raises its gun and fires", () => {
  const sim = start("tank");
  expect(turnedRight(drive(sim, 2, { steer: 1 }))).toBeGreaterThan(1.5);
  drive(sim, 1);
  const aim = () => rotate(poseOf(sim, "utility.cannon").rotation, UNIT.z);
  const before = aim();
  expect(turnedRight(drive(sim, 1, { hingeSpin: 1, lift: 1 }))).toBeGreaterThan(0.7);
  expect(aim().y - before.y).toBeGreaterThan(0.3);
  drive(sim, 0.1, { fire: 1 });
  drive(sim, 3);
  expect(distance(sim.props.bodies[0].motion.centre, sample(sim))).toBeGreaterThan(180);
});

test("the crane lifts a crate, swings it round and sets it down", () => {
  const sim = start("crane");
  const hook = poseOf(sim, "joint.grabber").position;
  sim.step([{ actions: {}, orders: [{ type: "drop", kind: "cube", count: 1, at: vec3(hook.x, 1, hook.z) }] }]);
  drive(sim, 3.6, { lift: -1 });
  const crate = () => ({ ...sim.props.bodies[0].motion.centre });
  const from = crate();
  drive(sim, 0.3, { fire: 1 });
  drive(sim, 2, { lift: 1 });
  expect(crate().y).toBeGreaterThan(3.5);
  drive(sim, 3.5, { steer: 1 });
  drive(sim, 4);
  drive(sim, 2.2, { lift: -1 });
  drive(sim, 0.3, { fire: 1 });
  drive(sim, 2, { lift: 1 });
  expect(crate().y).toBeLessThan(0.7);
  expect(crate().x - from.x).toBeLessThan(-4);
});

test("the walker covers 20 m on throttle, and turns", () => {
  const sim = start("walker");
  const run = drive(sim, 15, { throttle: 1 });
  expect(run.at(-1).z - run[0].z).toBeGreaterThan(20);
  expect(lowest(run, ({ up }) => up.y)).toBeGreaterThan(0.95);
  expect(turnedRight(drive(sim, 8, { throttle: 1, steer: 1 }))).toBeGreaterThan(0.6);
});

test("the plane takes off, turns and holds its height", () => {
  const sim = start("plane");
  const climb = drive(
    sim,
    25,
    flyPlane(() => ({ height: 80, bank: 0 })),
  );
  expect(climb.find(({ altitude }) => altitude > 4).z).toBeLessThan(150);
  const turn = drive(
    sim,
    20,
    flyPlane(() => ({ height: 80, bank: 0.6 })),
  );
  expect(turnedRight(turn)).toBeGreaterThan(Math.PI / 2);
  expect(highest(turn, ({ y }) => Math.abs(y - 80))).toBeLessThan(10);
});

test("the plane flies on with hands off the stick", () => {
  const sim = start("plane");
  drive(
    sim,
    12,
    flyPlane(() => ({ height: 40, bank: 0 })),
  );
  const run = drive(sim, 20, { throttle: 1 });
  expect(lowest(run, ({ altitude }) => altitude)).toBeGreaterThan(20);
  expect(lowest(run, ({ up }) => up.y)).toBeGreaterThan(0.6);
});

test("the helicopter climbs, hovers, flies forward, turns and lands", () => {
  const sim = start("helicopter");
  drive(sim, 4, { lift: 1 });
  drive(sim, 6);
  const hover = drive(sim, 10);
  expect(hover[0].altitude).toBeGreaterThan(15);
  expect(range(hover, ({ y }) => y)).toBeLessThan(0.5);
  expect(distance(hover[0], hover.at(-1))).toBeLessThan(3);
  expect(drive(sim, 5, { throttle: 1 }).at(-1).z - hover.at(-1).z).toBeGreaterThan(25);
  expect(turnedRight(drive(sim, 2, { steer: 1 }))).toBeGreaterThan(1.5);
  drive(sim, 12);
  expect(drive(sim, 15, { lift: -0.5 }).at(-1)).toSatisfy(({ speed, up }) => speed < 0.1 && up.y > 0.99);
});

test("the rocket climbs straight, and leans when asked", () => {
  const sim = start("rocket");
  const top = drive(sim, 8, { throttle: 1 }).at(-1);
  expect(top.altitude).toBeGreaterThan(250);
  expect(Math.hypot(top.x, top.z)).toBeLessThan(10);
  expect(drive(sim, 3, { throttle: 1, pitch: -1 }).at(-1).velocity.z).toBeGreaterThan(10);
});

test("the boat crosses the island's lake, and steers", () => {
  const sim = start("boat", stageOf("island", { spawn: { x: -260, z: -170, heading: -Math.PI / 2 } }));
  const run = drive(sim, 40, { throttle: 1 }, ({ x }) => x < -560);
  expect(run.at(-1).x).toBeLessThan(-560);
  expect(lowest(run, ({ up }) => up.y)).toBeGreaterThan(0.95);
  expect(turnedRight(drive(sim, 4, { throttle: 1, steer: 1 }))).toBeGreaterThan(1.5);
  expect(sample(sim).up.y).toBeGreaterThan(0.9);
});

test("the catapult throws its ball over 30 m", () => {
  const sim = start("catapult");
  drive(sim, 1);
  drive(sim, 3, { fire: 1 });
  expect(poseOf(sim, "frame.ball.1").position.z).toBeGreaterThan(30);
  expect(sample(sim).up.y).toBeGreaterThan(0.99);
});

test("the balancer survives a shove, drives, and falls without its PID", () => {
  const sim = start("balancer");
  drive(sim, 2);
  own(sim).chassis.rigid.applyImpulseAtPoint(vec3(0, 0, 1600), vec3(0, 4.5, 0), true);
  const shoved = drive(sim, 12);
  expect(lowest(shoved, ({ up }) => up.y)).toSatisfy((least) => least < 0.995 && least > 0.8);
  expect(shoved.at(-1)).toSatisfy(({ up, speed }) => up.y > 0.999 && speed < 0.5);
  const driven = drive(sim, 8, { throttle: 1 });
  expect(driven.at(-1).z - driven[0].z).toBeGreaterThan(15);
  expect(turnedRight(drive(sim, 3, { steer: 1 }))).toBeGreaterThan(1);
  expect(sample(sim).up.y).toBeGreaterThan(0.95);

  const graph = buildPreset("balancer");
  graph.removeNode(graph.listNodes().findLast(({ typeId }) => typeId === "logic.pid").id);
  const helpless = start(graph);
  own(helpless).chassis.rigid.applyImpulseAtPoint(vec3(0, 0, 1600), vec3(0, 4.5, 0), true);
  expect(drive(helpless, 8).at(-1).up.y).toBeLessThan(0.5);
});

test("the house's door opens on one press and shuts on the next", () => {
  const sim = start("house");
  const shutness = () => {
    drive(sim, 0.1, { fire: 1 });
    drive(sim, 4);
    return rotate(poseOf(sim, "frame.plate.3x3").rotation, UNIT.y).z;
  };
  expect(Math.abs(shutness())).toBeLessThan(0.3);
  expect(shutness()).toBeGreaterThan(0.99);
});
