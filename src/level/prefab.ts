import * as v from "valibot";
import { identifier } from "../math/validate.js";

export interface PrefabComponent {
  type: string;
  properties?: Record<string, unknown>;
}

export interface PrefabNode {
  id: string;
  name?: string;
  disabled?: boolean;
  locked?: boolean;
  components?: Record<string, PrefabComponent>;
  children?: PrefabNode[];
}

/** A level as it is authored: a tree of nodes that carry components. */
export interface Prefab {
  id?: string;
  name?: string;
  root: PrefabNode;
}

const nodeSchema: v.GenericSchema<PrefabNode> = v.object({
  id: identifier,
  name: v.optional(v.string()),
  disabled: v.optional(v.boolean()),
  locked: v.optional(v.boolean()),
  components: v.optional(
    v.record(v.string(), v.object({ type: identifier, properties: v.optional(v.record(v.string(), v.unknown())) })),
  ),
  children: v.optional(v.array(v.lazy(() => nodeSchema))),
});

export const prefabSchema: v.GenericSchema<Prefab> = v.object({
  id: v.optional(identifier),
  name: v.optional(v.string()),
  root: nodeSchema,
});
