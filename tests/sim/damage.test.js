import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { fromEuler, multiply, rotate, unrotate } from "../../src/math/quat.js";
import { sum } from "../../src/math/scalar.js";
import { compose, transform, transformPoint } from "../../src/math/transform.js";
import { add, cross, distance, length, scale, stretch, vec3 } from "../../src/math/vec3.js";
import { MOST_DEBRIS } from "../../src/sim/damage/damage.js";
import { Body } from "../../src/sim/physics/body.js";
import { CUBE } from "../scenes/blocks.js";
import { drive, listen, own, sample, stageOf, start, unbreakable, walled } from "../scenes/drive.js";
import { largeCar } from "../scenes/large.js";

function crash(speed, sim = start("buggy", walled(120))) {
  const run = drive(
    sim,
    40,
    (now) => ({ throttle: now.speed < speed && now.z < 112 ? 1 : now.z < 114 ? speed / 34 : 0 }),
    ({ z }) => z > 113.6,
  );
  expect(run.at(-1).speed / speed).toBeCloseTo(1, 1);
  drive(sim, 4);
  return sim;
}
const massOf = (bodies) => sum(bodies, (body) => body.rigid.mass());
const momentumOf = (bodies) => bodies.map(({ rigid }) => scale(rigid.linvel(), rigid.mass())).reduce(add);

test("the buggy hitting a wall at 5 m/s stays whole, and at 30 m/s loses blocks", () => {
  expect(own(crash(5)).damage.detached).toBe(0);
  const wreck = crash(30);
  expect(own(wreck).damage.detached).toBeGreaterThan(0);
  expect(massOf(own(wreck).machine.bodies)).toBeCloseTo(own(wreck).facts.mass, 2);
});

test("with damage off nothing breaks, and a repair makes a wreck whole where it lies", () => {
  expect(own(crash(30, unbreakable(start("buggy", walled(120))))).damage.detached).toBe(0);
  const sim = crash(30);
  const where = sample(sim);
  sim.step([{ actions: {}, orders: [{ type: "repair" }] }]);
  expect([own(sim).damage.detached, own(sim).machine.bodies.length, distance(sample(sim), where) < 4]).toEqual([
    0,
    5,
    true,
  ]);
  expect(distance(drive(sim, 4, { throttle: sample(sim).nose.z > 0 ? -1 : 1 }).at(-1), where)).toBeGreaterThan(15);
});

test("ordinary driving and landing break nothing", () => {
  for (const [x, z] of [
    [-22, -80],
    [24, -20],
  ]) {
    const sim = start("buggy", stageOf("island", { spawn: { x, z: Math.max(z, -20) } }));
    drive(sim, 7, { throttle: 1 });
    expect(own(sim).damage.detached, `from ${x}`).toBe(0);
  }
  for (const [machine, height] of [
    ["buggy", 6],
    ["truck", 3],
    ["tank", 3],
    [largeCar(1000), 1],
  ]) {
    const sim = start(machine);
    for (const body of own(sim).machine.bodies)
      body.place(compose(transform(vec3(0, height, 0)), structuredClone(body.motion)));
    drive(sim, 5, { throttle: 1, steer: 1 });
    expect(own(sim).damage.detached, `${height} m`).toBe(0);
  }
});

test("a split keeps mass and momentum, touches no other body, and its joints follow their blocks", () => {
  const sim = start();
  const { chassis, machine, damage } = own(sim);
  for (const body of machine.bodies) body.place(compose(transform(vec3(0, 50, 0)), body.plan.origin));
  chassis.launch(vec3(3, 1, 20), vec3(2, -1, 4));
  const angular = (bodies) =>
    bodies
      .map(({ rigid }) => {
        const frame = multiply(rigid.rotation(), rigid.principalInertiaLocalFrame());
        const own = rotate(frame, stretch(unrotate(frame, rigid.angvel()), rigid.principalInertia()));
        return add(cross(add(rigid.worldCom(), vec3(0, -50, 0)), scale(rigid.linvel(), rigid.mass())), own);
      })
      .reduce(add);
  const [mass, momentum, others] = [
    massOf([chassis]),
    momentumOf([chassis]),
    machine.bodies.filter((body) => body !== chassis),
  ];
  const spin = angular([chassis]);
  const fragments = damage.break(
    chassis,
    machine.linkage.linksOf(chassis).filter((_, i) => i % 3 !== 2),
  );

  expect(fragments.length).toBeGreaterThan(3);
  expect(massOf(fragments)).toBeCloseTo(mass, 3);
  expect(distance(momentumOf(fragments), momentum) / length(momentum)).toBeLessThan(0.01);
  expect(distance(angular(fragments), spin) / length(spin)).toBeLessThan(0.05);
  expect(machine.bodies).toEqual(expect.arrayContaining(others));
  expect(sim.world.impulseJoints.len()).toBe(4);
  for (const { a, b, plan } of machine.joints.values())
    expect([a, b]).toEqual(plan.mounts.map((mount) => machine.linkage.layout.owners[mount]));
});

test("a thruster that is cut off from the seat no longer answers", () => {
  const sketch = new Sketch();
  sketch.put("control.seat", [0, 0, 0]);
  sketch.put("joint.decoupler", [0, 0, -0.75], { top: "zn", front: "yp" });
  sketch.put("utility.thruster.small", [0, 0, -1.5]);
  const sim = start(sketch.graph);
  const effort = (actions) => (drive(sim, 0.1, actions), own(sim).machine.contexts.at(-1).state.effort);
  expect([effort({ throttle: 1 }), effort({ throttle: 1, fire: 1 }), own(sim).damage.detached]).toEqual([1, 0, 1]);
});

function range(draw) {
  const sketch = new Sketch();
  sketch.put("control.seat", [0, 0, -30]);
  for (let x = -3; x <= 3; x++)
    for (let y = 0; y < 4; y++) sketch.put(x === 0 && y === 0 ? "frame.anchor.1" : CUBE, [x, y, 10]);
  draw(sketch);
  return start(sketch.graph);
}

test("a cannon shot knocks blocks out of a wall, and what holds the anchor stays fixed", () => {
  const sim = range((sketch) =>
    ["frame.anchor.1", CUBE, "utility.cannon"].forEach((typeId, y) => sketch.put(typeId, [2, y, 0])),
  );
  const before = own(sim).machine.bodies.length;
  drive(sim, 0.1, { fire: 1 });
  drive(sim, 1);
  expect(own(sim).machine.bodies.length).toBeGreaterThan(before);
  expect(own(sim).machine.bodies.filter(({ plan }) => plan.kind === "fixed")).toHaveLength(2);
});

test("an explosive blows its neighbours away, sets off another, and is gone", () => {
  const sim = range((sketch) =>
    [-2, 2].forEach((x) =>
      sketch.put("utility.explosive", [x, 2, 9], x < 0 ? { controls: { detonate: { action: "fire" } } } : {}),
    ),
  );
  const blasts = listen(sim, "explosion");
  drive(sim, 0.1, { fire: 1 });
  expect([blasts.length, own(sim).machine.linkage.layout.retired.length]).toEqual([2, 2]);
  expect(own(sim).machine.bodies.filter(({ motion }) => length(motion.velocity) > 5).length).toBeGreaterThan(10);
});

test("debris is bounded", () => {
  const sim = start(largeCar(1000));
  for (let round = 0; round < 14; round++) {
    for (const body of own(sim).machine.linkage.joinedTo(own(sim).chassis)) {
      body.place(compose(transform(vec3(40 * round, 16, 0), fromEuler(round, 0, 2 * round)), body.plan.origin));
      body.launch(vec3(0, -60, 0));
    }
    drive(sim, 0.3);
  }
  expect(own(sim).machine.linkage.layout.retired.length).toBeGreaterThan(0);
  expect(own(sim).machine.bodies.length - own(sim).machine.linkage.joinedTo(own(sim).chassis).size).toBeLessThanOrEqual(
    MOST_DEBRIS,
  );
});

test("fragments that take over their body's lumps have the mass and the shape of fragments made afresh", () => {
  const sim = start(largeCar(1000, "hollow"));
  const { linkage } = own(sim).machine;
  const fragments = linkage.break(
    own(sim).chassis,
    linkage.linksOf(own(sim).chassis).filter((link) => linkage.links.distanceTo(link, vec3(6, 0, 9)) < 4),
  );
  expect(fragments.length).toBeGreaterThan(20);
  const middles = own(sim).machine.plan.bodies[0].colliders.map(({ localTransform }) => localTransform.position);
  for (const fragment of fragments) {
    const fresh = new Body(sim.physics, fragment.plan, { thing: fragment.thing, group: fragment.groups }).enter({
      pose: fragment.motion,
    });
    const [ours, theirs] = [fragment, fresh].map(({ massProperties }) => massProperties);
    expect(ours.mass).toBeCloseTo(theirs.mass, 6);
    expect(distance(ours.centre, theirs.centre)).toBeLessThan(1e-9);
    expect(length(ours.inertia) / length(theirs.inertia)).toBeCloseTo(1, 9);
    const holds = ({ surfaces, motion }) =>
      middles.map((middle) =>
        surfaces.some(({ collider }) =>
          collider.containsPoint(transformPoint(motion, add(middle, vec3(0.01, -0.05, 0.02)))),
        ),
      );
    expect(holds(fragment)).toContain(true);
    expect(holds(fragment)).toEqual(holds(fresh));
  }
});
