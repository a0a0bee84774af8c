import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { BlockCatalog, vec3 } from "../../src/index.js";
import { CUBE, oneBlock } from "../scenes/blocks.js";
import { drive, own, stageOf, start } from "../scenes/drive.js";

const sea = () => stageOf("flat", { landscape: { elevation: () => -20, waterLevel: 0 } });
const settle = (sim) => drive(sim, 20).at(-1);

function lone(collider, mass) {
  return start(
    oneBlock("a").graph,
    sea(),
    new BlockCatalog().registerMany([{ id: "a", name: "A", mass, colliders: [collider], anchors: [] }]),
  );
}

function raft(side) {
  const sketch = new Sketch();
  for (let i = 0; i < side * side; i++) sketch.put(CUBE, [i % side, 0, Math.floor(i / side)]);
  return sketch;
}

test.each([0.1, 0.4, 0.8])("a slab of %f times water's density floats at that share of its height", (density) => {
  const { y } = settle(lone({ kind: "box", halfExtents: vec3(2, 0.5, 3) }, 24_000 * density));
  expect(Math.abs((0.5 - y) / density - 1)).toBeLessThan(0.05);
});

test("a ball floats at the depth whose cap displaces its weight", () => {
  const draught = 0.6;
  const { y } = settle(lone({ kind: "sphere", radius: 1 }, (1000 * Math.PI * draught ** 2 * (3 - draught)) / 3));
  expect(Math.abs((1 - y) / draught - 1)).toBeLessThan(0.05);
});

test.each([3, 30])("a raft of %i cubes a side floats level at Archimedes' draught", (side) => {
  const { y, up } = settle(start(raft(side).graph, sea()));
  expect(Math.abs((0.5 - y) / 0.05 - 1)).toBeLessThan(0.05);
  expect(up.y).toBeGreaterThan(0.99999);
});

test("a lopsided raft lists toward its load", () => {
  const sketch = raft(3);
  for (const y of [1, 2, 3]) for (const z of [0, 1, 2]) sketch.put(CUBE, [2, y, z]);
  const { up } = settle(start(sketch.graph, sea()));
  expect(up.x).toBeGreaterThan(0.04);
  expect(up.y).toBeGreaterThan(0.9);
});

test("water drags a moving body to a stop, and a dense one sinks", () => {
  const sim = lone({ kind: "box", halfExtents: vec3(1, 0.5, 1) }, 12_000);
  own(sim).chassis.rigid.setLinvel(vec3(10, 0, 0), true);
  const { y, speed } = settle(sim);
  expect(y).toBeLessThan(-18.9);
  expect(speed).toBeLessThan(0.05);
});
