import { blockBounds } from "../../machine/block-index.js";
import { blocksOverlap } from "../../machine/fit.js";
import type { Block, BlockNode } from "../../machine/graph.js";
import { mirrorBlock } from "../../machine/mirror.js";
import { centreOf } from "../../math/bounds.js";
import { sum } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { distance } from "../../math/vec3.js";
import type { Design } from "./design.js";

/** Live symmetry about the plane x = `plane`, in the machine's space. */
export class Mirror {
  constructor(
    private readonly design: Design,
    readonly plane: number,
    private readonly seatId?: string,
  ) {}

  /** Through the seat, else through the middle of the machine, on the half-metre grid. */
  static through(design: Design): Mirror {
    const seat = design.graph
      .listNodes()
      .find((node) => design.catalog.typeOf(node).behaviors.some(({ kind }) => kind === "seat"));
    const middle = seat?.transform.position.x ?? centreOf(design.index.bounds()).x;
    return new Mirror(design, Math.round(2 * middle) / 2 || 0, seat?.id);
  }

  /** It was laid through a seat that has since gone. */
  get isAdrift(): boolean {
    return !!this.seatId && !this.design.graph.getNode(this.seatId);
  }

  imageOf(block: Block): Block {
    return mirrorBlock(block, this.design.catalog, this.plane);
  }

  /** Whether a block stands in the way of its own image, and so has to be both. */
  straddles(block: Block): boolean {
    const type = this.design.catalog.typeOf(block);
    const image = this.imageOf(block);
    // A brace may pass through anything, its image too.
    return type.form === "span"
      ? this.isImage(block, block)
      : blocksOverlap(type, block.transform, this.design.catalog.typeOf(image), image.transform);
  }

  /** Whether one block is of the same type as another, and fills the box that the other's image would. */
  isImage(block: Block, of: Block): boolean {
    const [a, b] = [block, this.imageOf(of)].map((each) =>
      blockBounds(this.design.catalog.typeOf(each), each.transform),
    );
    return block.typeId === of.typeId && distance(a.min, b.min) + distance(a.max, b.max) < 1e-3;
  }

  isBalanced(block: Block): boolean {
    const { parts, mass } = this.design.catalog.typeOf(block);
    return (
      Math.abs(sum(parts, (part) => part.mass * transformPoint(block.transform, part.centre).x) / mass - this.plane) <
      1e-5
    );
  }

  /** The block of the same type that stands where this one's image would. */
  twinOf(block: Block & { id?: string }): BlockNode | undefined {
    const image = this.imageOf(block);
    const bounds = blockBounds(this.design.catalog.typeOf(image), image.transform);
    return this.design.index
      .near(bounds)
      .find(({ node }) => node.id !== block.id && node.typeId === block.typeId && this.isImage(node, block))?.node;
  }

  withTwins(ids: Iterable<string>): string[] {
    const twinId = (id: string): string[] => [this.twinOf(this.design.graph.getNode(id)!)?.id ?? id];
    return [...new Set([...ids, ...[...ids].flatMap(twinId)])];
  }
}
