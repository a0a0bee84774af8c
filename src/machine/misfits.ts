import { InputError } from "../checks/validate.js";
import { canMate, type Anchor, type BlockType } from "./block-type.js";
import { BlockCatalog } from "./catalog.js";
import type { AnchorRef, CheckedNode, NewConnection } from "./graph-schema.js";

/** A sentence for each block and connection that a catalog does not allow. */
export function findMisfits(
  nodes: readonly CheckedNode[],
  connections: readonly NewConnection[],
  catalog: BlockCatalog,
): string[] {
  if (!(catalog instanceof BlockCatalog)) throw new InputError("The catalog must be a BlockCatalog");
  const misfits: string[] = [];
  const types = new Map<string | undefined, BlockType>();
  for (const node of nodes) {
    if (catalog.has(node.typeId)) types.set(node.id, catalog.typeOf(node));
    else misfits.push(`Block "${node.id}" has the unknown type "${node.typeId}".`);
  }
  for (const { id, a, b } of connections) {
    const anchorAt = ({ blockId, anchorId }: AnchorRef): Anchor | undefined => {
      const type = types.get(blockId);
      const anchor = type?.anchors.find((each) => each.id === anchorId);
      if (type && !anchor)
        misfits.push(
          `Connection "${id}" leads to anchor "${anchorId}", which block "${blockId}" (${type.id}) does not have.`,
        );
      return anchor;
    };
    const [from, to] = [anchorAt(a), anchorAt(b)];
    if (from && to && !canMate(from, to))
      misfits.push(
        `Connection "${id}" joins anchors that cannot mate: ${from.polarity} "${from.type}" and ${to.polarity} "${to.type}".`,
      );
  }
  return misfits;
}
