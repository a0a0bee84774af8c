import * as v from "valibot";
import { finite, identifier, nonNegative } from "../checks/validate.js";

export interface PrefabComponent {
  type: string;
  properties?: Record<string, unknown>;
}

export interface PrefabNode {
  id: string;
  name?: string;
  disabled?: boolean;
  locked?: boolean;
  components?: Record<string, PrefabComponent | null | undefined>;
  children?: PrefabNode[];
}

/** A file that is stored with a level. A model also keeps its triangles, so that physics needs no decoder. */
export interface Asset {
  /** URL-safe base 64. */
  data: string;
  mesh?: { positions: number[]; indices: number[] };
}

/** A level as it is authored: a tree of nodes that carry components. */
export interface Prefab {
  id?: string;
  name?: string;
  /** Of a built-in level, which replays name by its id: raised when its content changes. None means the first. */
  revision?: number;
  root: PrefabNode;
  /** Prefabs that `PrefabRef` components place, by name. */
  prefabs?: Record<string, { root: PrefabNode }>;
  /** Properties that `Material` components share, by their `materialId`. */
  materials?: Record<string, Record<string, unknown>>;
  /** By file name. */
  assets?: Record<string, Asset>;
}

const nodeSchema: v.GenericSchema<PrefabNode> = v.object({
  id: identifier,
  name: v.optional(v.string()),
  disabled: v.optional(v.boolean()),
  locked: v.optional(v.boolean()),
  components: v.optional(
    v.record(
      v.string(),
      v.nullish(v.object({ type: identifier, properties: v.optional(v.record(v.string(), v.unknown())) })),
    ),
  ),
  children: v.optional(v.array(v.lazy(() => nodeSchema))),
});

export const meshSchema = v.pipe(
  v.object({ positions: v.array(finite), indices: v.array(v.pipe(nonNegative, v.integer("must be a whole number"))) }),
  v.check(
    ({ positions, indices }) => positions.length % 3 === 0 && indices.length % 3 === 0 && indices.length > 0,
    "must have positions and indices in threes",
  ),
  v.check(
    ({ positions, indices }) => indices.every((index) => 3 * index < positions.length),
    "has an index past its last position",
  ),
);

export const prefabSchema: v.GenericSchema<Prefab> = v.object({
  id: v.optional(identifier),
  name: v.optional(v.string()),
  root: nodeSchema,
  prefabs: v.optional(v.record(v.string(), v.object({ root: nodeSchema }))),
  // Anything else under this name is some other program's, and is ignored as unknown keys are.
  materials: v.optional(v.fallback(v.record(v.string(), v.fallback(v.record(v.string(), v.unknown()), {})), {})),
  assets: v.optional(
    v.record(
      v.string(),
      v.object({
        data: v.pipe(v.string(), v.regex(/^[\w-]*$/, "must be URL-safe base 64")),
        mesh: v.optional(meshSchema),
      }),
    ),
  ),
});

/** A node and all that is under it, parents first. */
export function nodesUnder(node: PrefabNode): PrefabNode[] {
  const all = [node];
  for (const each of all) for (const child of each.children ?? []) all.push(child);
  return all;
}

/** A node whose components are keyed by their type. */
export function createNode(
  id: string,
  components: Record<string, Record<string, unknown>>,
  children?: PrefabNode[],
): PrefabNode {
  const entries = Object.entries(components).map(([type, properties]) => [type.toLowerCase(), { type, properties }]);
  return { id, components: Object.fromEntries(entries), ...(children && { children }) };
}

/** The first of a node's components of a type, and its key. */
export function findComponent(
  { components = {} }: PrefabNode,
  type: string,
): [key: string, component: PrefabComponent] | undefined {
  return Object.entries(components).find((entry): entry is [string, PrefabComponent] => entry[1]?.type === type);
}
