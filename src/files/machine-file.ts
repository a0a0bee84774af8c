import * as v from "valibot";
import { InputError, parse } from "../checks/validate.js";
import type { Prefab } from "../level/prefab.js";
import { blockBounds } from "../machine/block-index.js";
import type { BlockCatalog } from "../machine/catalog.js";
import type { BlockDefinition } from "../machine/definition.js";
import { BlockGraph } from "../machine/graph.js";
import { sum } from "../math/scalar.js";
import { IDENTITY } from "../math/transform.js";
import { AXES, type Vec3 } from "../math/vec3.js";
import { header, nameSchema } from "./document.js";
import { checkLimit, LIMITS } from "./limits.js";
import { unpackGraph } from "./packed-graph.js";

/** What a player made, and the blocks that it is made of. */
export interface Machine {
  name: string;
  graph: BlockGraph;
  /** Definitions that travel with this machine, and win over built-in ones. */
  pack: BlockDefinition[];
  /** The built-in blocks and the pack. */
  catalog: BlockCatalog;
}

/** What a file may rely on: the game's own blocks and levels, and a pack that the player has supplied. */
export interface Supplies {
  catalog: BlockCatalog;
  pack?: BlockDefinition[];
  levels?: readonly Prefab[];
  /** Daily courses are made when they are asked for. */
  dailyNamed?(id: string): Prefab | undefined;
}

/** A graph whose block types are not all known. With the right pack, the same file will open. */
export class MissingBlocksError extends InputError {}

const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0);

export function machineDocument({ name, graph, pack }: Omit<Machine, "catalog">): object {
  return { ...header("machine"), name, graph, ...(pack.length > 0 && { blocks: pack }) };
}

/** Later definitions win. */
export function mergePacks(...packs: BlockDefinition[][]): BlockDefinition[] {
  return [...new Map(packs.flat().map((definition) => [definition.id, definition])).values()];
}

/** Checks a list of definitions, and returns it as it was written. */
export function readPack(blocks: unknown, builtIn: BlockCatalog): BlockDefinition[] {
  const pack = parse(v.array(v.unknown()), blocks, "The pack's blocks") as BlockDefinition[];
  checkLimit("Too many block definitions", pack.length, "packBlocks");
  const colliders = pack.flatMap((definition) =>
    Array.isArray(definition?.colliders)
      ? (definition.colliders as ({ points?: unknown; vertices?: unknown; indices?: unknown } | null)[])
      : [],
  );
  checkLimit(
    "Too many points in the pack's shapes",
    sum(colliders, (shape) => 1 + lengthOf(shape?.points) + (lengthOf(shape?.vertices) + lengthOf(shape?.indices)) / 3),
    "packPoints",
  );
  const catalog = builtIn.withPack(pack);
  for (const { id } of pack) {
    const type = catalog.get(id);
    const { min, max } = blockBounds(type, IDENTITY);
    for (const point of [min, max, ...type.anchors.map(({ position }) => position)]) checkReach(point, `Block "${id}"`);
  }
  return pack;
}

function checkReach(point: Vec3, what: string): void {
  const axis = AXES.find((each) => !(Math.abs(point[each]) <= LIMITS.coordinate));
  if (axis) throw new InputError(`${what} reaches ${axis} = ${point[axis]}, and the limit is ±${LIMITS.coordinate} m.`);
}

const machineSchema = v.object({
  name: v.optional(nameSchema, "Machine"),
  graph: v.looseObject({}),
  blocks: v.optional(v.unknown(), []),
});

/** Reads `{name?, graph, blocks?}`. */
export function readMachine(json: unknown, supplies: Supplies): Machine {
  const { name, graph: written, blocks } = parse(machineSchema, json, "Machine");
  const plain = ("packed" in written ? unpackGraph(written.packed) : written) as {
    nodes?: unknown;
    connections?: unknown;
  };
  checkLimit("Too many blocks", lengthOf(plain.nodes), "blocks");
  checkLimit("Too many connections", lengthOf(plain.connections), "connections");
  const pack = mergePacks(readPack(blocks, supplies.catalog), supplies.pack ?? []);
  const machine = {
    name,
    graph: BlockGraph.fromJSON(plain),
    pack,
    catalog: pack.length > 0 ? supplies.catalog.withPack(pack) : supplies.catalog,
  };
  checkMachine(machine);
  return machine;
}

/** Throws for a machine that could not be opened again if it were saved. */
export function checkMachine({ graph, catalog }: Machine): void {
  const nodes = graph.listNodes();
  const missing = [...new Set(nodes.map(({ typeId }) => typeId))].filter((typeId) => !catalog.has(typeId));
  if (missing.length > 0)
    throw new MissingBlocksError(`The machine needs a block pack with these types: ${missing.join(", ")}.`);
  checkLimit("Too many blocks", nodes.length, "blocks");
  checkLimit(
    "Too many joints",
    sum(nodes, ({ typeId }) => catalog.get(typeId).joints.length),
    "joints",
  );
  checkLimit(
    "Too many colliders",
    sum(nodes, ({ typeId }) => catalog.get(typeId).colliders.length),
    "colliders",
  );
  for (const { id, transform } of nodes) checkReach(transform.position, `Block "${id}"`);
  for (const { id, a, b } of graph.listConnections()) {
    for (const { blockId, anchorId } of [a, b]) {
      const type = catalog.typeOf(graph.getNode(blockId)!);
      if (!type.anchors.some((anchor) => anchor.id === anchorId))
        throw new InputError(
          `Connection "${id}" leads to anchor "${anchorId}", which block "${blockId}" (${type.id}) does not have.`,
        );
    }
  }
}
