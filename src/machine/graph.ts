import { InputError, parse, transformSchema } from "../checks/validate.js";
import type { Transform } from "../math/transform.js";
import type { BlockCatalog } from "./catalog.js";
import {
  anchorRefSchema,
  connectionSchema,
  graphSchema,
  nodeSchema,
  type AnchorRef,
  type CheckedNode,
  type NewConnection,
  type NewNode,
} from "./graph-schema.js";
import { findMisfits } from "./misfits.js";

/** A placed block. It never changes: an edit replaces it. */
export type BlockNode = Readonly<CheckedNode & { id: string }>;
/** A block that may not be in a graph yet. */
export type Block = Omit<BlockNode, "id">;
export type Connection = Readonly<NewConnection & { id: string }>;

export interface GraphJSON {
  version: 1;
  nodes: BlockNode[];
  connections: Connection[];
  metadata?: Record<string, unknown>;
}

/** One step of an edit. A replaced block is both removed and added. */
export type GraphChange =
  | { of: "block"; removed?: BlockNode; added?: BlockNode }
  | { of: "connection"; removed?: Connection; added?: Connection };

type Watcher = (change: GraphChange) => void;

/** Entries by id, listed in the order that their ids first appeared, so an undone removal puts one back in its place. */
class Ledger<T extends { id: string }> {
  readonly entries = new Map<string, T>();
  private readonly ranks = new Map<string, number>();
  private shuffled = false;
  private counter = 1;

  constructor(private readonly prefix: string) {}

  /** What `freshId` will give next. */
  get nextId(): string {
    while (this.ranks.has(this.prefix + this.counter)) this.counter++;
    return this.prefix + this.counter;
  }

  freshId(): string {
    const id = this.nextId;
    this.counter++;
    return id;
  }

  set(entry: T): void {
    if (!this.ranks.has(entry.id)) this.ranks.set(entry.id, this.ranks.size);
    else if (!this.entries.has(entry.id)) this.shuffled = true;
    this.entries.set(entry.id, entry);
  }

  list(): T[] {
    const list = [...this.entries.values()];
    if (this.shuffled) {
      list.sort((a, b) => this.ranks.get(a.id)! - this.ranks.get(b.id)!);
      this.entries.clear();
      for (const entry of list) this.entries.set(entry.id, entry);
      this.shuffled = false;
    }
    return list;
  }
}

/** A machine as the player made it: blocks, joined at anchors. */
export class BlockGraph {
  private readonly nodes = new Ledger<BlockNode>("b");
  private readonly connections = new Ledger<Connection>("c");
  /** Block id, then anchor id. */
  private readonly occupied = new Map<string, Map<string, Connection>>();
  private readonly watchers = new Set<Watcher>();
  private metadata?: Record<string, unknown>;

  /** An empty graph, or the one that `json` describes. */
  constructor(json?: unknown) {
    if (json !== undefined) this.read(json);
  }

  /** Throws an error that names the place when the data is not a whole, consistent graph. */
  static fromJSON(json: unknown): BlockGraph {
    const graph = new BlockGraph();
    graph.read(json);
    return graph;
  }

  clone(): BlockGraph {
    return new BlockGraph(this.toJSON());
  }

  toJSON(): GraphJSON {
    const { metadata } = this;
    return { version: 1, nodes: this.listNodes(), connections: this.listConnections(), ...(metadata && { metadata }) };
  }

  addNode(node: NewNode): BlockNode {
    const { id = this.nodes.freshId(), ...rest } = parse(nodeSchema, node, "Block");
    return this.insertNode({ id, ...rest });
  }

  addConnection(connection: NewConnection): Connection {
    const { id = this.connections.freshId(), ...rest } = parse(connectionSchema, connection, "Connection");
    return this.insertConnection({ id, ...rest });
  }

  getNode(id: string): BlockNode | undefined {
    return this.nodes.entries.get(id);
  }

  /** Moves one block. Its connections stay, and the blocks that they lead to do not move. */
  updateNodeTransform(id: string, transform: Transform): BlockNode {
    const node = this.getNode(id);
    if (!node) throw new InputError(`The machine has no block "${id}"`);
    // Both have defaults, so a bare position would put the block at the origin.
    if (!transform?.position && !transform?.rotation)
      throw new InputError(`The transform of block "${id}" must have a position or a rotation`);
    const moved = { ...node, transform: parse(transformSchema, transform, `The transform of block "${id}"`) };
    this.replaceNode(moved);
    return moved;
  }

  getConnection(id: string): Connection | undefined {
    return this.connections.entries.get(id);
  }

  getConnectionForAnchor(anchor: AnchorRef): Connection | undefined {
    const { blockId, anchorId } = parse(anchorRefSchema, anchor, "Anchor");
    return this.occupied.get(blockId)?.get(anchorId);
  }

  getConnectionsForBlock(id: string): Connection[] {
    return [...this.occupiedAnchorsOf(id).values()];
  }

  /** Whether the catalog has every block type and anchor that is used, and joined anchors can mate. */
  validateAgainstCatalog(catalog: BlockCatalog): { ok: boolean; errors: string[] } {
    const errors = findMisfits(this.listNodes(), this.listConnections(), catalog);
    return { ok: errors.length === 0, errors };
  }

  /** Removes a block and its connections. */
  removeNode(id: string): void {
    const node = this.getNode(id);
    if (!node) return;
    for (const connection of this.getConnectionsForBlock(id)) this.removeConnection(connection.id);
    this.nodes.entries.delete(id);
    this.occupied.delete(id);
    this.announce({ of: "block", removed: node });
  }

  removeConnection(id: string): void {
    const connection = this.connections.entries.get(id);
    if (!connection) return;
    this.connections.entries.delete(id);
    for (const end of [connection.a, connection.b]) this.occupied.get(end.blockId)?.delete(end.anchorId);
    this.announce({ of: "connection", removed: connection });
  }

  listNodes(): BlockNode[] {
    return this.nodes.list();
  }

  listConnections(): Connection[] {
    return this.connections.list();
  }

  isAnchorOccupied(anchor: AnchorRef): boolean;
  isAnchorOccupied(blockId: string, anchorId: string): boolean;
  isAnchorOccupied(anchor: AnchorRef | string, anchorId = ""): boolean {
    if (typeof anchor !== "string") return this.isAnchorOccupied(anchor.blockId, anchor.anchorId);
    return this.occupied.get(anchor)?.has(anchorId) ?? false;
  }

  /** @internal */
  get size(): number {
    return this.nodes.entries.size;
  }

  /** @internal By anchor id. */
  occupiedAnchorsOf(blockId: string): ReadonlyMap<string, Connection> {
    return this.occupied.get(blockId) ?? new Map();
  }

  /** @internal The id that the next block will get, if it brings none. */
  get nextNodeId(): string {
    return this.nodes.nextId;
  }

  /** @internal Swaps in a changed copy of a block; its connections stay. */
  replaceNode(node: BlockNode): void {
    const previous = this.getNode(node.id);
    this.nodes.set(node);
    this.announce({ of: "block", removed: previous, added: node });
  }

  /** @internal Reports each change. Returns the way to stop. */
  watch(watcher: Watcher): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** @internal Adds a block that is already checked. */
  insertNode(node: BlockNode): BlockNode {
    if (this.getNode(node.id)) throw new InputError(`Two blocks have the id "${node.id}"`);
    this.occupied.set(node.id, new Map());
    this.replaceNode(node);
    return node;
  }

  /** @internal Adds a connection that is already checked. */
  insertConnection(connection: Connection): Connection {
    const { id, a, b } = connection;
    if (this.connections.entries.has(id)) throw new InputError(`Two connections have the id "${id}"`);
    if (a.blockId === b.blockId) throw new InputError(`Connection "${id}" joins block "${a.blockId}" to itself`);
    for (const end of [a, b]) {
      if (!this.getNode(end.blockId))
        throw new InputError(`Connection "${id}" leads to the missing block "${end.blockId}"`);
      if (this.isAnchorOccupied(end)) {
        throw new InputError(
          `Connection "${id}" needs anchor "${end.anchorId}" of block "${end.blockId}", which is already occupied`,
        );
      }
    }
    this.connections.set(connection);
    for (const end of [a, b]) this.occupied.get(end.blockId)!.set(end.anchorId, connection);
    this.announce({ of: "connection", added: connection });
    return connection;
  }

  private read(json: unknown): void {
    const data = parse(graphSchema, json, "Machine");
    this.metadata = data.metadata;
    data.nodes.forEach((node, i) => {
      if (node.id === undefined) throw new InputError(`Machine: nodes[${i}].id is missing`);
      this.insertNode(node as BlockNode);
    });
    const taken = new Set(data.connections.map(({ id }) => id));
    for (const connection of data.connections) {
      let { id } = connection;
      if (id === undefined) while (taken.has((id = this.connections.freshId())));
      this.insertConnection({ id, ...connection } as Connection);
    }
  }

  private announce(change: GraphChange): void {
    for (const watcher of this.watchers) watcher(change);
  }
}
