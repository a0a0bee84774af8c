import { InputError, parse } from "../checks/validate.js";
import { resolveBlockType, type BlockType } from "./block-type.js";
import { definitionSchema, type BlockDefinition } from "./definition.js";
import { formType } from "./forms.js";
import type { BlockNode } from "./graph.js";

/** The block types that a machine may use. */
export class BlockCatalog {
  private readonly types = new Map<string, BlockType>();

  /** Checks and adds definitions. When one is faulty it throws, naming the fault, and adds none. */
  registerMany(definitions: readonly BlockDefinition[]): this {
    if (!Array.isArray(definitions)) throw new InputError("Block definitions must be a list");
    const added = new Map<string, BlockType>();
    definitions.forEach((definition: BlockDefinition | null, i) => {
      const label = typeof definition?.id === "string" ? `Block "${definition.id}"` : `Block number ${i + 1}`;
      const type = resolveBlockType(parse(definitionSchema, definition, label));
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

  /** @internal */
  has(typeId: string): boolean {
    return this.types.has(typeId);
  }

  /** @internal The type of one placed block, in the length or shape that the player gave it. */
  typeOf(node: Pick<BlockNode, "typeId" | "length" | "corners">): BlockType {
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
