import { expect, test } from "vitest";
import { BlockCatalog, exampleCatalog as catalog, findBestSnap, transform, vec3 } from "../../src/index.js";
import { attachBlock } from "../../src/machine/attach.js";
import { fromAxisAngle, likeness, rotate } from "../../src/math/quat.js";
import { transformPoint } from "../../src/math/transform.js";
import { distance, dot, UNIT } from "../../src/math/vec3.js";
import { CUBE, hitOn, oneBlock, snapTo } from "../scenes/blocks.js";

const snap = (graph, hit, more) => findBestSnap({ graph, catalog, candidateTypeId: CUBE, hit, ...more });

test("a cube goes flush on the face that was hit, with or without a normal", () => {
  const { graph, root } = oneBlock();
  for (const normal of [UNIT.x, undefined]) {
    const found = snap(graph, { blockId: root.id, point: vec3(0.5, 0.4, -0.3), normal });
    expect(found.placement).toEqual(transform(vec3(1, 0, 0)));
    expect([found.target.blockId, found.target.anchor.id, found.sourceAnchor.id]).toEqual([root.id, "xp", "xn"]);
  }
});

test("every block mates face to face with every face of a cube", () => {
  const { graph, root } = oneBlock();
  for (const type of catalog.list()) {
    for (const { id } of catalog.get(CUBE).anchors) {
      const hit = hitOn(root, id);
      const found = snap(graph, hit, { candidateTypeId: type.id });
      expect(found, `${type.id} on ${id}`).not.toBeNull();
      expect(distance(transformPoint(found.placement, found.sourceAnchor.position), hit.point)).toBeLessThan(1e-5);
      expect(dot(rotate(found.placement.rotation, found.sourceAnchor.normal), hit.normal)).toBeCloseTo(-1, 9);
    }
  }
});

test("an occupied anchor, a far hit and a missing block give no snap", () => {
  const { graph, root } = oneBlock();
  snapTo(graph, root, "xp");
  expect(snap(graph, hitOn(root, "xp"))).toBeNull();
  expect(snap(graph, { blockId: root.id, point: vec3(9, 9, 9) })).toBeNull();
  expect(snap(graph, { blockId: "gone", point: vec3() })).toBeNull();
});

test("the rotation is the step nearest to the preview", () => {
  const { graph, root } = oneBlock();
  const previewTransform = transform(vec3(), fromAxisAngle(UNIT.y, 1.2));
  const { placement } = snap(graph, hitOn(root, "yp"), { candidateTypeId: "frame.wedge.1", previewTransform });
  expect(likeness(placement.rotation, fromAxisAngle(UNIT.y, Math.PI / 2))).toBeCloseTo(1, 12);
});

test("types must match ignoring case, polarities must not be alike, and an anchor's own step is used", () => {
  const block = (id, type, polarity) => ({
    id,
    name: id,
    colliders: [{ kind: "sphere", radius: 0.5 }],
    anchors: [{ id: "p", type, polarity, position: vec3(0, 0, 0.5), normal: UNIT.z, rotationSnapStepDeg: 15 }],
  });
  const own = new BlockCatalog().registerMany([
    block("plug", "pin", "positive"),
    block("socket", "PIN", "negative"),
    block("other", "peg", "negative"),
  ]);
  const { graph, root } = oneBlock("plug");
  const previewTransform = transform(vec3(), fromAxisAngle(vec3(Math.sin(0.14), Math.cos(0.14), 0), Math.PI));
  const on = (candidateTypeId) =>
    snap(graph, hitOn(root, "p", own), { catalog: own, candidateTypeId, previewTransform });
  expect([on("plug"), on("other")]).toEqual([null, null]);
  expect(Math.acos(rotate(on("socket").placement.rotation, UNIT.y).y)).toBeCloseTo(Math.PI / 12, 6);
});

test("a block that would overlap is refused, and fits once the other is gone", () => {
  const { graph, root } = oneBlock();
  const next = snapTo(graph, root, "zp");
  const wheel = snapTo(graph, root, "xp", "wheel.powered");
  const second = () => snap(graph, hitOn(next, "xp"), { candidateTypeId: "wheel.powered" });
  expect(second()).toBeNull();
  graph.removeNode(wheel.id);
  expect(second()).not.toBeNull();
});

test("a placed block joins every anchor that it meets, so a frame closes into a loop", () => {
  const { graph } = oneBlock();
  for (const position of [vec3(1, 0, 0), vec3(1, 0, 1), vec3(0, 0, 1)])
    attachBlock(graph, catalog, { typeId: CUBE, transform: transform(position) });
  expect(graph.listConnections()).toHaveLength(4);
});
