import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { rotate } from "../../src/math/quat.js";
import { DEGREE, sum } from "../../src/math/scalar.js";
import { compose, transform } from "../../src/math/transform.js";
import { distance, dot, normalize, UNIT, vec3 } from "../../src/math/vec3.js";
import { trajectoriesOf } from "../../src/modes/drive/landing.js";
import { Obstacles } from "../../src/render/cameras/obstacles.js";
import { emptyFrame, poseAt } from "../../src/sim/frame.js";
import { poseOf } from "../../src/sim/runtime/behavior.js";
import { blueprint, drive, listen, own, simulator, stageOf, start, walled } from "../scenes/drive.js";
import { built } from "../scenes/structures.js";

const FIRE = { fire: 1 };

function vacuum() {
  const stage = stageOf();
  Object.assign(stage.level, { gravity: 0, air: 0 });
  return stage;
}

function graphOf(draw) {
  const sketch = new Sketch();
  draw(sketch);
  return sketch.graph;
}

/** A tool on a fixed post. */
const mounted = (typeId, height = 1) =>
  graphOf((sketch) => {
    for (let y = 0; y < height; y++) sketch.put("frame.anchor.1", [0, y, 0]);
    sketch.put(typeId, [0, height, 0]);
  });

/** A heavy row of cubes behind a plate of some kind, which faces −Z. */
const target = (plate) =>
  graphOf((sketch) => {
    sketch.put(plate, [0, 0, -0.625], { top: "zn", front: "yp" });
    sketch.put("frame.cube.1", [0, 0, 0]);
    sketch.put("control.seat", [0, 0, 1]);
    for (let z = 2; z < 10; z++) sketch.put("frame.ballast.1", [0, 0, z]);
  });

/** Floats the target with its plate this far ahead of the tool's middle. */
function duel(typeId, plate, gap) {
  const sim = start([mounted(typeId, 4), target(plate)], vacuum());
  const { position } = poseOf(own(sim).machine.contexts[0].mount);
  const [body] = sim.entrants[1].machine.bodies;
  body.place(compose(transform(vec3(position.x, position.y, position.z + gap + 0.75)), body.plan.origin));
  return sim;
}

function secondsToBreak(...setting) {
  const sim = duel(...setting);
  const broken = () => sim.entrants[1].damage.detached > 0;
  const { t } = drive(sim, 3, FIRE, broken).at(-1);
  return broken() ? t : Infinity;
}

test.each(["utility.cannon", "tool.gun", "tool.rocket"])("%s breaks a plain plate off, and not armour", (gun) => {
  expect(secondsToBreak(gun, "frame.plate.1", 20)).toBeLessThan(1);
  const sim = duel(gun, "tool.armour.1", 20);
  const hits = listen(sim, "contactForce");
  drive(sim, 0.05, FIRE);
  drive(sim, 1);
  expect(hits.length).toBeGreaterThan(0);
  expect(sim.entrants[1].damage.detached).toBe(0);
});

test("a saw and a drill cut through a plate, armour takes longer, and neither harms at rest or with damage off", () => {
  expect(secondsToBreak("tool.saw", "frame.plate.1", 1.72)).toBeLessThan(0.8);
  const [plain, armoured] = ["frame.plate.1", "tool.armour.1"].map((plate) =>
    secondsToBreak("tool.drill", plate, 1.82),
  );
  expect(plain).toBeLessThan(0.6);
  expect(armoured).toBeGreaterThan(2 * plain);
  expect(armoured).toBeLessThan(1.5);

  const sim = duel("tool.drill", "frame.plate.1", 1.82);
  drive(sim, 1);
  sim.step([{ actions: {}, orders: [{ type: "damage", on: false }] }]);
  drive(sim, 2, FIRE);
  expect(sim.entrants[1].damage.detached).toBe(0);
});

const momentumOf = (sim, axis) =>
  sum(sim.bodies, ({ motion, massProperties }) => massProperties.mass * motion.velocity[axis]);

function adrift(typeId) {
  const sim = start(
    graphOf((sketch) => sketch.put(typeId, [0, 0, 0])),
    vacuum(),
  );
  own(sim).chassis.place(transform(vec3(0, 200, 0)));
  return sim;
}

test("a saw flings a loose thing up, and takes the opposite momentum itself", () => {
  const sim = adrift("tool.saw");
  sim.props.drop("sphere", 1, vec3());
  const [ball] = sim.props.bodies;
  ball.rigid.setAngularDamping(0);
  ball.place(compose(poseOf(own(sim).machine.contexts[0].mount), transform(vec3(0, 0.2, 2.33))));
  drive(sim, 1, FIRE);
  expect(ball.motion.velocity.y).toBeGreaterThan(1);
  for (const axis of "xyz") expect(momentumOf(sim, axis)).toBeCloseTo(0, 1);
});

test.each(["tool.saw", "tool.drill"])("%s that runs free moves nothing", (typeId) => {
  expect(drive(adrift(typeId), 2, FIRE).at(-1).speed).toBe(0);
});

test("a rapid gun fires eight bullets a second, and recoils by each one's momentum", () => {
  const sim = adrift("tool.gun");
  drive(sim, 0.1, FIRE);
  expect(sim.props.bodies[0].motion.velocity.z).toBeCloseTo(150, 1);
  expect(momentumOf(sim, "z")).toBeCloseTo(0, 1);
  drive(sim, 0.9, FIRE);
  expect(sim.props.kinds).toEqual(Array(8).fill("bullet"));
});

test("a rocket gains its motor's 90 m/s, and goes off by itself if it hits nothing", () => {
  const sim = adrift("tool.rocket");
  const blasts = listen(sim, "explosion");
  drive(sim, 0.05, FIRE);
  drive(sim, 2);
  expect(sim.props.bodies[0].motion.velocity.z).toBeCloseTo(30 + 90, 1);
  drive(sim, 6.1);
  expect(blasts).toHaveLength(1);
  expect(sim.props.bodies).toEqual([]);
});

test.each([
  ["utility.cannon", "ground", () => stageOf()],
  ["tool.gun", "ground", () => stageOf()],
  ["tool.rocket", "ground", () => stageOf()],
  ["tool.rocket", "wall", () => walled(40)],
  ["utility.cannon", "wall", () => walled(40)],
  ["utility.cannon", "far building", () => built(["flats", [0, 0, 70]])],
])("the mark of %s is within 0.03 of its range of where it hits the %s", (gun, _, stage) => {
  const timeline = simulator.start(stage(), [blueprint(mounted(gun, 8))], "recent");
  for (let tick = 0; tick < 150; tick++) timeline.play([{ actions: {} }]);
  const { entrants, gravity } = timeline.writeFrame(emptyFrame());
  const targets = [
    new Obstacles(timeline.stage, emptyFrame),
    { firstHit: (from, to) => timeline.firstHit(from, to, 0) },
  ];
  const [{ path, landing }] = trajectoriesOf(entrants[0], { gravity, terrain: timeline.stage.terrain, targets });
  timeline.play([{ actions: FIRE }]);
  let at;
  for (let touched = false; !touched && timeline.tick < 750;) {
    at = poseAt(timeline.writeFrame(emptyFrame()).propMotions, 0).position;
    touched = timeline.play([{ actions: {} }]).some(({ type }) => type === "collisionEnter");
  }
  expect(distance(at, landing) / distance(path[0], landing)).toBeLessThan(0.03);
});

test("a snapshot taken with rockets and bullets in the air goes on alike in another simulation", () => {
  const battery = graphOf((sketch) => {
    ["tool.rocket", "tool.gun", "tool.saw"].forEach((typeId, x) => {
      sketch.put("frame.anchor.1", [x, 0, 0]);
      sketch.put(typeId, [x, 1, 0]);
    });
  });
  const [sim, other] = [start(battery), start(battery)];
  drive(sim, 1.7, FIRE);
  expect(sim.props.kinds).toContain("rocket");
  other.restore(sim.snapshot());
  for (const each of [sim, other]) drive(each, 2, FIRE);
  expect(other.hash()).toBe(sim.hash());
});

const turret = () =>
  graphOf((sketch) => {
    sketch.put("frame.anchor.1", [0, 0, 0]);
    sketch.put("joint.turntable", [0, 0.75, 0]);
    sketch.put("frame.cube.1", [0, 1.5, 0]);
    sketch.put("joint.hinge.small", [0, 1.5, 1], { top: "zp", front: "yn" });
    sketch.put("tool.gun", [0, 1.5, 2]);
  });

function degreesOff(sim, aim) {
  const { mount } = own(sim).machine.contexts.find(({ plan }) => plan.kind === "cannon");
  return Math.acos(Math.min(dot(rotate(poseOf(mount).rotation, UNIT.z), normalize(aim)), 1)) / DEGREE;
}

test.each([
  ["a plain turret", turret()],
  ["the tank", "tank"],
])("%s points its gun along the aim, even behind it, and stays there when the aim ends", (_, machine) => {
  const sim = start(machine);
  for (const aim of [vec3(0.7, 0.2, 0.6), vec3(-0.3, 0.3, -0.9)]) {
    drive(sim, 6, { aimX: aim.x, aimY: aim.y, aimZ: aim.z });
    expect(degreesOff(sim, aim)).toBeLessThan(0.5);
    drive(sim, 1);
    expect(degreesOff(sim, aim)).toBeLessThan(0.5);
  }
});

test("a joint with no gun on it ignores the aim", () => {
  const [aimed, left] = [{ aimX: 1 }, {}].map((actions) => {
    const sim = start("crane");
    drive(sim, 1, actions);
    return sim.hash();
  });
  expect(aimed).toBe(left);
});
