import { describe, expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { box, grounded, loose } from "../../src/content/levels/nodes.js";
import { compileMachinePlan } from "../../src/machine/compile.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { drive, own, sample, stageOf, start } from "../scenes/drive.js";
import { poseOf, statesOf } from "../scenes/inspect.js";
import { sketched } from "../scenes/machines.js";

/** A fixed bench along X, with its top at 0.5. */
const onBench = (draw) =>
  sketched((sketch) => {
    sketch.put("frame.anchor.1", [-1, 0, 0]);
    for (let x = 0; x < 8; x++) sketch.put("frame.cube.1", [x, 0, 0]);
    draw(sketch);
  });

const rotorOf = (sim, typeId, nth = 0) => {
  const { machine } = own(sim);
  const mounts = machine.plan.mounts.filter(({ blockTypeId, partId }) => blockTypeId === typeId && partId === "rotor");
  return machine.bodies.find(({ plan }) => plan.id === mounts[nth].bodyId);
};

/** Drives, and returns the radians that each body has turned about Y. */
function turnsOf(sim, seconds, actions, bodies, each = () => {}) {
  const angleOf = ({ motion: { rotation } }) => 2 * Math.atan2(rotation.y, rotation.w);
  const turns = bodies.map(() => 0);
  for (let tick = 0; tick < 120 * seconds; tick++) {
    const before = bodies.map(angleOf);
    each();
    sim.step([{ actions: typeof actions === "function" ? actions(tick / 120) : actions }]);
    bodies.forEach((body, i) => {
      const moved = angleOf(body) - before[i];
      turns[i] += moved - 2 * Math.PI * Math.round(moved / (2 * Math.PI));
    });
  }
  return turns;
}

describe("a small gear on a motor axle, beside one three times its size", () => {
  const pair = (strength = 8) => {
    const sim = start(
      onBench((sketch) => {
        sketch.put("joint.axle", [0, 1, 0], { settings: { strength } });
        sketch.put("gear.small", [0, 2, 0]);
        sketch.put("frame.cube.1", [2, 1, 0]);
        sketch.put("gear.medium", [2, 2, 0]);
      }),
    );
    const gears = [rotorOf(sim, "gear.small"), rotorOf(sim, "gear.medium")];
    const loadWith = (torque) => () => {
      gears[1].rigid.resetTorques(true);
      gears[1].rigid.addTorque(vec3(0, torque, 0), true);
    };
    return { sim, gears, loadWith };
  };

  test("turns it the other way at a third of the speed, and does not drift in 60 s under load", () => {
    const { sim, gears, loadWith } = pair();
    const [small, big] = turnsOf(sim, 60, (t) => ({ throttle: t % 10 < 8 ? 1 : -1 }), gears, loadWith(12_000));
    expect(small).toBeGreaterThan(150);
    // A hundredth of a radian is a fiftieth of a tooth.
    expect(Math.abs(small + 3 * big)).toBeLessThan(0.01);
  });

  test.each([
    [0.98, 1],
    [1.02, -1],
  ])("gives three times the torque: against %f of that, it goes way %i", (share, way) => {
    const { sim, gears, loadWith } = pair();
    const load = loadWith(share * 3 * 8000);
    turnsOf(sim, 1, { throttle: 1 }, gears, load);
    expect(Math.sign(turnsOf(sim, 1, { throttle: 1 }, gears, load)[0])).toBe(way);
  });

  test("rewinds exactly", () => {
    const { sim } = pair();
    drive(sim, 1, { throttle: 1 });
    const saved = sim.snapshot();
    drive(sim, 1, { throttle: -1 });
    const hash = sim.hash();
    sim.restore(saved);
    drive(sim, 1, { throttle: -1 });
    expect(sim.hash()).toBe(hash);
  });
});

test("gears placed side by side with no motor are driven by the smallest, on the joint keys", () => {
  const graph = onBench((sketch) => {
    sketch.put("gear.medium", [0, 1, 0]);
    sketch.put("gear.small", [2, 1, 0]);
    sketch.put("gear.large", [5, 1, 0]);
  });
  const { behaviors, diagnostics } = compileMachinePlan(graph, exampleCatalog);
  expect(diagnostics).toEqual([]);
  expect(behaviors.filter(({ kind }) => kind === "actuator").map(({ blockTypeId }) => blockTypeId)).toEqual([
    "gear.small",
  ]);
  const sim = start(graph);
  const [small, medium, large] = turnsOf(
    sim,
    5,
    { hingeSpin: 1 },
    ["small", "medium", "large"].map((size) => rotorOf(sim, `gear.${size}`)),
  );
  expect(small).toBeGreaterThan(9);
  expect(-small / medium).toBeCloseTo(3, 2);
  expect(-small / large).toBeCloseTo(5, 2);
});

test("a gear on top of another turns with it, so two stages give nine to one", () => {
  const sim = start(
    onBench((sketch) => {
      sketch.put("gear.small", [0, 1, 0]);
      sketch.put("gear.medium", [2, 1, 0]);
      sketch.put("gear.small", [2, 2, 0]);
      sketch.put("frame.cylinder.1", [4, 1, 0]);
      sketch.put("gear.medium", [4, 2, 0]);
    }),
  );
  const [first, last] = turnsOf(sim, 8, { hingeSpin: 1 }, [rotorOf(sim, "gear.small"), rotorOf(sim, "gear.medium", 1)]);
  expect(first / last).toBeCloseTo(9, 1);
});

test("a small gear slides a rack 3 m for each turn, and stops at its end", () => {
  const sim = start(
    onBench((sketch) => {
      sketch.put("gear.small", [0, 1, 0]);
      sketch.put("gear.rack", [1, 1, 0]);
    }),
  );
  const place = () => poseOf(sim, "gear.rack", "rotor").position.z;
  const from = place();
  const [turned] = turnsOf(sim, 1.5, { hingeSpin: 1 }, [rotorOf(sim, "gear.small")]);
  expect((from - place()) / (turned / (2 * Math.PI))).toBeCloseTo(3, 1);
  drive(sim, 3, { hingeSpin: 1 });
  expect(from - place()).toBeCloseTo(2, 1);
});

test("a latch holds up an arm of its own machine until its key opens it", () => {
  const sim = start(
    onBench((sketch) => {
      sketch.put("frame.beam.5", [0, 3, 0], { front: "yp", top: "zp" });
      sketch.put("joint.hinge.free", [0, 4, 1], { top: "zp", front: "yn" });
      sketch.put("frame.beam.3", [0, 4, 3]);
      sketch.put("frame.beam.5", [0, 6, 2]);
      sketch.put("joint.latch", [0, 5, 4], { top: "yn" });
    }),
  );
  const height = () => poseOf(sim, "frame.beam.3").position.y;
  const built = height();
  drive(sim, 3);
  expect(built - height()).toBeLessThan(0.03);
  drive(sim, 0.1, { fire: 1 });
  drive(sim, 0.8);
  expect(built - height()).toBeGreaterThan(1);
});

test("a magnet lifts a crate from 2 m away, holds it, and drops it", () => {
  const sim = start(
    onBench((sketch) => {
      sketch.put("frame.beam.5", [0, 3, 0], { front: "yp", top: "zp" });
      sketch.put("frame.beam.3", [0, 4, 2]);
      sketch.put("joint.magnet", [0, 3, 3]);
    }),
  );
  const { x, z } = poseOf(sim, "joint.magnet").position;
  sim.step([{ actions: {}, orders: [{ type: "drop", kind: "cube", count: 1, at: vec3(x, 0.6, z) }] }]);
  const height = () => sim.props.bodies[0].motion.centre.y;
  drive(sim, 1);
  expect(height()).toBeLessThan(0.7);
  drive(sim, 3, { fire: 1 });
  expect(height()).toBeGreaterThan(2);
  expect(statesOf(sim, "magnet")[0].holding).toBe(1);
  drive(sim, 0.1);
  drive(sim, 2, { fire: 1 });
  expect(height()).toBeLessThan(0.7);
});

const cart = (more) =>
  sketched((sketch) => {
    sketch.put("frame.beam.5", [0, 0, 0]);
    sketch.put("control.seat", [0, 1, 0]);
    sketch.put("frame.ballast.1", [0, 1, -2]);
    sketch.pair("wheel.steering", [1, 0, 2]);
    sketch.pair("wheel.powered", [1, 0, -2]);
    more(sketch);
  });

test("a lever holds the throttle where it is left, and finds its middle again", () => {
  const sim = start(cart((sketch) => sketch.put("control.lever", [0, 1, 1])));
  drive(sim, 1, { "key:Equal": 1 });
  expect(drive(sim, 8).at(-1).speed).toBeCloseTo(17, 0);
  drive(sim, 1.2, { "key:Minus": 1 });
  expect(statesOf(sim, "lever")[0].output).toBe(0);
});

describe("tools, bolted to the front of a cart", () => {
  const crate = (sim) => sim.props.bodies[0].motion.centre;
  const withCrate = (typeId) => {
    const sim = start(cart((sketch) => sketch.put(typeId, [0, 0, 3])));
    sim.step([{ actions: {}, orders: [{ type: "drop", kind: "cube", count: 1, at: vec3(0, 0.6, 9) }] }]);
    drive(sim, 1);
    return sim;
  };

  test("forks go under a crate and lift it", () => {
    const sim = withCrate("tool.forks");
    drive(sim, 0.25, { lift: -1 });
    drive(sim, 2.5, { throttle: 0.15 });
    drive(sim, 3, { lift: 1 });
    expect(crate(sim).y).toBeGreaterThan(2.5);
  });

  test("a bucket scoops a crate up, carries it and tips it out", () => {
    const sim = withCrate("tool.bucket");
    drive(sim, 0.13, { hingeSpin: -1 });
    drive(sim, 2.2, { throttle: 0.15 });
    drive(sim, 0.9, { hingeSpin: 1, throttle: 0.15 });
    drive(sim, 7);
    expect(crate(sim).y).toBeGreaterThan(1);
    expect(distance(crate(sim), sample(sim))).toBeLessThan(6);
    drive(sim, 0.9, { hingeSpin: -1 });
    drive(sim, 2, { throttle: -1 });
    drive(sim, 2, { brake: 1 });
    expect(crate(sim).y).toBeLessThan(0.8);
  });

  test("a wrecking ball, let down and swung, knocks half a tonne away", () => {
    const stage = stageOf("flat", {
      nodes: [grounded("block", [-5.3, 1.5, 0], { ...box([1, 3, 1], "#ffffff"), ...loose(500) })],
    });
    const crane = sketched((sketch) => {
      sketch.put("frame.anchor.1", [0, 0, 0]);
      sketch.put("frame.beam.5", [0, 3, 0], { front: "yp", top: "zp" });
      sketch.put("joint.turntable", [0, 5.75, 0], { settings: { speed: 40 } });
      sketch.put("frame.beam.5", [0, 6.5, 2]);
      sketch.put("frame.cube.1", [0, 6.5, -1]);
      sketch.put("tool.wrecking-ball", [0, 6.5, 5]);
    });
    const sim = start(crane, stage);
    drive(sim, 2.6, { lift: -1 });
    drive(sim, 5, { hingeSpin: -1 });
    expect(sim.level.moving[0].motion.centre.y).toBeLessThan(0.8);
  });
});

test.each([
  [2, []],
  [3, [expect.stringContaining("2 cells apart")]],
  [6, []],
])("a gear %i cells from a small one is warned of only if it just misses", (x, expected) => {
  const graph = onBench((sketch) => {
    sketch.put("gear.small", [0, 1, 0]);
    sketch.put("gear.medium", [x, 1, 0]);
  });
  expect(compileMachinePlan(graph, exampleCatalog).diagnostics.map(({ message }) => message)).toEqual(expected);
});
