import { BlockIndex } from "./block-index.js";
import type { BlockCatalog } from "./catalog.js";
import { findMeetings } from "./fit.js";
import type { NewNode } from "./graph-schema.js";
import type { BlockGraph, BlockNode } from "./graph.js";

/** Joins a block that is in the graph to every free anchor that it meets. */
export function joinNeighbours(graph: BlockGraph, catalog: BlockCatalog, node: BlockNode): void {
  for (const { anchorId, other } of findMeetings(
    graph,
    BlockIndex.of(graph, catalog),
    catalog.typeOf(node),
    node.transform,
  )) {
    if (other.blockId === node.id || graph.isAnchorOccupied(node.id, anchorId)) continue;
    graph.addConnection({ a: other, b: { blockId: node.id, anchorId } });
  }
}

/** Adds a block and joins it to its neighbours. */
export function attachBlock(graph: BlockGraph, catalog: BlockCatalog, block: NewNode): BlockNode {
  const node = graph.addNode(block);
  joinNeighbours(graph, catalog, node);
  return node;
}
