import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { compileMachinePlan, exampleCatalog, transform, vec3 } from "../../src/index.js";
import { massOf } from "../../src/machine/plan.js";
import { CUBE, oneBlock, snapTo } from "../scenes/blocks.js";

const compile = (graph) => compileMachinePlan(graph, exampleCatalog);

test("rigidly joined blocks become one body at their centre of mass, and keep their identities", () => {
  const { graph, root } = oneBlock();
  const ids = [root.id, snapTo(graph, root, "xp").id, snapTo(graph, root, "yp").id];
  const { bodies, joints, mounts, diagnostics } = compile(graph);
  expect([bodies.length, joints.length, mounts.length, diagnostics.length]).toEqual([1, 0, 3, 0]);
  expect(massOf(bodies[0])).toBe(150);
  expect(bodies[0].origin.position.x).toBeCloseTo(1 / 3, 12);
  expect(bodies[0].colliders.map(({ blockId }) => blockId)).toEqual(ids);
});

test("a hinge splits the machine in two", () => {
  const { graph, root } = oneBlock();
  snapTo(graph, snapTo(graph, root, "yp", "joint.hinge.small"), "rotor");
  const { bodies, joints } = compile(graph);
  expect(bodies.map(massOf)).toEqual([70, 70]);
  expect(joints).toMatchObject([{ kind: "revolute", bodyAId: bodies[0].id, bodyBId: bodies[1].id }]);
});

test("a braced hinge is reported and left rigid", () => {
  const sketch = new Sketch();
  const hinge = sketch.put("joint.hinge.small", [0, 1, 0]);
  for (const [x, y] of [
    [0, 0],
    [1, 0],
    [1, 1],
    [1, 2],
    [0, 2],
  ])
    sketch.put(CUBE, [x, y, 0]);
  const { bodies, joints, diagnostics } = compile(sketch.graph);
  expect([bodies.length, joints.length]).toEqual([1, 0]);
  expect(diagnostics).toMatchObject([{ code: "braced-joint", blockIds: [hinge] }]);
});

test("the piece without the seat is the loose one", () => {
  const { graph, root } = oneBlock("frame.beam.5");
  graph.addNode({ typeId: "control.seat", transform: transform(vec3(9, 0, 0)) });
  expect(compile(graph).diagnostics).toMatchObject([{ code: "loose-piece", blockIds: [root.id] }]);
});

test("unknown block types and anchors are errors that name them", () => {
  const { graph, root } = oneBlock();
  const other = graph.addNode({ typeId: CUBE, transform: transform(vec3(1, 0, 0)) });
  graph.addNode({ typeId: "warp.drive", transform: transform() });
  graph.addConnection({ a: { blockId: root.id, anchorId: "elbow" }, b: { blockId: other.id, anchorId: "xn" } });
  const errors = compile(graph).diagnostics.filter(({ level }) => level === "error");
  expect(errors.map(({ message }) => message).join()).toMatch(/warp\.drive.*elbow/);
});

test("wheels that roll across the seat's gaze are reported", () => {
  const { graph, root } = oneBlock("control.seat");
  snapTo(graph, root, "zp", "wheel.powered");
  expect(compile(graph).diagnostics).toMatchObject([{ code: "sideways-wheels" }]);
});
