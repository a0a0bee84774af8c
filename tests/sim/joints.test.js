import { describe, expect, test } from "vitest";
import { box, grounded, loose } from "../../src/content/levels/nodes.js";
import { BY_HAND, findLiveControls } from "../../src/machine/controls.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { jointIdOf } from "../../src/machine/plan.js";
import { multiply, rotate, unrotate } from "../../src/math/quat.js";
import { add, cross, distance, length, scale, stretch, sub, vec3 } from "../../src/math/vec3.js";
import { snapTo } from "../scenes/blocks.js";
import { drive, highest, own, sample, stageOf, start, unbreakable } from "../scenes/drive.js";
import { among, blockAt, car, freeSpace, helicopter, launch, sketched, spine } from "../scenes/machines.js";

const positionAt = (sim, graph, ...at) => own(sim).machine.joints.get(jointIdOf(blockAt(graph, ...at))).position;

describe("keys", () => {
  const JOINTS = [
    [0, 0.75, -1],
    [0, 2.5, -1],
    [0, 4.5, -1],
    [0, 6.5, -1],
  ];
  const digger = car((sketch) => {
    sketch.put("joint.turntable", JOINTS[0]);
    for (const [, y] of JOINTS.slice(1)) {
      sketch.put("frame.cube.1", [0, y - 1, -1]);
      sketch.put("joint.hinge.small", [0, y, -1]);
    }
    sketch.put("frame.wedge.1", [0, 7.5, -1]);
  });
  const moved = (actions) => {
    const sim = start(digger);
    drive(sim, 0.3, actions);
    return JOINTS.map((at) => Math.abs(positionAt(sim, digger, ...at)) > 0.1);
  };

  test("each of an excavator's four joints has a pair of its own", () => {
    expect([...findLiveControls(own(start(digger)).facts.plan).keys.keys()]).toEqual([
      "Digit1 Digit2",
      "Digit3 Digit4",
      "Digit5 Digit6",
    ]);
    ["hingeSpin", "key:Digit2", "key:Digit4", "key:Digit6"].forEach((action, joint) => {
      expect(moved({ [BY_HAND]: 1, [action]: 1 }), action).toEqual(JOINTS.map((_, i) => i === joint));
    });
  });

  test("a program's hingeSpin still moves them all", () => {
    expect(moved({ hingeSpin: 1 })).toEqual([true, true, true, true]);
  });

  test("and so does the machine's own logic, with a player at the keys", () => {
    const graph = BlockGraph.fromJSON(digger.toJSON());
    snapTo(graph, graph.getNode(blockAt(graph, 0, 1, 1)), "zp", "logic.not", { settings: { drives: "hingeSpin" } });
    const sim = start(graph);
    drive(sim, 0.3, { [BY_HAND]: 1 });
    for (const at of JOINTS) expect(positionAt(sim, graph, ...at)).toBeGreaterThan(0.1);
  });

  test.each([
    ["joint.turntable", 0.75, "hingeSpin"],
    ["joint.axle", 1, "throttle"],
  ])("mirror twins of %s share a key, and turn opposite ways", (typeId, y, action) => {
    const graph = sketched((sketch) => {
      sketch.put("frame.beam.5", [0, 0, 0], { front: "xp" });
      sketch.put("control.seat", [0, 1, 0]);
      sketch.pair(typeId, [2, y, 0]);
    });
    const sim = start(graph);
    drive(sim, 0.3, { [BY_HAND]: 1, [action]: 1 });
    const [left, right] = own(sim)
      .machine.bodies.filter((body) => body !== own(sim).chassis)
      .map(({ motion }) => motion.spin.y);
    expect(Math.abs(left)).toBeGreaterThan(0.5);
    expect(right / left).toBeCloseTo(-1, 1);
  });
});

describe("a machine against itself", () => {
  /** A piston that points up at a roof of the same frame, with a metre to go. */
  const press = (settings) =>
    sketched((sketch) => {
      sketch.put("frame.beam.3", [0, 0, 0], { front: "xp" });
      sketch.put("frame.beam.3", [1, 2, 0], { front: "yp", top: "zp" });
      sketch.put("frame.beam.3", [0, 4, 0], { front: "xp" });
      sketch.put("joint.piston", [-1, 1, 0], { settings: { max: 3, ...settings } });
      sketch.put("frame.cube.1", [-1, 2, 0]);
      sketch.put("frame.beam.3", [0, 0, 1], { front: "xp" });
    });

  test("a piston is stopped by its own frame", () => {
    const graph = press();
    const sim = start(graph);
    drive(sim, 3, { lift: 1 });
    expect(positionAt(sim, graph, -1, 1, 0)).toBeCloseTo(1, 1);
  });

  test("a strong piston that presses on its own frame does not move the machine along the ground", () => {
    const sim = start(press({ strength: 400, speed: 5 }));
    const from = drive(sim, 3, { lift: 1 }).at(-1);
    expect(distance(from, drive(sim, 20, { lift: 1 }).at(-1))).toBeLessThan(0.02);
  });

  function momentaOf(sim) {
    const { bodies } = own(sim).machine;
    const centre = own(sim).chassis.motion.centre;
    let [linear, angular] = [vec3(), vec3()];
    for (const {
      motion,
      massProperties: { mass, inertia, frame },
    } of bodies) {
      const axes = multiply(motion.rotation, frame);
      const own = rotate(axes, stretch(unrotate(axes, motion.spin), inertia));
      linear = add(linear, scale(motion.velocity, mass));
      angular = add(angular, add(own, cross(sub(motion.centre, centre), scale(motion.velocity, mass))));
    }
    return { linear: length(linear), angular: length(angular) };
  }

  const arm = (...typeIds) =>
    sketched(spine, (sketch) =>
      typeIds.forEach((typeId, i) => {
        sketch.put(typeId, [0, 1 + 2 * i, -2]);
        sketch.put("frame.beam.3", [0, 2 + 2 * i, -2], { front: i % 2 ? "xp" : "zp" });
      }),
    );

  test.each([
    ["a piston on its own frame", press({ strength: 400, speed: 5 })],
    ["hinges that fold onto the frame", arm("joint.hinge.small", "joint.hinge.small", "joint.hinge.small")],
    ["a servo, a piston and an axle", arm("joint.hinge.servo", "joint.piston", "joint.axle")],
    ["a car's wheels and steering", car()],
    ["the crane's kind of winch", sketched(spine, (sketch) => sketch.put("joint.winch", [0, -1, -3]))],
    ["the tank", "tank"],
    [
      "a gear that drives another",
      sketched(spine, (sketch) => {
        sketch.put("gear.small", [0, 1, -4]);
        sketch.put("gear.medium", [0, 1, -2]);
      }),
    ],
    ...["tool.blade", "tool.forks", "tool.bucket", "tool.wrecking-ball", "wheel.bike"].map((typeId) => [
      `a ${typeId}`,
      sketched(spine, (sketch) => sketch.put(typeId, typeId === "wheel.bike" ? [0, -0.3, 3.5] : [0, 0, 3])),
    ]),
    ...["wheel.hover", "joint.magnet"].map((typeId) => [
      `a ${typeId}`,
      sketched(spine, (sketch) => sketch.put(typeId, [0, -1, 0])),
    ]),
    // Twelve motors that never rest. The solver's error adds up in them to about 0.01 m²/s in each second.
    ["the walker", "walker", 0.15],
  ])("in free space, %s changes neither momentum nor angular momentum", (_, machine, slack = 0.05) => {
    const sim = launch(unbreakable(start(machine, freeSpace())));
    const { mass } = own(sim).facts;
    for (const way of [1, -1, 1]) {
      drive(sim, 3, { hingeSpin: way, lift: way, throttle: way, steer: way });
      const { linear, angular } = momentaOf(sim);
      // As the speed of the whole, and of its mass on a circle of 1 m.
      expect(linear / mass).toBeLessThan(0.01);
      expect(angular / mass).toBeLessThan(slack);
    }
  });
});

describe("a grabber", () => {
  const crate = (at) =>
    stageOf("flat", { nodes: [grounded("crate", at, { ...box([1, 1, 1], "#ffffff"), ...loose(100) })] });
  const holding = (...more) => {
    const graph = car((sketch) => sketch.put("joint.grabber", [0, 0, 3], { top: "zn", front: "yp" }), ...more);
    const sim = start(graph, crate([0, 0.5, 5.5]));
    drive(sim, 0.1, { fire: 1 });
    drive(sim, 3, { throttle: 0.05 });
    expect(own(sim).machine.contexts.find(({ plan }) => plan.kind === "grabber").state.holding).toBe(1);
    return sim;
  };
  const gapTo = (sim) => distance(sim.level.moving[0].motion.centre, sample(sim));

  test("does not fling a machine that is set upright while it holds a crate", () => {
    const sim = holding();
    sim.step([{ actions: {}, orders: [{ type: "upright" }] }]);
    expect(highest(drive(sim, 2), ({ speed }) => speed)).toBeLessThan(3);
  });

  test("keeps its grip when its body splits, and lets go of nothing else", () => {
    const sim = holding((sketch) => {
      sketch.put("joint.turntable", [0, 0.75, -1]);
      sketch.put("frame.cube.1", [0, 1, -3]);
    });
    const { machine, damage, facts } = own(sim);
    const gap = gapTo(sim);
    damage.destroy(
      machine.mountAt(facts.plan.mounts.findLastIndex(({ blockTypeId }) => blockTypeId === "frame.cube.1")),
    );
    drive(sim, 3, { throttle: -0.2 });
    expect(damage.detached).toBe(1);
    expect(gapTo(sim)).toBeCloseTo(gap, 0);
    drive(sim, 0.1, { fire: 1 });
    drive(sim, 3, { throttle: -0.2 });
    expect(gapTo(sim)).toBeGreaterThan(gap + 5);
    expect(sim.world.impulseJoints.len()).toBe(1);
  });

  test("holds a loose piece of its own machine", () => {
    const graph = helicopter({}, (sketch) => {
      sketch.put("joint.grabber", [0, -1, 0]);
      sketch.pair("frame.beam.5", [2, -2, 0]);
      sketch.put("frame.cube.1", [0, -2, 0], { onlyTo: "nothing" });
    });
    const sim = start(graph);
    drive(sim, 0.1, { fire: 1 });
    drive(sim, 4, { lift: 1 });
    expect(own(sim).machine.bodies.map(({ motion }) => motion.centre.y > 10)).toEqual([true, true]);
  });
});

test("a muzzle that is against a thin wall does not fire through it", () => {
  const graph = car((sketch) => sketch.put("utility.cannon", [0, 0, 3]));
  const sim = start(
    graph,
    among([
      [0, 3, 8],
      [20, 6, 0.05],
    ]),
  );
  drive(sim, 5, { throttle: 0.05 });
  drive(sim, 0.1, { fire: 1, brake: 1 });
  drive(sim, 1, { brake: 1 });
  expect(sim.props.bodies).toHaveLength(1);
  expect(sim.props.bodies[0].motion.centre.z).toBeLessThan(8);
});

test("with two seats the first drives and a warning says so, until the player chooses", () => {
  const twoSeats = (settings) => car((sketch) => sketch.put("control.seat", [0, 1, -2], { front: "zn", settings }));
  const [unchosen, chosen] = [{}, { driver: true }].map((settings) => start(twoSeats(settings)));
  expect(own(unchosen).facts.plan.diagnostics.map(({ code }) => code)).toEqual(["several-seats"]);
  expect(own(chosen).facts.plan.diagnostics).toEqual([]);
  expect(drive(unchosen, 2, { throttle: 1 }).at(-1).z).toBeGreaterThan(5);
  expect(drive(chosen, 2, { throttle: 1 }).at(-1).z).toBeLessThan(-5);
});
