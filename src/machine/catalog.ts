import { InputError, parse } from "../checks/validate.js";
import { resolveBlockType, type Anchor, type BlockType, type Part } from "./block-type.js";
import { definitionSchema, type BlockDefinition } from "./definition.js";
import { formType } from "./forms.js";
import type { CheckedNode } from "./graph-schema.js";

/** Types that a catalog has worked out. Another takes them as they are: weighing them again could change their last bits. */
const resolved = new WeakSet<object>();

function resolve(definition: BlockDefinition, label: string): BlockType {
  if (resolved.has(definition)) return definition as BlockType;
  const type = resolveBlockType(parse(definitionSchema, definition, label));
  resolved.add(type);
  return type;
}

/** The block types that a machine may use. */
export class BlockCatalog {
  private readonly types = new Map<string, BlockType>();

  register(definition: BlockDefinition): this {
    return this.registerMany([definition]);
  }

  /** Checks and adds definitions. When one is faulty it throws, naming the fault, and adds none. */
  registerMany(definitions: Iterable<BlockDefinition>): this {
    if (typeof definitions !== "object" || typeof definitions?.[Symbol.iterator] !== "function")
      throw new InputError("Block definitions must be a list, a catalog or another iterable");
    const added = new Map<string, BlockType>();
    [...definitions].forEach((definition, i) => {
      const label = typeof definition?.id === "string" ? `Block "${definition.id}"` : `Block number ${i + 1}`;
      const type = resolve(definition, label);
      if (this.types.has(type.id) || added.has(type.id)) throw new InputError(`${label} is defined twice`);
      added.set(type.id, type);
    });
    for (const [id, type] of added) this.types.set(id, type);
    return this;
  }

  get(typeId: string): BlockType {
    const type = this.types.get(typeId);
    if (!type) throw new InputError(`Unknown block type "${typeId}"`);
    return type;
  }

  list(): BlockType[] {
    return [...this.types.values()];
  }

  [Symbol.iterator](): IterableIterator<BlockType> {
    return this.types.values();
  }

  getAnchor(typeId: string, anchorId: string): Anchor {
    const anchor = this.get(typeId).anchors.find(({ id }) => id === anchorId);
    if (!anchor) throw new InputError(`Block type "${typeId}" has no anchor "${anchorId}"`);
    return anchor;
  }

  getPart(typeId: string, partId: string): Part {
    const part = this.get(typeId).parts.find(({ id }) => id === partId);
    if (!part) throw new InputError(`Block type "${typeId}" has no part "${partId}"`);
    return part;
  }

  /** @internal */
  has(typeId: string): boolean {
    return this.types.has(typeId);
  }

  /** @internal The type of one placed block, in the length or shape that the player gave it. */
  typeOf(node: Pick<CheckedNode, "typeId" | "length" | "corners">): BlockType {
    const type = this.get(node.typeId);
    return type.form ? formType(type, node) : type;
  }

  /** @internal A new catalog in which a pack's definitions win over these. */
  withPack(definitions: readonly BlockDefinition[]): BlockCatalog {
    const merged = new BlockCatalog();
    for (const type of [...this.list(), ...new BlockCatalog().registerMany(definitions).list()])
      merged.types.set(type.id, type);
    return merged;
  }
}
