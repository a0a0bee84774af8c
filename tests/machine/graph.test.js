import { expect, test } from "vitest";
import { buildPreset, PRESETS } from "../../src/content/presets.js";
import { BlockCatalog, BlockGraph, exampleCatalog, findBestSnap, transform, vec3 } from "../../src/index.js";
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

test("the constructor reads JSON, and refuses what is not a graph", () => {
  const json = { ...buildPreset("buggy").toJSON(), metadata: { author: "me" } };
  expect(new BlockGraph(json).toJSON()).toEqual(json);
  for (const bad of [null, {}, JSON.stringify(json), { nodes: [{}] }])
    expect(() => new BlockGraph(bad)).toThrow(/^Machine/);
  expect(() => BlockGraph.fromJSON()).toThrow("Machine is missing");
});

test("a clone is equal, and is edited apart", () => {
  const graph = buildPreset("buggy");
  const before = JSON.stringify(graph);
  const clone = graph.clone();
  expect(JSON.stringify(clone)).toBe(before);
  const [first, second] = clone.listNodes();
  clone.removeNode(first.id);
  clone.updateNodeTransform(second.id, transform(vec3(9, 9, 9)));
  expect(JSON.stringify(graph)).toBe(before);
});

test("a moved block keeps its connections, and snapping finds it in its new place", () => {
  const { graph, root } = oneBlock();
  const other = snapTo(graph, root, "xp");
  graph.updateNodeTransform(other.id, transform(vec3(0, 1, 0)));
  expect(graph.getNode(other.id).transform.position).toEqual(vec3(0, 1, 0));
  expect(graph.listConnections()).toHaveLength(1);
  const hit = { blockId: root.id, point: vec3(0, 0.5, 0), normal: vec3(0, 1, 0) };
  expect(findBestSnap({ graph, catalog: exampleCatalog, candidateTypeId: CUBE, hit })).toBeNull();
  expect(() => graph.updateNodeTransform("ghost", transform())).toThrow('no block "ghost"');
  expect(() => graph.updateNodeTransform(root.id, transform(vec3(NaN)))).toThrow(/position.x must be/);
  expect(() => graph.updateNodeTransform(root.id, vec3(1, 2, 3))).toThrow(/position or a rotation/);
});

test("a connection is found by its id, by either anchor and by either block", () => {
  const { graph, root } = oneBlock();
  const other = snapTo(graph, root, "xp");
  const [connection] = graph.listConnections();
  expect(graph.getConnection(connection.id)).toBe(connection);
  for (const end of [connection.a, connection.b]) expect(graph.getConnectionForAnchor(end)).toBe(connection);
  for (const { id } of [root, other]) expect(graph.getConnectionsForBlock(id)).toEqual([connection]);
  expect(graph.getConnection("ghost")).toBeUndefined();
  expect(graph.getConnectionForAnchor({ blockId: root.id, anchorId: "yp" })).toBeUndefined();
  expect(graph.getConnectionsForBlock("ghost")).toEqual([]);
  expect(() => graph.getConnectionForAnchor(root.id, "xp")).toThrow(/Anchor must be Object/);
});

test("a snap's connection joins the next block that is added, and asking changes nothing", () => {
  const { graph, root } = oneBlock();
  const hit = { blockId: root.id, point: vec3(0, 0.5, 0), normal: vec3(0, 1, 0) };
  const ask = () => findBestSnap({ graph, catalog: exampleCatalog, candidateTypeId: CUBE, hit });
  const snap = ask();
  expect(ask().connection).toEqual(snap.connection);
  const added = graph.addNode({ typeId: CUBE, transform: snap.placement });
  expect(graph.addConnection(snap.connection)).toMatchObject({
    a: { blockId: root.id, anchorId: "yp" },
    b: { blockId: added.id, anchorId: "yn" },
  });
});

test.each(PRESETS.map(({ id }) => id))("the %s is valid against the game's catalog", (id) => {
  expect(buildPreset(id).validateAgainstCatalog(exampleCatalog)).toEqual({ ok: true, errors: [] });
});

test("validation names unknown types, unknown anchors and anchors that cannot mate", () => {
  const cube = exampleCatalog.get(CUBE);
  const odd = { ...cube, id: "odd", anchors: cube.anchors.map((anchor) => ({ ...anchor, type: "pipe" })) };
  const catalog = new BlockCatalog().registerMany([cube, odd]);
  const graph = new BlockGraph({
    nodes: [CUBE, "odd", "lost"].map((typeId, i) => ({ id: `n${i}`, typeId, transform: {} })),
    connections: [
      { id: "c1", a: { blockId: "n0", anchorId: "top" }, b: { blockId: "n2", anchorId: "yn" } },
      { id: "c2", a: { blockId: "n0", anchorId: "xp" }, b: { blockId: "n1", anchorId: "xn" } },
    ],
  });
  expect(graph.validateAgainstCatalog(catalog)).toEqual({
    ok: false,
    errors: [
      expect.stringContaining('unknown type "lost"'),
      expect.stringContaining('anchor "top"'),
      expect.stringMatching(/"c2" joins anchors that cannot mate.*"pipe"/),
    ],
  });
  expect(() => graph.validateAgainstCatalog([cube])).toThrow("must be a BlockCatalog");
});
