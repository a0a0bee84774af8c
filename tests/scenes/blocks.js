import { BlockGraph, exampleCatalog, findBestSnap, transform, vec3 } from "../../src/index.js";
import { rotate } from "../../src/math/quat.js";
import { transformPoint } from "../../src/math/transform.js";

export const CUBE = "frame.cube.1";

export function oneBlock(typeId = CUBE, position = vec3()) {
  const graph = new BlockGraph();
  return { graph, root: graph.addNode({ typeId, transform: transform(position) }) };
}

/** A hit in the very middle of an anchor. */
export function hitOn(node, anchorId, catalog = exampleCatalog) {
  const anchor = catalog.get(node.typeId).anchors.find(({ id }) => id === anchorId);
  return {
    blockId: node.id,
    point: transformPoint(node.transform, anchor.position),
    normal: rotate(node.transform.rotation, anchor.normal),
  };
}

/** Adds a block through the public interface alone. */
export function snapTo(graph, node, anchorId, typeId = CUBE, { catalog = exampleCatalog, rotation, ...more } = {}) {
  const hit = hitOn(node, anchorId, catalog);
  const snap = findBestSnap({
    graph,
    catalog,
    candidateTypeId: typeId,
    hit,
    previewTransform: transform(hit.point, rotation),
  });
  if (!snap) throw new Error(`${typeId} does not fit on ${anchorId} of ${node.typeId}`);
  const added = graph.addNode({ typeId, transform: snap.placement, ...more });
  graph.addConnection({
    a: { blockId: node.id, anchorId: snap.target.anchor.id },
    b: { blockId: added.id, anchorId: snap.sourceAnchor.id },
  });
  return added;
}

/** A two-part block as a block pack would write it: a base and an arm, a metre apart along X. */
export function jointBlock(joint, more = {}) {
  const anchor = (id, partId, x, nx) => ({
    id,
    partId,
    position: vec3(x, 0, 0),
    normal: vec3(nx, 0, 0),
    type: "Struct",
  });
  const half = (partId, x) => ({
    kind: "box",
    partId,
    halfExtents: vec3(0.4, 0.2, 0.2),
    transform: transform(vec3(x, 0, 0)),
  });
  return {
    id: "test.joint",
    name: "Joint",
    mass: 4,
    parts: [{ id: "base", rigidBodyKind: "fixed" }, { id: "arm" }],
    colliders: [half("base", -0.5), half("arm", 0.5)],
    anchors: [
      anchor("in", "base", -1, -1),
      anchor("out", "arm", 1, 1),
      { ...anchor("a", "base", 0, 1), type: "joint" },
      { ...anchor("b", "arm", 0, -1), type: "joint" },
    ],
    joint: { partA: "base", partB: "arm", anchorA: "a", anchorB: "b", ...joint },
    ...more,
  };
}
