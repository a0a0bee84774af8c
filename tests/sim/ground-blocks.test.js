import { describe, expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { compileMachinePlan } from "../../src/machine/compile.js";
import { rotate } from "../../src/math/quat.js";
import { distance, UNIT } from "../../src/math/vec3.js";
import { runTrial } from "../../src/trial/trial.js";
import {
  blueprint,
  drive,
  highest,
  lowest,
  own,
  range,
  simulator,
  stageOf,
  start,
  turnedRight,
} from "../scenes/drive.js";
import { statesOf } from "../scenes/inspect.js";
import { sketched } from "../scenes/machines.js";

const G = 9.81;
const withBlock = (size, at) =>
  stageOf("flat", { nodes: [grounded("block", at, { ...box(size, "#ffffff"), ...FIXED })] });
const warningsOf = (graph) => runTrial(simulator, blueprint(graph)).warnings.map(({ message }) => message);

/** A plain slab of cubes between two tracks. */
const crawler = (typeId, length, width = 3) =>
  sketched((sketch) => {
    for (let z = 0; z <= length; z++)
      for (let x = 0; x < width; x++) sketch.put("frame.cube.1", [x - (width - 1) / 2, 0, z - length / 2]);
    sketch.put("control.seat", [0, 1, (length % 2) / 2]);
    sketch.pair(typeId, [(width + 1) / 2, 0, 0], { length });
  });

describe("tracks", () => {
  const SIZES = [
    ["wheel.track", 4, 3],
    ["wheel.track", 9, 3],
    ["wheel.track.small", 2, 1],
    ["wheel.track.small", 5, 3],
  ];

  test.each(SIZES)("%s, %i m long, on a hull %i wide, drives straight, turns on the spot and stops", (...size) => {
    const graph = crawler(...size);
    expect(compileMachinePlan(graph, exampleCatalog).diagnostics).toEqual([]);
    expect(warningsOf(graph)).toEqual([]);
    const sim = start(graph);
    const run = drive(sim, 6, { throttle: 1 });
    expect(run.at(-1).speed).toBeGreaterThan(15);
    expect(Math.abs(run.at(-1).x)).toBeLessThan(0.2);
    const stopped = drive(sim, 5, { brake: 1 }).at(-1);
    const turn = drive(sim, 3, { steer: 1 });
    expect(turnedRight(turn)).toBeGreaterThan(2.5);
    expect(distance(stopped, turn.at(-1))).toBeLessThan(1);
  });

  test("a longer one has an anchor at each metre, weighs more, and has the same power", () => {
    const [short, long] = [2, 8].map((length) => exampleCatalog.typeOf({ typeId: "wheel.track", length }));
    expect([short.anchors.length, long.anchors.length]).toEqual([3, 9]);
    expect(long.mass - short.mass).toBeCloseTo(6 * 70);
    const { behaviors } = compileMachinePlan(crawler("wheel.track", 8), exampleCatalog);
    expect(behaviors.reduce((total, { props }) => total + (props.power ?? 0), 0)).toBeCloseTo(2 * 160);
  });

  test.each([-0.4, 0, 0.3])("a thin bar under any part of the run carries the machine: at %f m", (z) => {
    const stage = withBlock([12, 1, 0.1], [0, 0.5, z]);
    const sim = start(crawler("wheel.track", 4));
    const resting = drive(sim, 1).at(-1).y;
    const onBar = start(crawler("wheel.track", 4), stage);
    const { chassis } = own(onBar);
    chassis.place({ position: { x: 0, y: resting + 1, z }, rotation: chassis.motion.rotation });
    drive(onBar, 0.5);
    const presses = statesOf(onBar, "wheel").reduce((total, { press }) => total + press, 0);
    expect(presses / (chassis.massProperties.mass * G)).toBeCloseTo(1, 1);
  });

  test("they climb a 1 m step, and not a 2 m wall", () => {
    const heightGained = (height) => {
      const run = drive(start(crawler("wheel.track", 4), withBlock([30, height, 60], [0, height / 2, 38])), 7, {
        throttle: 0.2,
      });
      return run.at(-1).y - run[0].y;
    };
    expect(heightGained(1)).toBeCloseTo(1, 1);
    expect(heightGained(2)).toBeLessThan(0.1);
  });
});

describe("bike wheels", () => {
  const bike = (beam, half, load) =>
    sketched((sketch) => {
      sketch.put(beam, [0, 0, 0]);
      sketch.put("control.seat", [0, 1, 0]);
      if (load) sketch.put(load, [0, 1, -1]);
      sketch.put("wheel.bike", [0, -0.3, half + 1]);
      sketch.put("wheel.bike", [0, -0.3, -half - 1], { front: "zn" });
    });
  const BIKES = [
    ["frame.cube.1", 0.5, undefined],
    ["frame.beam.3", 1.5, "frame.cube.1"],
    ["frame.beam.5", 2.5, "frame.ballast.1"],
  ];

  test.each(BIKES)("on a %s they lean as far as the turn asks, tan = a / g, with little torque", (...parts) => {
    expect(warningsOf(bike(...parts))).toEqual([]);
    const sim = start(bike(...parts));
    const { up: standing, y: height } = drive(sim, 3).at(-1);
    expect(standing.y).toBeGreaterThan(0.999);
    drive(sim, 5, { throttle: 0.6 });
    drive(sim, 4, { throttle: 0.6, steer: 1 });
    const { speed, spin, up } = drive(sim, 1, { throttle: 0.6, steer: 1 }).at(-1);
    const { rotation } = own(sim).chassis.motion;
    expect(rotate(rotation, UNIT.x).y).toBeGreaterThan(0.4);
    // A tyre with width rolls onto its shoulder, which takes asin(t sin φ / (h − t)) more lean than a thin one.
    const thin = Math.atan((-spin.y * speed) / G);
    expect(Math.acos(up.y)).toBeGreaterThan(thin);
    expect(Math.acos(up.y)).toBeCloseTo(thin + Math.asin((0.16 * Math.sin(thin)) / (height - 0.16)), 1);
    const torque = statesOf(sim, "balance").reduce((total, state) => total + state.torque, 0);
    expect(Math.abs(torque)).toBeLessThan(0.2 * own(sim).chassis.massProperties.mass * G);
    const weave = drive(sim, 8, ({ t }) => ({ throttle: 1, steer: Math.floor(t) % 2 ? 1 : -1 }));
    expect(lowest(weave, (now) => now.up.y)).toBeGreaterThan(0.75);
    expect(drive(sim, 7, { brake: 1 }).at(-1)).toSatisfy((now) => now.up.y > 0.999 && now.speed < 0.05);
  });

  /** It stands nose down on one wheel, with a load to one side that only the flywheel can hold up. */
  const barrow = (front, more) =>
    sketched((sketch) => {
      sketch.put("frame.beam.5", [0, 0, 0]);
      sketch.put("control.seat", [0, 1, -2]);
      for (const y of [-1, -2]) sketch.put("frame.cube.1", [0, y, -2]);
      sketch.put("wheel.bike", [0, -3.2, -2], { front });
      sketch.put("wheel.caster", [0, -1, 2]);
      for (const x of [1, 2]) sketch.put("frame.cube.1", [x, 0, 0]);
      more?.(sketch);
    });
  const torqueOf = (sim) => Math.abs(statesOf(sim, "balance")[0].torque);

  test("the flywheel holds a tilted machine up, and does not drive it round", () => {
    const sim = start(barrow("zp"));
    drive(sim, 4);
    expect(torqueOf(sim)).toBeGreaterThan(1000);
    expect(drive(sim, 6).at(-1)).toSatisfy(({ speed, spin, up }) => speed + Math.abs(spin.y) < 0.01 && up.y > 0.8);
  });

  test("one that points across the machine does not balance it", () => {
    const sim = start(barrow("xp", (sketch) => sketch.pair("wheel.free", [1, 0, 2])));
    for (let i = 0; i < 20; i++) {
      drive(sim, 0.1);
      expect(torqueOf(sim)).toBe(0);
    }
  });
});

test("road tyres corner harder than others on a road, and less hard on sand", () => {
  const cornering = (family, surface) => {
    const stage = stageOf();
    stage.terrain.surfaceAt = () => surface;
    const sim = start(
      sketched((sketch) => {
        for (const x of [-1, 0, 1]) sketch.put("frame.beam.5", [x, 0, 0]);
        sketch.put("control.seat", [0, 1, 0]);
        sketch.pair(`${family}.steering`, [2, 0, 2]);
        sketch.pair(`${family}.powered`, [2, 0, -2]);
      }),
      stage,
    );
    const cruise =
      (steer) =>
      ({ speed }) => ({ throttle: Number(speed < 20), steer });
    drive(sim, 6, cruise(0));
    const [before, after] = [3, 0.5].map((seconds) => drive(sim, seconds, cruise(1)).at(-1));
    return distance(before.velocity, after.velocity) / 0.5;
  };
  expect(cornering("wheel.road", "road") / cornering("wheel", "road")).toBeGreaterThan(1.2);
  expect(cornering("wheel.road", "sand") / cornering("wheel", "sand")).toBeLessThan(0.9);
});

describe("hover pads", () => {
  const raft = (load) =>
    sketched((sketch) => {
      for (const x of [-1, 0, 1]) sketch.put("frame.beam.5", [x, 0, 0]);
      sketch.put("control.seat", [0, 1, 1]);
      if (load) sketch.put(load, [0, 1, -1]);
      for (const z of [-2, 2]) sketch.pair("wheel.hover", [1, -1, z]);
    });

  test.each([undefined, "frame.ballast.1"])(
    "with %s aboard, they hold their height, and drive, turn and stop",
    (load) => {
      expect(runTrial(simulator, blueprint(raft(load)))).toMatchObject({ kind: "hovercraft", warnings: [] });
      const sim = start(raft(load));
      drive(sim, 3);
      const { y } = own(sim).pose.position;
      expect(y - 1).toBeCloseTo(0.7, 1);
      expect(drive(sim, 6, { throttle: 1 }).at(-1).speed).toBeGreaterThan(6);
      const turn = drive(sim, 4, { throttle: 1, steer: 1 });
      expect(turnedRight(turn)).toBeGreaterThan(2);
      expect(range(turn, (now) => now.y)).toBeLessThan(0.15);
      expect(drive(sim, 5, { brake: 1 }).at(-1).speed).toBeLessThan(0.1);
    },
  );

  test("they ride as high over water", () => {
    const sim = start(raft(), stageOf("island", { spawn: { x: -330, z: -170, heading: -Math.PI / 2 } }));
    drive(sim, 4);
    const run = drive(sim, 8, { throttle: 1 });
    expect(own(sim).pose.position.y - 1 - sim.stage.terrain.waterLevel).toBeCloseTo(0.7, 1);
    expect(highest(run, ({ speed }) => speed)).toBeGreaterThan(6);
  });
});
