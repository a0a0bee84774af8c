import { expect, test } from "vitest";
import { SUPPLIES } from "../../src/content/supplies.js";
import { restore } from "../../src/files/restore.js";
import { createNode } from "../../src/level/prefab.js";
import { compileMachinePlan } from "../../src/machine/compile.js";
import { MOST_HULL_POINTS } from "../../src/math/thin-hull.js";
import { vec3 } from "../../src/math/vec3.js";
import { createStage } from "../../src/sim/stage.js";
import { drive, stageOf, start } from "../scenes/drive.js";

const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const open = (json) => restore(JSON.stringify(json), SUPPLIES);
const stageWith = (nodes, more) => createStage(open({ root: createNode("root", {}, nodes), ...more }).prefab);
const cubesAt = (count, placeOf) =>
  open({ nodes: many(count, (i) => ({ id: `b${i}`, typeId: "frame.cube.1", transform: { position: placeOf(i) } })) })
    .machine;
const crate = (i, position, Physics, more) =>
  createNode(`n${i}`, { Transform: { position }, Geometry: {}, Physics, ...more });

test.each([
  ["in one place", () => vec3()],
  ["a millimetre apart", (i) => vec3(i / 1000, 0, 0)],
])("1,000 loose cubes %s open, and are refused by name when run", (_, placeOf) => {
  const { graph } = cubesAt(1000, placeOf);
  expect(graph.size).toBe(1000);
  expect(() => start(graph)).toThrow(/Too many blocks overlap in one place.*run: 1,000 × Cube\./);
});

test("so is one block of 5,000 balls in one place", () => {
  const colliders = many(5000, () => ({ kind: "sphere", radius: 1 }));
  const { pack } = open([{ id: "balls", name: "Balls", anchors: [], colliders }]);
  const text = JSON.stringify({ nodes: [{ id: "a", typeId: "balls", transform: {} }] });
  const { graph, catalog } = restore(text, { ...SUPPLIES, pack }).machine;
  expect(() => start(graph, stageOf(), catalog)).toThrow(/overlap in one place.*run: Balls\./);
});

test("a heap of cubes that only touch is no pile, nor are a few in one place", () => {
  const heap = cubesAt(1000, (i) => vec3(i % 10, Math.floor(i / 10) % 10, Math.floor(i / 100)));
  for (const { graph, catalog } of [heap, cubesAt(50, () => vec3())])
    expect(compileMachinePlan(graph, catalog).diagnostics.filter(({ level }) => level === "error")).toEqual([]);
});

test.each([{}, { type: "fixed" }, { sensor: true }])(
  "1,000 level boxes of %j in one place open, and are refused when run",
  (physics) => {
    const stage = stageWith(many(1000, (i) => crate(i, [0, 1, 30], physics)));
    expect(stage.level.bodies).toHaveLength(1000);
    expect(() => start("buggy", stage)).toThrow(/Too many nodes overlap in one place.*"n0", "n1", "n2" and 997 more/);
  },
);

const BALL = many(20_000, (i) => {
  const y = 1 - (2 * i + 1) / 20_000;
  return [Math.sqrt(1 - y * y) * Math.cos(2.4 * i), y, Math.sqrt(1 - y * y) * Math.sin(2.4 * i)];
});

test("a level's hull of 20,000 points rests at its own radius", () => {
  const shape = { BufferGeometry: { positions: BALL.flat(), indices: [0, 1, 2] }, Physics: { colliders: "hull" } };
  const stage = stageWith([createNode("ball", { Transform: { position: [0, 1.2, 30] }, ...shape })]);
  expect(stage.level.bodies[0].shapes[0].points.length).toBeLessThanOrEqual(MOST_HULL_POINTS);
  const sim = start("buggy", stage);
  drive(sim, 0.5);
  expect(sim.level.byId.get("ball").motion.centre.y).toBeCloseTo(1, 1);
});

test("so does a block's, whose pack keeps every point", () => {
  const colliders = [{ kind: "convexHull", points: BALL.map((point) => vec3(...point)) }];
  const { graph, catalog, pack } = open({
    ...{ format: "snapyard", version: 1, kind: "machine" },
    graph: { nodes: [{ id: "a", typeId: "ball", transform: {} }] },
    blocks: [{ id: "ball", name: "Ball", anchors: [], colliders }],
  }).machine;
  expect(pack[0].colliders[0].points).toHaveLength(20_000);
  expect(catalog.get("ball").mass / ((4 / 3) * Math.PI)).toBeCloseTo(1, 1);
  expect(drive(start(graph, stageOf(), catalog), 0.5).at(-1).y).toBeCloseTo(1, 1);
});

test("each of 5,000 joints finds its body, and one that leads nowhere is named", () => {
  const links = many(5001, (i) => createNode(`n${i}`, { Physics: {}, Joint: { to: `n${i + 1}` } }));
  const { joints, problems } = stageWith(links).level;
  expect(joints.map(({ to }) => to)).toEqual(many(5000, (i) => `n${i + 1}`));
  expect(problems).toEqual([expect.stringContaining('"n5000": its Joint leads to "n5001"')]);
});

test("a level that its last node takes past the triangle limit opens, and is refused when run", () => {
  const mesh = { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], indices: many(3 * 20_000, (i) => i % 3) };
  const stageOfModels = (count) =>
    stageWith(
      many(count, (i) => createNode(`n${i}`, { Model: { filename: "m.glb" } })),
      { assets: { "m.glb": { data: "", mesh } } },
    );
  expect(stageOfModels(100).level.problems).toEqual([]);
  expect(() => start("buggy", stageOfModels(101))).toThrow(/too large to run. "n100".*2,000,000 triangles/);
});
