import { afterEach, beforeEach, expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import {
  BlockCatalog,
  buildGraphIntoRapier,
  compileMachinePlan,
  createThrusterBehaviorFactory,
  exampleCatalog,
  transform,
  vec3,
} from "../../src/index.js";
import { massShapeOf } from "../../src/machine/shape.js";
import { sizeOf } from "../../src/math/bounds.js";
import { rotate } from "../../src/math/quat.js";
import { sum } from "../../src/math/scalar.js";
import { length, toTriple, UNIT } from "../../src/math/vec3.js";
import { mergeBoxes } from "../../src/math/merge-boxes.js";
import { sidesOf } from "../../src/sim/physics/solid.js";
import { applyTransformToObject, getBlockIdFromIntersection, syncMountsToObjects } from "../../src/three.js";
import { jointBlock, oneBlock, snapTo } from "../scenes/blocks.js";
import { RAPIER } from "../scenes/drive.js";
import { largeCar } from "../scenes/large.js";

let world;
beforeEach(() => void (world = new RAPIER.World(vec3())));
afterEach(() => world.free());

const build = (graph, catalog = exampleCatalog, options) =>
  buildGraphIntoRapier(graph, catalog, RAPIER, world, options).runtime;
function run(runtime, seconds, actions = {}) {
  for (let i = 0; i < Math.round(seconds / world.timestep); i++) {
    runtime.update(actions, world.timestep);
    world.step();
  }
}
function jointRig(joint) {
  const runtime = build(oneBlock("test.joint").graph, new BlockCatalog().registerMany([jointBlock(joint)]));
  return { runtime, arm: runtime.getBody("body:1") };
}

test("a row of cubes is one collider with the mass and inertia of a solid bar", () => {
  const { graph, root } = oneBlock();
  for (let i = 0, end = root; i < 4; i++) end = snapTo(graph, end, "xp");
  const body = build(graph).getBody("body:0");
  expect(body.numColliders()).toBe(1);
  expect(body.mass()).toBeCloseTo(250, 3);
  const moments = toTriple(body.principalInertia()).sort((a, b) => a - b);
  [2, 26, 26].forEach((sides, i) => expect(moments[i]).toBeCloseTo((250 * sides) / 12, 2));
});

test("a thruster gives F·t/m within 1%, and stops pushing on release", () => {
  const { graph, root } = oneBlock();
  snapTo(graph, root, "zn", "utility.thruster.small");
  const runtime = build(graph, exampleCatalog, { behaviorFactories: { thruster: createThrusterBehaviorFactory() } });
  const body = runtime.getBody("body:0");
  run(runtime, 2, { throttle: 1 });
  const reached = body.linvel().z;
  expect(reached / ((4000 * 2) / 80)).toBeCloseTo(1, 2);
  run(runtime, 1);
  expect(body.linvel().z).toBe(reached);
});

test("the powered hinge turns at its speed, and holds a load when let go", () => {
  const { graph, root } = oneBlock();
  const hinge = snapTo(graph, root, "yp", "joint.hinge.small");
  snapTo(graph, hinge, "rotor");
  const runtime = build(graph);
  const [base, rotor] = ["body:0", "body:1"].map((id) => runtime.getBody(id));
  base.setBodyType(RAPIER.RigidBodyType.Fixed, true);
  world.gravity = vec3(0, -9.81, 0);
  const angle = () => Math.acos(rotate(rotor.rotation(), UNIT.y).y);
  run(runtime, 1, { hingeSpin: 0.5 });
  expect(angle()).toBeCloseTo(0.75, 1);
  run(runtime, 5);
  expect(angle()).toBeCloseTo(0.75, 1);
});

test("a motor's force limit gives a = F/m, and a slider stops at its limit", () => {
  const motor = { mode: "velocity", damping: 1e6, maxForce: 3, input: { action: "go", scale: 50 } };
  const { runtime, arm } = jointRig({ kind: "prismatic", axis: UNIT.x, limits: { min: 0, max: 2 }, motor });
  run(runtime, 1, { go: 1 });
  expect(arm.linvel().x).toBeCloseTo(3 / 2, 1);
  run(runtime, 3, { go: 1 });
  expect(arm.translation().x).toBeCloseTo(2.5, 2);
});

test("an input is scaled, inverted, dead-zoned and clamped in that order", () => {
  const input = { action: "go", scale: 4, invert: true, deadzone: 1, clamp: [-2, 0.5] };
  const { runtime, arm } = jointRig({
    kind: "revolute",
    axis: UNIT.x,
    motor: { mode: "velocity", damping: 1e4, input },
  });
  for (const [go, spin] of [
    [0.2, 0],
    [0.4, -1.6],
    [1, -2],
    [-1, 0.5],
  ]) {
    run(runtime, 0.5, { go });
    expect(arm.angvel().x).toBeCloseTo(spin, 2);
  }
});

test("under gravity a fixed joint holds its arm out, and a ball joint lets it hang", () => {
  world.gravity = vec3(0, -9.81, 0);
  for (const [kind, height] of [
    ["fixed", 0],
    ["spherical", -0.5],
  ]) {
    const { runtime, arm } = jointRig({ kind });
    arm.setLinearDamping(3);
    run(runtime, 6);
    expect(arm.translation().y).toBeCloseTo(height, 1);
    expect(length(arm.translation())).toBeCloseTo(0.5, 2);
    runtime.destroy();
  }
  expect([world.bodies.len(), world.colliders.len(), world.impulseJoints.len()]).toEqual([0, 0, 0]);
});

const corners = [-0.5, 0.5].flatMap((x) => [-0.5, 0.5].flatMap((y) => [-0.5, 0.5].map((z) => vec3(x, y, z))));
const faces = [
  0, 1, 3, 0, 3, 2, 4, 6, 7, 4, 7, 5, 0, 4, 5, 0, 5, 1, 2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1, 5, 7, 1, 7, 3,
];
test.each([
  { kind: "box", halfExtents: vec3(1, 0.5, 1) },
  { kind: "sphere", radius: 0.5 },
  { kind: "capsule", radius: 0.5, halfHeight: 1, axis: "x" },
  { kind: "cylinder", radius: 0.5, halfHeight: 1, axis: "z" },
  { kind: "convexHull", points: corners },
  { kind: "trimesh", vertices: corners.flatMap(toTriple), indices: faces },
])("a $kind collider rests on the ground at its own height", (collider) => {
  world.gravity = vec3(0, -9.81, 0);
  world.createCollider(RAPIER.ColliderDesc.cuboid(20, 1, 20).setTranslation(0, -1, 0));
  const catalog = new BlockCatalog().registerMany([
    { id: "a", name: "A", mass: 5, colliders: [collider], anchors: [] },
  ]);
  const runtime = build(oneBlock("a", vec3(0, 1, 0)).graph, catalog);
  run(runtime, 2);
  expect(runtime.getMountWorldTransform(runtime.plan.mounts[0].id).position.y).toBeCloseTo(0.5, 1);
});

test("a program can plug in a behaviour of its own", () => {
  const behaviors = [{ kind: "lifter", props: { impulse: 10 }, input: { action: "lift", scale: 0.5 } }];
  const catalog = new BlockCatalog().registerMany([
    { id: "a", name: "A", mass: 5, colliders: [{ kind: "sphere", radius: 1 }], anchors: [], behaviors },
  ]);
  const lifter = ({ body, plan, input }) => ({
    update: (_, dt) => body.applyImpulse(vec3(0, plan.props.impulse * input() * dt, 0), true),
  });
  const runtime = build(oneBlock("a").graph, catalog, { behaviorFactories: { lifter } });
  run(runtime, 1, { lift: 1 });
  expect(runtime.getBody("body:0").linvel().y).toBeCloseTo(1, 3);
});

test("snapyard/three maps hits to blocks and mounts to objects", async () => {
  const { Object3D } = await import("three");
  const [parent, child] = [new Object3D(), new Object3D()];
  parent.add(child).userData = { blockId: "whole", blockIds: ["first", "second"] };
  expect([undefined, 1].map((instanceId) => getBlockIdFromIntersection({ object: child, instanceId }))).toEqual([
    "whole",
    "second",
  ]);
  applyTransformToObject(parent, transform(vec3(1, 2, 3)));
  const runtime = build(oneBlock(undefined, vec3(4, 5, 6)).graph);
  syncMountsToObjects(runtime, new Map([[runtime.plan.mounts[0].id, child]]));
  expect([...parent.position, ...child.position]).toEqual([1, 2, 3, 4, 5, 6]);
});

test("merging boxes keeps the solid: a block of cubes is one box, and a turned or hollow one keeps its volume", () => {
  const collidersOf = (graph) => compileMachinePlan(graph, exampleCatalog).bodies.flatMap(({ colliders }) => colliders);
  const block = new Sketch();
  for (let i = 0; i < 27; i++) block.put("frame.cube.1", [i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9)]);
  block.put("frame.beam.3", [1, 3, 1], { front: "xp" });
  const boxes = mergeBoxes(collidersOf(block.graph), sidesOf).map(({ bounds }) => bounds);
  expect(boxes.map((box) => Object.values(sizeOf(box)).map(Math.round)).sort()).toEqual([
    [3, 1, 1],
    [3, 3, 3],
  ]);

  const [{ colliders }] = compileMachinePlan(largeCar(1000, "hollow"), exampleCatalog).bodies;
  const square = colliders.filter(sidesOf);
  const merged = mergeBoxes(square, sidesOf);
  expect(new Set(merged.flatMap(({ members }) => members))).toEqual(new Set(square));
  expect(merged.length).toBeLessThan(square.length / 2);
  expect(
    sum(
      merged.map(({ bounds }) => sizeOf(bounds)),
      ({ x, y, z }) => x * y * z,
    ),
  ).toBeCloseTo(
    sum(square, (collider) => massShapeOf(collider).volume),
    1,
  );
});

test("a program's factory may spread its context, and hand that to the thruster's", () => {
  const { graph } = oneBlock("utility.thruster.small");
  const world = new RAPIER.World(vec3());
  const thruster = (context) => {
    const copy = { ...context };
    expect(copy.world).toBe(world);
    expect(copy.body.mass()).toBeCloseTo(30);
    return createThrusterBehaviorFactory()(copy);
  };
  const { plan, runtime } = buildGraphIntoRapier(graph, exampleCatalog, RAPIER, world, {
    behaviorFactories: { thruster },
  });
  runtime.update({ throttle: 1 }, world.timestep);
  world.step();
  expect(runtime.getBody(plan.bodies[0].id).linvel().z).toBeCloseTo((4000 * world.timestep) / 30, 2);
});
