import { boundsOverlap, growBounds, unionOf, type Bounds } from "../math/bounds.js";
import { fileUnder } from "../math/group.js";
import { compose, IDENTITY, transformPoint, type Transform } from "../math/transform.js";
import { AXES, type Vec3 } from "../math/vec3.js";
import type { BlockType } from "./block-type.js";
import type { BlockCatalog } from "./catalog.js";
import type { BlockGraph, BlockNode } from "./graph.js";
import { boundsOf } from "./shape.js";

export interface IndexedBlock {
  node: BlockNode;
  type: BlockType;
  bounds: Bounds;
}

interface FiledBlock extends IndexedBlock {
  /** The last search that came across it. A block lies in several cells, and is to be found once. */
  seenIn: number;
  /** Its bounds with its anchors, which may stand clear of its colliders. */
  reach: Bounds;
}

/** m. Twice the common block, so that most blocks lie in few cells and most cells hold few blocks. */
const CELL_SIZE = 2;
/** A box that covers more cells than this is cheaper to check one block at a time. */
const MAX_CELLS = 512;
/** m. Blocks this near count as neighbours, so that those which only touch are found. */
const REACH = 0.05;

export function blockBounds(type: BlockType, pose: Transform): Bounds {
  const solids = type.colliders.map((collider) => boundsOf(collider, compose(pose, collider.transform)));
  return unionOf(solids);
}

/** The box round a block's colliders and anchors. */
export function blockReach(type: BlockType, pose: Transform, bounds = blockBounds(type, pose)): Bounds {
  let outliers = outliersByType.get(type);
  if (!outliers) {
    const own = blockBounds(type, IDENTITY);
    const places = type.anchors.map(({ position }) => position);
    outliersByType.set(type, (outliers = places.filter((at) => !boundsOverlap(own, { min: at, max: at }, -REACH / 2))));
  }
  if (outliers.length === 0) return bounds;
  const reach = unionOf([bounds]);
  for (const at of outliers) growBounds(reach, transformPoint(pose, at));
  return reach;
}

const outliersByType = new WeakMap<BlockType, Vec3[]>();
const indexes = new WeakMap<BlockGraph, BlockIndex>();

/** A spatial hash that follows a graph, so that finding neighbours costs the same on any size of machine. */
export class BlockIndex {
  private readonly blocks = new Map<string, FiledBlock>();
  private readonly cells = new Map<number, FiledBlock[]>();
  private readonly oversized = new Set<FiledBlock>();
  private readonly unwatch: () => void;
  private searches = 0;
  private extent: Bounds | undefined;

  static of(graph: BlockGraph, catalog: BlockCatalog): BlockIndex {
    let index = indexes.get(graph);
    if (index?.catalog !== catalog) {
      index?.unwatch();
      indexes.set(graph, (index = new BlockIndex(graph, catalog)));
    }
    return index;
  }

  private constructor(
    graph: BlockGraph,
    private readonly catalog: BlockCatalog,
  ) {
    for (const node of graph.listNodes()) this.add(node);
    this.unwatch = graph.watch((change) => {
      if (change.of !== "block") return;
      if (change.removed) this.remove(change.removed);
      if (change.added) this.add(change.added);
    });
  }

  get(blockId: string): IndexedBlock | undefined {
    return this.blocks.get(blockId);
  }

  /** The box round every block. */
  bounds(): Bounds {
    return (this.extent ??= unionOf([...this.blocks.values()].map((block) => block.bounds)));
  }

  near(bounds: Bounds): IndexedBlock[] {
    const keys = cellKeys(bounds, REACH);
    const found: IndexedBlock[] = [];
    const search = ++this.searches;
    const consider = (blocks: Iterable<FiledBlock>): void => {
      for (const block of blocks) {
        if (block.seenIn !== search && boundsOverlap(block.reach, bounds, -REACH)) found.push(block);
        block.seenIn = search;
      }
    };
    consider(keys ? this.oversized : this.blocks.values());
    for (const key of keys ?? []) consider(this.cells.get(key) ?? []);
    return found;
  }

  private add(node: BlockNode): void {
    if (!this.catalog.has(node.typeId)) return;
    const type = this.catalog.typeOf(node);
    const bounds = blockBounds(type, node.transform);
    const block = { node, type, bounds, reach: blockReach(type, node.transform, bounds), seenIn: 0 };
    this.blocks.set(node.id, block);
    this.extent &&= unionOf([this.extent, block.bounds]);
    const keys = cellKeys(block.reach, 0);
    if (!keys) this.oversized.add(block);
    for (const key of keys ?? []) fileUnder(this.cells, key, block);
  }

  private remove(node: BlockNode): void {
    const block = this.blocks.get(node.id);
    if (!block) return;
    this.blocks.delete(node.id);
    this.oversized.delete(block);
    // Only a block at the edge can have shrunk the machine.
    const { extent } = this;
    if (
      extent &&
      AXES.some((axis) => block.bounds.min[axis] <= extent.min[axis] || block.bounds.max[axis] >= extent.max[axis])
    )
      this.extent = undefined;
    for (const key of cellKeys(block.reach, 0) ?? []) {
      const rest = (this.cells.get(key) ?? []).filter((other) => other !== block);
      if (rest.length > 0) this.cells.set(key, rest);
      else this.cells.delete(key);
    }
  }
}

/** Keys wrap every 1,024 cells; `near` sorts out the strangers that this lets in. */
function cellKeys({ min, max }: Bounds, margin: number): number[] | null {
  const cell = (value: number): number => Math.floor(value / CELL_SIZE);
  const [x0, y0, z0] = [cell(min.x - margin), cell(min.y - margin), cell(min.z - margin)];
  const [nx, ny, nz] = [cell(max.x + margin) - x0 + 1, cell(max.y + margin) - y0 + 1, cell(max.z + margin) - z0 + 1];
  if (!(nx * ny * nz <= MAX_CELLS)) return null;
  const keys: number[] = [];
  for (let x = 0; x < nx; x++) {
    for (let y = 0; y < ny; y++) {
      for (let z = 0; z < nz; z++) keys.push((((x0 + x) & 1023) << 20) | (((y0 + y) & 1023) << 10) | ((z0 + z) & 1023));
    }
  }
  return keys;
}
