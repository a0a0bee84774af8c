import type { Block, BlockGraph, BlockNode, Connection } from "../../machine/graph.js";
import { tidy } from "../../machine/snap.js";
import { compose, type Transform } from "../../math/transform.js";

/** Some blocks and the connections among them, apart from any machine. */
export interface BlockGroup {
  nodes: BlockNode[];
  connections: Connection[];
}

export function cutGroup(graph: BlockGraph, ids: Iterable<string>): BlockGroup {
  const inside = new Set(ids);
  const connections = new Set([...inside].flatMap((id) => graph.getConnectionsForBlock(id)));
  return {
    nodes: [...inside].map((id) => graph.getNode(id)!),
    connections: [...connections].filter(({ a, b }) => inside.has(a.blockId) && inside.has(b.blockId)),
  };
}

export function groupOf(blocks: Block[]): BlockGroup {
  return { nodes: blocks.map((block, i) => ({ ...block, id: `new ${i}` })), connections: [] };
}

export function movedBy<Moved extends Block>(block: Moved, move: Transform): Moved {
  return { ...block, transform: tidy(compose(move, block.transform)) };
}

/** The ids of all that is joined to these blocks, crossing only blocks that `crosses` allows. */
export function spread(
  graph: BlockGraph,
  ids: Iterable<string>,
  crosses: (id: string) => boolean = () => true,
): Set<string> {
  const found = new Set(ids);
  const seeds = new Set(found);
  for (const id of found) {
    if (seeds.has(id) || crosses(id))
      for (const { a, b } of graph.getConnectionsForBlock(id)) found.add(a.blockId).add(b.blockId);
  }
  return found;
}
