import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { findLiveControls } from "../../src/machine/controls.js";
import { fromAxisAngle, rotate } from "../../src/math/quat.js";
import { compose, transform } from "../../src/math/transform.js";
import { length, UNIT, vec3 } from "../../src/math/vec3.js";
import { exposedAreas } from "../../src/sim/world/air-drag.js";
import { CUBE } from "../scenes/blocks.js";
import { drive, own, sample, stageOf, start, turnedRight } from "../scenes/drive.js";

function build(draw, level = {}) {
  const sketch = new Sketch();
  const ids = draw(sketch);
  const stage = stageOf();
  Object.assign(stage.level, level);
  return Object.assign(start(sketch.graph, stage), { ids });
}
const onAnchor = (typeId, more, height = 1) =>
  build((sketch) => {
    sketch.put("frame.anchor.1", [0, 0, 0]);
    const id = sketch.put(typeId, [0, 0.5 + height / 2, 0], more);
    sketch.put(CUBE, [0, 1 + height, 0]);
    return id;
  });
const jointOf = (sim) => [...own(sim).machine.joints.values()][0];
function launch(sim, velocity, rotation, height = 500) {
  for (const body of own(sim).machine.bodies) {
    body.place(compose(transform(vec3(0, height, 0), rotation), body.plan.origin));
    body.launch(velocity);
  }
}

test("a servo goes to its angle and returns; a turntable and a piston stay where they are left", () => {
  for (const [sim, action, out, after] of [
    [onAnchor("joint.hinge.servo"), "hingeSpin", Math.PI / 4, 0],
    [onAnchor("joint.turntable", {}, 0.5), "hingeSpin", (100 * Math.PI) / 180, (100 * Math.PI) / 180],
    [onAnchor("joint.piston", { settings: { max: 2 } }), "lift", 2, 2],
  ]) {
    drive(sim, 2, { [action]: 1 });
    expect(jointOf(sim).position).toBeCloseTo(out, 1);
    drive(sim, 2);
    expect(jointOf(sim).position).toBeCloseTo(after, 1);
  }
});

test("a motor axle keeps its speed through many turns, and a weak piston cannot lift its load", () => {
  const axle = onAnchor("joint.axle");
  drive(axle, 1, { throttle: 1 });
  const from = jointOf(axle).position;
  drive(axle, 4.25, { throttle: 1 });
  expect(jointOf(axle).position - from).toBeCloseTo(Math.PI / 2, 2);
  const piston = onAnchor("joint.piston", { settings: { strength: 0.6 } });
  drive(piston, 2, { lift: 1 });
  expect(jointOf(piston).position).toBeLessThan(0.01);
});

test("a spring carries its load at the built height, or sags by mg/k at a set rate", () => {
  for (const [rate, sag] of [
    [0, 0],
    [5, (70 * 9.81) / 5000],
  ]) {
    const sim = build((sketch) => {
      sketch.put("frame.ballast.1", [0, 0, 0]);
      sketch.put("joint.spring", [0, 1, 0], { settings: { rate } });
      sketch.put(CUBE, [0, 2, 0]);
    });
    drive(sim, 4);
    expect(Math.abs(jointOf(sim).position + sag)).toBeLessThan(0.01);
  }
});

test("a decoupler holds until it is fired", () => {
  const sim = onAnchor("joint.decoupler", {}, 0.5);
  const top = own(sim).machine.bodies[1];
  for (const [actions, moves] of [
    [{}, false],
    [{ fire: 1 }, true],
  ]) {
    drive(sim, 0.1, actions);
    top.rigid.setLinvel(vec3(0, 5, 0), true);
    drive(sim, 0.2);
    expect(top.motion.centre.y > 2.3).toBe(moves);
  }
});

test("a closed linkage works: a parallelogram's coupler stays level while the crank swings", () => {
  const sim = build((sketch) => {
    sketch.put("frame.anchor.1", [0, 0, 0]);
    sketch.put("frame.beam.3", [0, 1, 0]);
    for (const z of [-1, 1]) {
      sketch.put(z < 0 ? "joint.hinge.small" : "joint.hinge.free", [0, 2, z]);
      sketch.put(CUBE, [0, 3, z]);
      sketch.put("joint.hinge.free", [0, 4, z]);
    }
    return sketch.put("frame.beam.3", [0, 5, 0]);
  });
  drive(sim, 0.4, { hingeSpin: 1 });
  drive(sim, 1);
  const { position, rotation } = own(sim).machine.getMountWorldTransform(`mount:${sim.ids}::main`);
  expect(position.z).toBeCloseTo(2 * Math.sin((34 * Math.PI) / 180), 1);
  expect(rotate(rotation, UNIT.y).y).toBeGreaterThan(0.9999);
});

test("a wing lifts by ½ρv²·A·Cl, four times as much at twice the speed, and less once it stalls", () => {
  const liftAt = (speed, degrees) => {
    const sim = build((sketch) => sketch.put("air.wing", [0, 0, 0], { settings: { incidence: 0 } }), { gravity: 0 });
    launch(sim, vec3(0, 0, speed), fromAxisAngle(UNIT.x, (-degrees * Math.PI) / 180));
    return drive(sim, 1 / 120)[0].velocity.y * 24 * 120;
  };
  expect(liftAt(20, 6) / (0.5 * 1.2 * 400 * 6 * 5 * ((6 * Math.PI) / 180))).toBeCloseTo(1, 2);
  expect(liftAt(30, 6) / liftAt(15, 6)).toBeCloseTo(4, 2);
  expect(liftAt(20, 25)).toBeLessThan(0.6 * liftAt(20, 15));
});

test("drag follows the outline: blocks behind others add none, and a cube falls at its terminal speed", () => {
  const row = build((sketch) => [0, 1, 2, 3].map((z) => sketch.put(CUBE, [0, 0, z])));
  expect(exposedAreas(own(row).chassis.lumps)).toEqual(vec3(4, 4, 1));
  const cube = build((sketch) => sketch.put(CUBE, [0, 0, 0]));
  launch(cube, vec3(), undefined, 2000);
  expect(drive(cube, 25).at(-1).speed / Math.sqrt((2 * 50 * 9.81) / (1.2 * 0.6))).toBeCloseTo(1, 2);
});

test("a balloon lifts what is within its capacity, and not on the moon", () => {
  const heightWith = (typeId, level) =>
    drive(
      build((sketch) => [sketch.put(typeId, [0, 0, 0]), sketch.put("air.balloon", [0, 2.5, 0])], level),
      5,
    ).at(-1).altitude;
  expect(heightWith(CUBE)).toBeGreaterThan(15);
  expect(heightWith("frame.ballast.1")).toBeLessThan(1);
  expect(heightWith(CUBE, { air: 0 })).toBeLessThan(2);
});

test("a cannon's recoil matches its shot's momentum, and shots come from a pool", () => {
  const sim = build((sketch) => sketch.put("utility.cannon", [0, 0, 0], { settings: { reload: 0.2 } }), {
    gravity: 0,
    air: 0,
  });
  launch(sim, vec3());
  drive(sim, 0.1, { fire: 1 });
  expect(140 * sample(sim).velocity.z + 25 * sim.props.bodies[0].motion.velocity.z).toBeCloseTo(0, 1);
  expect(sim.props.bodies[0].rigid.isCcdEnabled()).toBe(true);
  drive(sim, 20, { fire: 1 });
  expect(sim.props.bodies).toHaveLength(48);
});

test("a sledge slides on its skis and steers; a trolley on casters rolls sideways", () => {
  const sledge = build((sketch) => {
    sketch.put("frame.beam.5", [0, 0, 0]);
    for (const z of [-2, 2]) sketch.pair("wheel.ski", [1, 0, z]);
    sketch.put("utility.thruster.small", [0, 0, -3], { settings: { strength: 30 } });
  });
  expect(drive(sledge, 3, { throttle: 1 }).at(-1).speed).toBeGreaterThan(6);
  const turn = drive(sledge, 3, { steer: 1 });
  expect(turnedRight(turn)).toBeGreaterThan(0.6);
  expect(turn.at(-1).x).toBeLessThan(-4);

  const trolley = build((sketch) => {
    sketch.put("frame.plate.3x3", [0, 0, 0]);
    for (const z of [-1, 1]) sketch.pair("wheel.caster", [1, -0.625, z]);
  });
  for (const body of own(trolley).machine.bodies) body.rigid.setLinvel(vec3(4, 0, 0), true);
  expect(drive(trolley, 1.5).at(-1).x).toBeGreaterThan(3.5);
});

/** Logic tiles in a row on an anchored beam. Returns a function that runs a while and reads their outputs. */
function logic(...tiles) {
  const sim = build((sketch) => {
    const ids = [];
    tiles.forEach(([typeId, more], z) => {
      sketch.put("frame.anchor.1", [0, 0, z]);
      ids.push(sketch.put(typeId, [0, 1, z], typeof more === "function" ? more(ids) : more));
    });
  });
  return (actions, seconds = 0.05) => {
    drive(sim, seconds, actions);
    return own(sim).machine.contexts.map(({ state }) => state.output);
  };
}

test("gates follow their truth tables, from actions, keys and wires", () => {
  const controls = { a: { action: "throttle" }, b: { keys: ["KeyB"] } };
  const read = logic(
    ["logic.and", { controls }],
    ["logic.or", { controls }],
    ["logic.xor", { controls }],
    ["logic.not", ([and]) => ({ controls: { a: { wire: and } } })],
  );
  const table = [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ].map(([a, b]) => read({ throttle: a, "key:KeyB": b }).join(""));
  expect(table).toEqual(["0001", "0111", "0111", "1100"]);
});

test("a timer waits and pulses; a toggle block and a toggled control flip on each press", () => {
  const read = logic(
    ["logic.timer", { settings: { wait: 1, on: 0.5, off: 0.5 } }],
    ["logic.toggle", { controls: { a: { action: "fire" } } }],
    ["logic.or", { controls: { a: { action: "fire", toggle: true } } }],
  );
  expect([0.9, 0.3, 0.5, 0.5].map((seconds) => read({ throttle: 1 }, seconds)[0])).toEqual([0, 1, 0, 1]);
  expect([1, 1, 0, 1, 0].map((fire) => read({ fire }).slice(1).join(""))).toEqual(["11", "11", "11", "00", "00"]);
});

test("tiles compare, add and multiply, and an input that is not connected changes nothing", () => {
  const controls = { a: { action: "throttle" }, b: { action: "steer" } };
  const read = logic(
    ["logic.compare", { controls }],
    ["logic.compare", { controls, settings: { test: "equal to", constant: 0.25 } }],
    ["logic.add", { controls }],
    ["logic.add", { controls, settings: { subtracts: true, constant: 2 } }],
    ["logic.multiply", { controls }],
    ["logic.multiply", { controls: { a: controls.a }, settings: { factor: -4 } }],
  );
  expect(read({ throttle: 0.5, steer: 0.25 })).toEqual([1, 1, 0.75, 2.25, 0.125, -2]);
  expect(read({ throttle: -1, steer: 0.5 })).toEqual([0, 0, -0.5, 0.5, -0.5, 4]);
});

test("a tile that adds up its own output stays finite", () => {
  const read = logic([
    "logic.add",
    { id: "loop", controls: { a: { wire: "loop" }, b: { wire: "loop" } }, settings: { constant: 1 } },
  ]);
  expect(read({}, 10)).toEqual([1e6]);
});

test.each([0.5, 3])("a delay of %f s gives back a pulse of one tick that much later", (seconds) => {
  const read = logic(["logic.delay", { controls: { a: { action: "steer" } }, settings: { seconds } }]);
  const outputs = Array.from({ length: 480 }, (_, tick) => read({ steer: tick === 0 ? -0.5 : 0 }, 1 / 120)[0]);
  expect(Math.abs(outputs.indexOf(-0.5) / 120 - seconds)).toBeLessThan(seconds / 60);
  expect(outputs.at(-1)).toBe(0);
});

test("a compass reads its heading, and measures from a threshold the shorter way round", () => {
  const [right, left, gap] = logic(
    ["sensor.compass", { front: "xn", settings: { mode: "reading" } }],
    ["sensor.compass", { front: "xp", settings: { mode: "reading" } }],
    ["sensor.compass", { front: "xp", settings: { threshold: 170, span: 50 } }],
  )({});
  expect(right).toBeCloseTo(90, 3);
  expect(left).toBeCloseTo(-90, 3);
  expect(gap).toBeCloseTo(100 / 50, 3);
});

test("a display with no wire shows the speed in km/h", () => {
  const sim = build((sketch) => sketch.put("logic.display", [0, 0, 0]), { gravity: 0, air: 0 });
  launch(sim, vec3(0, 0, 10));
  drive(sim, 0.1);
  expect(own(sim).machine.contexts[0].state.shown).toBe(36);
});

test("a PID gives P·e + I·∫e dt", () => {
  const read = logic(["logic.pid", { settings: { p: 0.5, i: 0.2 }, controls: { target: { action: "throttle" } } }]);
  expect(read({ throttle: 0.5 }, 2)[0]).toBeCloseTo(0.25 + 0.2, 3);
});

test("sensors read distance, speed, altitude and tilt", () => {
  const settings = { mode: "proportional", threshold: 0, span: 1 };
  const sim = build(
    (sketch) => {
      sketch.put("frame.beam.5", [0, -1, 0]);
      ["distance", "speed", "altitude", "tilt"].forEach((kind, z) =>
        sketch.put(`sensor.${kind}`, [0, 0, -z], { settings }),
      );
    },
    { gravity: 0, air: 0 },
  );
  const dive = fromAxisAngle(UNIT.x, Math.PI / 6);
  drive(sim, 0.1);
  launch(sim, rotate(dive, vec3(0, 0, 7)), dive, 4);
  drive(sim, 1 / 120);
  [8, 7, 5, -30].forEach((reading, i) => expect(own(sim).machine.contexts[i].state.output).toBeCloseTo(reading, 2));
});

test("an output can drive a whole machine's action: a speed sensor governs a car", () => {
  const sim = build((sketch) => {
    sketch.put("frame.beam.3", [0, 0, 0]);
    for (const z of [-1, 1]) sketch.pair("wheel.powered", [1, 0, z]);
    sketch.put("sensor.speed", [0, 1, 0], { settings: { mode: "below", threshold: 6, drives: "throttle" } });
  });
  expect(length(drive(sim, 5).at(-1).velocity)).toBeCloseTo(6, 0);
});

test.each([
  ["plane", ["throttle", "steer", "brake", "pitch", "roll"]],
  ["boat", ["throttle", "steer"]],
  ["crane", ["steer", "throttle", "lift", "fire"]],
])("the %s's live controls are %j", (id, actions) => {
  expect([...findLiveControls(own(start(id)).machine.plan).actions.keys()].sort()).toEqual(
    [...actions, "assist"].sort(),
  );
});
