import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { compileMachinePlan, exampleCatalog } from "../../src/index.js";
import { findOverlap } from "../../src/machine/fit.js";
import { BlockIndex } from "../../src/machine/block-index.js";
import { oneBlock, snapTo } from "../scenes/blocks.js";
import { drive, start } from "../scenes/drive.js";

const clashes = (graph) =>
  graph
    .listNodes()
    .filter((node) =>
      findOverlap(
        BlockIndex.of(graph, exampleCatalog),
        exampleCatalog.typeOf(node),
        node.transform,
        new Set([node.id]),
      ),
    );

test("every piece of bodywork bolts to a cube, as one body with it", () => {
  for (const { id } of exampleCatalog.list().filter(({ category }) => category === "Bodywork")) {
    const { graph } = oneBlock("frame.cube.1");
    snapTo(graph, graph.listNodes()[0], "yp", id);
    expect(clashes(graph), id).toEqual([]);
    expect(compileMachinePlan(graph, exampleCatalog).bodies, id).toHaveLength(1);
  }
});

function car(wheel, arch, seat = "control.seat") {
  const sketch = new Sketch();
  for (const z of [-3, 0, 3]) sketch.put("frame.beam.3", [0, 0, z]);
  sketch.put(seat, [0, 1, 0]);
  sketch.put("body.passenger", [0, 1, -1], { front: "zn" });
  for (const z of [-3, 3]) for (const typeId of [wheel, arch]) sketch.pair(typeId, [1, 0, z]);
  return sketch.graph;
}

test.each([
  ["wheel.steering.small", "body.arch"],
  ["wheel.steering", "body.arch"],
  ["wheel.road.steering", "body.arch"],
  ["wheel.steering.large", "body.arch.large"],
])("%s fits in %s, on both sides", (wheel, arch) => {
  const graph = car(wheel, arch);
  expect(clashes(graph)).toEqual([]);
  expect(compileMachinePlan(graph, exampleCatalog).bodies).toHaveLength(1);
});

test("a cockpit drives the way that it faces, whichever way a passenger sits", () => {
  const graph = car("wheel.steering", "body.arch", "control.cockpit");
  expect(compileMachinePlan(graph, exampleCatalog).diagnostics).toEqual([]);
  expect(drive(start(graph), 3, { throttle: 1 }).at(-1).velocity.z).toBeGreaterThan(10);
});

test("bodywork, tools, machinery and logic can each be found by a purpose", () => {
  const types = exampleCatalog.list().filter(({ category }) => /Bodywork|Tools|Machinery|Logic/.test(category));
  expect(types.flatMap(({ id, purposes }) => (purposes?.length ? [] : id))).toEqual([]);
});

test("guns that stand side by side join each other", () => {
  const sketch = new Sketch();
  ["tool.gun", "tool.rocket", "tool.gun"].forEach((typeId, x) => sketch.put(typeId, [x, 0, 0]));
  expect(compileMachinePlan(sketch.graph, exampleCatalog).bodies).toHaveLength(1);
});
