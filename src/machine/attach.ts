import { facing } from "../math/quat.js";
import { distance, sub, type Vec3 } from "../math/vec3.js";
import { BlockIndex } from "./block-index.js";
import type { BlockCatalog } from "./catalog.js";
import { findMeetings } from "./fit.js";
import type { NewNode } from "./graph-schema.js";
import type { Block, BlockGraph, BlockNode } from "./graph.js";
import { tidy } from "./snap.js";

/** Joins a block that is in the graph to every free anchor that it meets. */
export function joinNeighbours(
  graph: BlockGraph,
  catalog: BlockCatalog,
  node: BlockNode,
  mayJoin: (blockId: string) => boolean,
): void {
  for (const { anchorId, other } of findMeetings(
    graph,
    BlockIndex.of(graph, catalog),
    catalog.typeOf(node),
    node.transform,
    new Set([node.id]),
  )) {
    if (graph.isAnchorOccupied(node.id, anchorId) || !mayJoin(other.blockId)) continue;
    graph.addConnection({ a: other, b: { blockId: node.id, anchorId } });
  }
}

/** Adds a block and joins it to its neighbours, or to just one of them, as a door to its hinge. */
export function attachBlock(graph: BlockGraph, catalog: BlockCatalog, block: NewNode, onlyTo?: string): BlockNode {
  const node = graph.addNode(block);
  joinNeighbours(graph, catalog, node, (id) => id === (onlyTo ?? id));
  return node;
}

/** A span block, such as a brace, from one point to another. */
export function spanBetween(typeId: string, from: Vec3, to: Vec3): Block {
  return {
    typeId,
    transform: tidy({ position: from, rotation: facing(sub(to, from)) }),
    length: Math.round(distance(from, to) * 1e6) / 1e6,
  };
}
