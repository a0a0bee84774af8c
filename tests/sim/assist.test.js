import { describe, expect, test } from "vitest";
import { box, grounded, loose } from "../../src/content/levels/nodes.js";
import { fromEuler } from "../../src/math/quat.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { drive, highest, lowest, own, range, stageOf, start, turnedRight } from "../scenes/drive.js";
import { openWater } from "../scenes/judges.js";
import { boat, car, fourEngined, freeSpace, helicopter, launch, plane, sketched } from "../scenes/machines.js";

const lowestUp = (samples) => lowest(samples, ({ up }) => up.y);
const heightRange = (samples) => range(samples, ({ y }) => y);
const OFF = { settings: { assist: false } };

describe("on wings", () => {
  test("a plane levels off with only the throttle held, and again after a turn", () => {
    const sim = start(plane());
    const climb = drive(sim, 14, ({ t }) => ({ throttle: 1, pitch: Number(t > 5) }));
    expect(climb.at(-1).altitude).toBeGreaterThan(20);
    drive(sim, 6, { throttle: 1 });
    expect(heightRange(drive(sim, 15, { throttle: 1 }))).toBeLessThan(3);
    const turn = drive(sim, 8, { throttle: 1, roll: 1 });
    expect(turnedRight(turn)).toBeGreaterThan(1);
    expect(lowestUp(turn)).toBeGreaterThan(0.5);
    expect(drive(sim, 4, { throttle: 1 }).at(-1).up.y).toBeGreaterThan(0.99);
  });

  test("a car with wings takes off, though its wheels are slower than it flies", () => {
    const wings = (sketch) => {
      sketch.put("air.propeller", [0, 0, 3]);
      sketch.put("frame.cube.1", [0, 1, 0]);
      for (const x of [2, 5]) sketch.pair("air.wing", [x, 1, 0]);
      sketch.pair("air.flap", [7.25, 1, 0]);
      sketch.put("frame.beam.3", [0, 0, -5]);
      sketch.pair("air.flap", [1.25, 0, -6]);
      sketch.put("air.flap", [0, 1.25, -6], { top: "xn" });
    };
    const run = drive(start(car(wings)), 25, ({ t }) => ({ throttle: 1, pitch: Number(t > 5 && t < 16) }));
    expect(run.at(-1).altitude).toBeGreaterThan(10);
    expect(lowestUp(run)).toBeGreaterThan(0.7);
  });
});

describe("on thrust", () => {
  test.each([
    ["a helicopter with no gyroscope", helicopter()],
    ["a quadcopter", fourEngined("air.propeller")],
    ["a platform on thrusters", fourEngined("utility.thruster.small")],
  ])("%s rises, holds its attitude and height, and leans only so far", (_, graph) => {
    const sim = start(graph);
    const climb = drive(sim, 3, { lift: 1 });
    drive(sim, 4);
    const rest = drive(sim, 6);
    expect(rest[0].altitude).toBeGreaterThan(10);
    expect(heightRange(rest)).toBeLessThan(0.3);
    expect(lowestUp([...climb, ...rest])).toBeGreaterThan(0.97);
    const forward = drive(sim, 6, { pitch: -1 });
    expect(forward.at(-1).z - rest.at(-1).z).toBeGreaterThan(25);
    expect(lowestUp(forward)).toBeGreaterThan(Math.cos(0.55));
    expect(heightRange(forward)).toBeLessThan(2);
    expect(turnedRight(drive(sim, 3, { steer: 1 }))).toBeGreaterThan(0.7);
  });

  test("the throttle lifts a platform off, level, and then takes it forward and not into the sky", () => {
    const run = drive(start(fourEngined("utility.thruster.small")), 12, { throttle: 1 });
    expect(run[6 * 120].altitude).toBeGreaterThan(10);
    expect(highest(run, ({ altitude }) => altitude)).toBeLessThan(20);
    expect(lowestUp(run)).toBeGreaterThan(0.9);
    expect(run.at(-1).z).toBeGreaterThan(50);
  });

  test("a helicopter keeps its speed through a turn", () => {
    const sim = start(helicopter());
    drive(sim, 3, { lift: 1 });
    const { speed } = drive(sim, 6, { throttle: 1 }).at(-1);
    const turn = drive(sim, 5, { throttle: 1, steer: 1 });
    expect(turn.at(-1).speed).toBeGreaterThan(0.6 * speed);
    expect(turn.at(-1).x).toBeLessThan(-15);
  });

  test("a helicopter with a tail propeller goes forward on the throttle", () => {
    const sim = start(helicopter({}, (sketch) => sketch.put("air.propeller", [1, 0, -3], { front: "xp" })));
    drive(sim, 3, { lift: 1 });
    expect(drive(sim, 6, { throttle: 1 }).at(-1).z).toBeGreaterThan(25);
  });

  test("it follows the load: a helicopter hovers as well with 600 kg as after dropping it", () => {
    const graph = helicopter({}, (sketch) => sketch.put("joint.grabber", [0, -1, 0]));
    const nodes = [grounded("crate", [0, 0.25, 0.3], { ...box([1, 0.5, 1], "#ffffff"), ...loose(600) })];
    const sim = launch(start(graph, stageOf("flat", { nodes })), vec3(), undefined, 2.05);
    const [crate] = sim.level.moving;
    drive(sim, 0.1, { fire: 1 });
    drive(sim, 5, { lift: 1 });
    drive(sim, 4);
    const laden = drive(sim, 3);
    expect(crate.motion.centre.y).toBeGreaterThan(15);
    expect(heightRange(laden)).toBeLessThan(0.3);
    drive(sim, 0.1, { fire: 1 });
    const light = drive(sim, 6);
    expect(crate.motion.centre.y).toBeLessThan(2);
    expect(heightRange(light)).toBeLessThan(2);
  });

  test("it follows lost blocks: six propellers fly on as five", () => {
    const graph = sketched((sketch) => {
      sketch.put("frame.beam.5", [0, 0, 0]);
      sketch.put("control.seat", [0, 1, 0]);
      for (const z of [-2, 0, 2]) {
        sketch.pair("frame.cube.1", [1, 0, z]);
        if (z === 2) sketch.put("joint.decoupler", [1, 0.75, z]);
        sketch.put("air.propeller", [1, z === 2 ? 1.5 : 1, z], { front: "yp", top: "zp" });
        sketch.put("air.propeller", [-1, 1, z], { front: "yp", top: "zp" });
      }
    });
    const sim = start(graph);
    drive(sim, 3, { lift: 1 });
    drive(sim, 3);
    const after = drive(sim, 8, ({ t }) => ({ fire: Number(t < 6.1) }));
    expect(own(sim).machine.linkage.joinedTo(own(sim).chassis).size).toBe(1);
    expect(lowestUp(after)).toBeGreaterThan(0.9);
    expect(heightRange(after)).toBeLessThan(2);
  });

  test("wings that an axle whirls lift on the throttle, and press down in reverse", () => {
    const graph = sketched((sketch) => {
      sketch.put("frame.plate.3x3", [0, 0, 0]);
      sketch.put("control.seat", [0, 0.625, 1]);
      sketch.put("frame.cube.1", [0, 0.625, 0]);
      sketch.put("joint.axle", [0, 1.625, 0], { settings: { speed: 900 } });
      sketch.put("frame.cube.1", [0, 2.625, 0]);
      for (const x of [2, 5]) {
        sketch.put("air.wing", [x, 2.625, 0]);
        sketch.put("air.wing", [-x, 2.625, 0], { front: "zn" });
      }
    });
    const [forward, reverse] = [1, -1].map((throttle) => heightRange(drive(start(graph), 8, { throttle })));
    expect(forward).toBeGreaterThan(0.5);
    expect(reverse).toBeLessThan(0.2);
  });
});

describe("afloat", () => {
  const screws = (sketch) => sketch.pair("water.screw", [1, 0, -2]);

  test("thrust that would flip a short boat is eased, and with the assist off it is not", () => {
    const run = drive(start(boat(screws), openWater()), 10, ({ t }) => ({ throttle: Number(t > 2) }));
    expect(lowestUp(run)).toBeGreaterThan(0.85);
    expect(run.at(-1).speed).toBeGreaterThan(8);
    const bare = drive(start(boat(screws), openWater()), 10, ({ t }) => ({ throttle: Number(t > 2), assist: 1 }));
    expect(lowestUp(bare)).toBeLessThan(0.5);
  });

  test("a rudder under water turns a boat that has nothing else to steer with", () => {
    const graph = boat((sketch) => {
      sketch.pair("water.float", [1, 0, -3]);
      sketch.put("frame.beam.3", [0, 0, -3]);
      sketch.put("utility.thruster.small", [0, 0, -5]);
      sketch.put("air.flap", [0, -1.25, -4], { top: "xn" });
    });
    const sim = start(graph, openWater());
    drive(sim, 5, { throttle: 1 });
    expect(turnedRight(drive(sim, 5, { throttle: 1, steer: 1 }))).toBeGreaterThan(0.5);
  });

  test("thrust that would swing a blimp over is eased", () => {
    const graph = sketched((sketch) => {
      sketch.put("frame.beam.3", [0, 0, 0]);
      sketch.put("control.seat", [0, 0, 2]);
      sketch.put("air.propeller", [0, 0, -2], { front: "zn" });
      sketch.put("air.balloon", [0, 2.5, 0], { settings: { capacity: 280 } });
    });
    const sim = start(graph);
    drive(sim, 5, { lift: 1 });
    const run = drive(sim, 12, { throttle: 1 });
    expect(lowestUp(run)).toBeGreaterThan(0.75);
    expect(run.at(-1).z).toBeGreaterThan(15);
  });
});

describe("there is no hidden force", () => {
  test("a lone thruster gives F·t/m, with a seat or without", () => {
    for (const seated of [false, true]) {
      const graph = sketched((sketch) => {
        sketch.put(seated ? "control.seat" : "frame.cube.1", [0, 0, 0]);
        sketch.put("utility.thruster.small", [0, -1, 0], { front: "yp", top: "zp" });
      });
      const sim = launch(start(graph, freeSpace()));
      const { speed } = drive(sim, 0.1, { throttle: 1 }).at(-1);
      expect(speed / ((4000 * 0.1) / own(sim).facts.mass)).toBeCloseTo(1, 2);
    }
  });

  test("in a vacuum the assist of a plane or a helicopter can do nothing about a tumble", () => {
    for (const graph of [plane(), helicopter()]) {
      const [helped, left] = [0, 1].map((assist) => {
        const sim = launch(start(graph, freeSpace()), vec3(0, 0, 40), fromEuler(0.5, 0, 1));
        own(sim).chassis.rigid.setAngvel(vec3(0.3, 0.2, 0.5), true);
        return drive(sim, 3, { assist, lift: 1, throttle: 1 }).at(-1);
      });
      expect(distance(helped.spin, left.spin)).toBeLessThan(1e-4);
      expect(distance(helped.velocity, vec3(0, 0, 40))).toBeLessThan(1e-3);
    }
  });

  test("with the assist off, four thrusters all get the plain signal", () => {
    const sim = launch(start(fourEngined("utility.thruster.small", OFF), freeSpace()));
    const { speed } = drive(sim, 0.1, { throttle: 0.5 }).at(-1);
    expect(speed / ((4 * 2000 * 0.1) / own(sim).facts.mass)).toBeCloseTo(1, 1);
    const thrusters = own(sim).machine.contexts.filter(({ plan }) => plan.kind === "thruster");
    expect(thrusters.map(({ state }) => state.effort)).toEqual([0.5, 0.5, 0.5, 0.5]);
  });

  test("a thruster that the player has given a key is left to that key", () => {
    const graph = fourEngined("utility.thruster.small");
    const node = graph.listNodes().at(-1);
    graph.replaceNode({ ...node, controls: { throttle: { keys: ["KeyP"] } } });
    const sim = start(graph);
    const { state } = own(sim).machine.contexts.find(({ plan }) => plan.blockId === node.id);
    drive(sim, 1, { lift: 1, throttle: 1 });
    expect(state.effort).toBe(0);
    drive(sim, 0.1, { "key:KeyP": 1 });
    expect(state.effort).toBe(1);
  });
});

describe("a wing", () => {
  const firstLift = (stage, height, speed) => {
    const graph = sketched((sketch) => {
      sketch.put("frame.ballast.1", [0, 0, 0]);
      sketch.pair("air.wing", [2, 0, 0]);
      sketch.pair("frame.ballast.1", [4, 0, 0]);
    });
    const [moving, still] = [speed, 0].map((z) =>
      drive(launch(start(graph, stage), vec3(0, 0, z), undefined, height), 1 / 120).at(-1),
    );
    return moving.velocity.y - still.velocity.y;
  };

  test("lifts with its raised edge leading, and presses down as hard with it trailing", () => {
    expect(firstLift(stageOf(), 100, 30)).toBeGreaterThan(0.005);
    expect(firstLift(stageOf(), 100, -30) / firstLift(stageOf(), 100, 30)).toBeCloseTo(-1, 1);
  });

  test("lifts more under water, by the ratio of the densities", () => {
    const inAir = firstLift(stageOf(), 100, 30) / (30 * 30);
    expect(firstLift(openWater(), -10, 0.7) / (0.7 * 0.7) / inAir / (1000 / 1.2)).toBeCloseTo(1, 0);
  });
});
