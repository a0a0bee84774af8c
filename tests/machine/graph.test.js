import { expect, test } from "vitest";
import { buildPreset } from "../../src/content/presets.js";
import { BlockGraph, transform, vec3 } from "../../src/index.js";
import { CUBE, oneBlock, snapTo } from "../scenes/blocks.js";

test("a graph comes back from JSON exactly", () => {
  const text = JSON.stringify(buildPreset("buggy"));
  expect(JSON.stringify(BlockGraph.fromJSON(JSON.parse(text)))).toBe(text);
});

test("removing a block frees the anchors that it held", () => {
  const { graph, root } = oneBlock();
  const added = snapTo(graph, root, "xp");
  expect(graph.isAnchorOccupied({ blockId: root.id, anchorId: "xp" })).toBe(true);
  graph.removeNode(added.id);
  expect(graph.isAnchorOccupied(root.id, "xp")).toBe(false);
  expect(graph.listConnections()).toEqual([]);
});

test("a made-up id never clashes with one that was given", () => {
  const graph = new BlockGraph();
  graph.addNode({ id: "b1", typeId: CUBE, transform: transform() });
  expect(graph.addNode({ typeId: CUBE, transform: transform() }).id).toBe("b2");
});

test("faults are refused with their cause", () => {
  const { graph, root } = oneBlock();
  const other = snapTo(graph, root, "xp");
  const join = (a, anchorId, b) => () =>
    graph.addConnection({ a: { blockId: a, anchorId }, b: { blockId: b, anchorId: "yp" } });
  expect(join(root.id, "xp", other.id)).toThrow(/already occupied/);
  expect(join(root.id, "xn", "ghost")).toThrow(/missing block "ghost"/);
  expect(join(root.id, "xn", root.id)).toThrow(/to itself/);
  expect(() => graph.addNode({ id: root.id, typeId: CUBE, transform: transform() })).toThrow(/Two blocks have the id/);
  expect(() => graph.addNode({ typeId: CUBE, transform: transform(vec3(NaN)) })).toThrow(/position.x must be/);
  expect(graph.listNodes()).toHaveLength(2);
});
