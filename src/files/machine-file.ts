import * as v from "valibot";
import type { BlockCatalog } from "../machine/catalog.js";
import type { BlockDefinition } from "../machine/definition.js";
import { BlockGraph } from "../machine/graph.js";
import { InputError, messageOf, parse } from "../math/validate.js";

/** What a player made, and the blocks that it is made of. */
export interface Machine {
  name: string;
  graph: BlockGraph;
  /** Definitions that travel with this machine, and win over built-in ones. */
  pack: BlockDefinition[];
  /** The built-in blocks and the pack. */
  catalog: BlockCatalog;
}

const fileSchema = v.looseObject({
  name: v.optional(v.string(), "Machine"),
  graph: v.optional(v.unknown()),
  blocks: v.optional(v.array(v.unknown()), []),
});

export function writeMachine({ name, graph, pack }: Machine): string {
  return JSON.stringify({
    format: "snapyard-machine",
    version: 1,
    name,
    graph,
    ...(pack.length > 0 && { blocks: pack }),
  });
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (fault) {
    throw new InputError(`The file is not JSON: ${messageOf(fault)}`);
  }
}

/** Reads a saved machine or a bare graph. */
export function readMachine(text: string, builtIn: BlockCatalog, extraBlocks: BlockDefinition[] = []): Machine {
  const json = parseJson(text);
  const { name, graph = json, blocks } = parse(fileSchema, json, "Machine");
  const pack = [...(blocks as BlockDefinition[]), ...extraBlocks];
  return { name, graph: BlockGraph.fromJSON(graph), pack, catalog: builtIn.withPack(pack) };
}
