// Every change that the tools make to a machine. Each is one undoable command, and each keeps the mirror.
import { LIMITS } from "../../files/limits.js";
import { joinNeighbours } from "../../machine/attach.js";
import { blockBounds } from "../../machine/block-index.js";
import { blocksOverlap, findOverlap } from "../../machine/fit.js";
import type { PaintFinish } from "../../machine/graph-schema.js";
import type { Block, BlockNode } from "../../machine/graph.js";
import { boundsOverlap } from "../../math/bounds.js";
import { toTriple } from "../../math/vec3.js";
import type { BlockGroup } from "./block-group.js";
import type { Design } from "./design.js";
import type { Mirror } from "./mirror.js";

export interface EditTarget {
  design: Design;
  mirror?: Mirror;
}

/** A change that has been worked out and not yet made. */
export interface Proposal {
  /** What to show as ghosts. */
  blocks: Block[];
  refusal?: string;
  /** Makes the change, and returns the ids of the blocks that it added or moved. */
  commit(): string[];
}

const UNEVEN = "It would lie unevenly across the mirror";

function findRefusal({ design }: EditTarget, blocks: Block[], ignored?: ReadonlySet<string>): string | undefined {
  for (const block of blocks) {
    if (toTriple(block.transform.position).some((metres) => Math.abs(metres) > LIMITS.coordinate))
      return "That is too far from the pad";
    const other = findOverlap(design.index, design.catalog.typeOf(block), block.transform, ignored);
    if (other) return `No room: it would run into the ${other.type.name.toLowerCase()}`;
  }
  return undefined;
}

/** Returns a test of whether a block runs into any of these. */
function crowdOf({ design: { catalog } }: EditTarget, blocks: Block[]): (block: Block) => Block | undefined {
  const crowd = blocks.map((block) => ({ block, bounds: blockBounds(catalog.typeOf(block), block.transform) }));
  return (block) => {
    const type = catalog.typeOf(block);
    const bounds = blockBounds(type, block.transform);
    return crowd.find(
      (other) =>
        boundsOverlap(other.bounds, bounds, 1e-3) &&
        blocksOverlap(type, block.transform, catalog.typeOf(other.block), other.block.transform),
    )?.block;
  };
}

/** Adds a group with new ids. Wires inside it follow; those that lead out of it stay if their source is in this machine. */
function insert({ graph }: Design, { nodes, connections }: BlockGroup): BlockNode[] {
  const added = new Map(nodes.map((node) => [node.id, graph.addNode({ ...node, id: undefined })]));
  for (const node of added.values()) {
    if (!node.controls) continue;
    const controls = Object.entries(node.controls).map(([name, choice]) => [
      name,
      choice.wire && added.has(choice.wire) ? { ...choice, wire: added.get(choice.wire)!.id } : choice,
    ]);
    graph.replaceNode({ ...node, controls: Object.fromEntries(controls) });
  }
  for (const { a, b } of connections) {
    const [from, to] = [a, b].map(({ blockId, anchorId }) => ({ blockId: added.get(blockId)!.id, anchorId }));
    graph.addConnection({ a: from, b: to });
  }
  return [...added.values()];
}

/** `onlyTo` is the one block that the group may join; otherwise it joins every anchor that it meets. */
export function proposeAdding(target: EditTarget, label: string, group: BlockGroup, onlyTo?: string): Proposal {
  const { design, mirror } = target;
  const { graph, catalog, index } = design;
  let refusal = findRefusal(target, group.nodes);
  let images: BlockNode[] = [];
  if (mirror) {
    const inPiece = crowdOf(target, group.nodes);
    for (const node of group.nodes) {
      const image = { ...mirror.imageOf(node), id: node.id };
      const blocker = mirror.straddles(node) ? node : inPiece(image);
      // A block needs no image where it is its own, or where the group has one for it already.
      if (!blocker) images.push(image);
      else if (blocker === node ? !mirror.isBalanced(node) : !mirror.isImage(blocker, node)) refusal ??= UNEVEN;
    }
    // A brace may be laid where its image is already.
    const isDoubled = (image: Block): boolean => !!mirror.twinOf(mirror.imageOf(image)) && !mirror.twinOf(image);
    // On a machine that is not alike on both sides, an image may have no room or nothing to hold it.
    const isHeld = (blocks: Block[]): boolean =>
      blocks.some((block) => index.near(blockBounds(catalog.typeOf(block), block.transform)).length > 0);
    const held = images.length < group.nodes.length || isHeld(images) || !isHeld(group.nodes);
    images =
      !held || findRefusal(target, images)
        ? []
        : images.filter((image) => catalog.typeOf(image).form !== "span" || !isDoubled(image));
  }

  const commit = (): string[] =>
    design.edit(label, () => {
      const own = insert(design, group);
      const mirrored = insert(design, { nodes: images, connections: [] });
      // A group keeps the joins that it came with, and makes no new ones within itself.
      const inside = group.connections.length > 0 ? new Set(own.map(({ id }) => id)) : undefined;
      const twinOfOnly = onlyTo && (mirror?.twinOf(graph.getNode(onlyTo)!)?.id ?? onlyTo);
      for (const node of own) joinNeighbours(graph, catalog, node, (id) => !inside?.has(id) && id === (onlyTo ?? id));
      for (const node of mirrored) joinNeighbours(graph, catalog, node, (id) => id === (twinOfOnly ?? id));
      return [...own, ...mirrored].map(({ id }) => id);
    });
  return { blocks: [...group.nodes, ...images], refusal, commit };
}

/** Puts blocks in new places or shapes. They leave what they were joined to, and join what they now meet. */
export function proposeChanging(target: EditTarget, label: string, changed: BlockNode[]): Proposal {
  const { design, mirror } = target;
  const { graph, catalog } = design;
  const own = new Set(changed.map(({ id }) => id));
  const twins: BlockNode[] = [];
  let refusal: string | undefined;
  for (const node of mirror ? changed : []) {
    const before = graph.getNode(node.id)!;
    const twin = mirror!.twinOf(before);
    const { transform, corners } = mirror!.imageOf(node);
    if (twin && !own.has(twin.id)) twins.push({ ...twin, transform, ...(corners && { corners }) });
    else if (
      twin
        ? !mirror!.isImage(
            changed.find(({ id }) => id === twin.id)!,
            node,
          )
        : mirror!.straddles(before) && !mirror!.isBalanced(node)
    )
      refusal = UNEVEN;
  }
  const all = [...changed, ...twins];
  refusal ??=
    findRefusal(target, all, new Set(all.map(({ id }) => id))) ??
    (twins.length > 0 && twins.some(crowdOf(target, changed)) ? UNEVEN : undefined);

  const commit = (): string[] =>
    design.edit(label, () => {
      const groups = [changed, twins].map((nodes) => ({ nodes, ids: new Set(nodes.map(({ id }) => id)) }));
      for (const { nodes, ids } of groups) {
        for (const node of nodes) {
          for (const { id, a, b } of graph.getConnectionsForBlock(node.id))
            if (!ids.has(a.blockId) || !ids.has(b.blockId)) graph.removeConnection(id);
          graph.replaceNode(node);
        }
      }
      for (const { nodes, ids } of groups)
        for (const node of nodes) joinNeighbours(graph, catalog, node, (id) => !ids.has(id));
      return all.map(({ id }) => id);
    });
  return { blocks: all, refusal, commit };
}

export function removeBlocks({ design, mirror }: EditTarget, ids: Iterable<string>): void {
  const all = mirror?.withTwins(ids) ?? [...ids];
  design.edit("Delete", () => all.forEach((id) => design.graph.removeNode(id)));
}

/** Changes what blocks carry, such as paint or settings, and not where they are. */
export function reviseBlocks(
  { design, mirror }: EditTarget,
  label: string,
  ids: Iterable<string>,
  revise: (node: BlockNode) => BlockNode,
): void {
  const all = mirror?.withTwins(ids) ?? [...ids];
  design.edit(label, () => {
    for (const id of all) {
      const node = design.graph.getNode(id)!;
      const revised = revise(node);
      if (JSON.stringify(revised) !== JSON.stringify(node)) design.graph.replaceNode(revised);
    }
  });
}

/** With no finish, the blocks show their sockets again. */
export function paintBlocks(target: EditTarget, ids: Iterable<string>, paint: string, finish?: PaintFinish): void {
  reviseBlocks(target, "Paint", ids, (node) => {
    const painted = { ...node, paint, finish };
    if (!finish) delete painted.finish;
    return painted;
  });
}

/** Changes one setting of blocks. Only one seat drives, so choosing one takes the choice from the rest, twins included. */
export function changeSetting(
  target: EditTarget,
  label: string,
  ids: string[],
  name: string,
  value: number | boolean | string,
): void {
  const { design } = target;
  const setTo = (node: BlockNode, own: typeof value): BlockNode => ({
    ...node,
    settings: { ...node.settings, [name]: own },
  });
  const isSeat = ({ typeId }: BlockNode): boolean =>
    design.catalog.get(typeId).behaviors.some(({ kind }) => kind === "seat");
  const chosen = name === "driver" && value === true ? ids.find((id) => isSeat(design.graph.getNode(id)!)) : undefined;
  if (chosen === undefined) return reviseBlocks(target, label, ids, (node) => setTo(node, value));
  const rivals = design.graph.listNodes().filter((node) => node.settings?.driver === true && isSeat(node));
  reviseBlocks({ design }, label, [...rivals.map(({ id }) => id), chosen], (node) => setTo(node, node.id === chosen));
}
