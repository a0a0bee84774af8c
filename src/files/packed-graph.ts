// A graph as columns of small numbers, which compress several times better than its JSON. Nothing is lost.
import * as v from "valibot";
import { parse } from "../checks/validate.js";
import type { GraphJSON } from "../machine/graph.js";
import { AXES } from "../math/vec3.js";
import { checkLimit } from "./limits.js";

/** Positions on this fraction of a metre are stored as steps from the block before. */
const GRID = 8;

const numbers = v.array(v.number());
/** Ids such as "b12" are stored as the step from the one before; any other, as it is. */
const ids = v.array(v.union([v.number(), v.string()]));

const packedSchema = v.object({
  /** The distinct values that the columns of the same name point into. */
  tables: v.object({
    kind: v.array(v.looseObject({})),
    rotation: v.array(v.unknown()),
    link: v.array(v.looseObject({ a: v.unknown(), b: v.unknown() })),
  }),
  id: ids,
  kind: numbers,
  rotation: numbers,
  /** Three steps for each block; or the exact value, as text, where it is off the grid. */
  position: ids,
  linkId: ids,
  link: numbers,
  /** The step in block `b` from the last connection, and from there to block `a`. */
  b: numbers,
  a: numbers,
  metadata: v.optional(v.unknown()),
});

function tabulate<T>(values: T[]): [table: T[], column: number[]] {
  const rows = new Map<string, number>();
  const table: T[] = [];
  const column = values.map((value) => {
    const key = JSON.stringify(value);
    if (!rows.has(key)) rows.set(key, table.push(value) - 1);
    return rows.get(key)!;
  });
  return [table, column];
}

/** Turns values into steps from the last whole number, and leaves text as it is. */
function toSteps<T extends number | string>(values: T[]): T[] {
  let last = 0;
  return values.map((value) => (typeof value === "number" ? ((-last + (last = value)) as T) : value));
}

function fromSteps<T extends number | string>(steps: T[]): T[] {
  let last = 0;
  return steps.map((step) => (typeof step === "number" ? ((last += step) as T) : step));
}

const packIds = (all: { id: string }[], prefix: string): (number | string)[] =>
  toSteps(all.map(({ id }) => (new RegExp(`^${prefix}[1-9]\\d{0,8}$`).test(id) ? Number(id.slice(1)) : id)));
const unpackIds = (steps: (number | string)[], prefix: string): string[] =>
  fromSteps(steps).map((id) => (typeof id === "number" ? prefix + id : id));

export function packGraph({ nodes, connections, metadata }: GraphJSON): object {
  const indexOf = new Map(nodes.map(({ id }, i) => [id, i]));
  const [kinds, kind] = tabulate(nodes.map((node) => ({ ...node, id: undefined, transform: undefined })));
  const [rotations, rotation] = tabulate(nodes.map(({ transform }) => transform.rotation));
  const [links, link] = tabulate(connections.map(({ a, b, metadata }) => ({ a: a.anchorId, b: b.anchorId, metadata })));
  const onGrid = (metres: number): number | string =>
    Number.isInteger(metres * GRID) ? metres * GRID : String(metres);
  return {
    tables: { kind: kinds, rotation: rotations, link: links },
    id: packIds(nodes, "b"),
    kind,
    rotation,
    position: AXES.flatMap((axis) => toSteps(nodes.map(({ transform }) => onGrid(transform.position[axis])))),
    linkId: packIds(connections, "c"),
    link,
    b: toSteps(connections.map(({ b }) => indexOf.get(b.blockId)!)),
    a: connections.map(({ a, b }) => indexOf.get(b.blockId)! - indexOf.get(a.blockId)!),
    metadata,
  };
}

/** The result is checked as any graph is, so columns that do not line up give that check's errors. */
export function unpackGraph(json: unknown): unknown {
  const { id, linkId } = (json ?? {}) as { id?: unknown[]; linkId?: unknown[] };
  checkLimit("Too many blocks", id?.length ?? 0, "blocks");
  checkLimit("Too many connections", linkId?.length ?? 0, "connections");
  const packed = parse(packedSchema, json, "Link");
  const blockIds = unpackIds(packed.id, "b");
  const count = blockIds.length;
  const [xs, ys, zs] = AXES.map((_, i) =>
    fromSteps(packed.position.slice(i * count, (i + 1) * count)).map((value) =>
      typeof value === "number" ? value / GRID : Number(value),
    ),
  );
  const { kind, rotation, link } = packed.tables;
  const nodes = blockIds.map((id, i) => ({
    ...kind[packed.kind[i]],
    id,
    transform: { position: { x: xs[i], y: ys[i], z: zs[i] }, rotation: rotation[packed.rotation[i]] ?? null },
  }));
  const bs = fromSteps(packed.b);
  const connections = unpackIds(packed.linkId, "c").map((id, i) => {
    const { a, b, metadata } = link[packed.link[i]] ?? {};
    return {
      id,
      a: { blockId: blockIds[bs[i] - packed.a[i]], anchorId: a },
      b: { blockId: blockIds[bs[i]], anchorId: b },
      metadata,
    };
  });
  return { version: 1, nodes, connections, metadata: packed.metadata };
}
