import * as v from "valibot";
import { identifier, transformSchema } from "../math/validate.js";

const metadata = v.optional(v.record(v.string(), v.unknown()));

export const nodeSchema = v.object({
  id: v.optional(identifier),
  typeId: identifier,
  transform: transformSchema,
  paint: v.optional(v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i, "must be a colour such as #ff8800"))),
  metadata,
});

const anchorRefSchema = v.object({ blockId: identifier, anchorId: identifier });
export const connectionSchema = v.object({
  id: v.optional(identifier),
  a: anchorRefSchema,
  b: anchorRefSchema,
  metadata,
});

export const graphSchema = v.object({
  version: v.optional(v.literal(1, (issue) => `is ${issue.received}, and this Snapyard reads version 1`)),
  nodes: v.array(nodeSchema),
  connections: v.optional(v.array(connectionSchema), []),
  metadata,
});

export type NewNode = v.InferInput<typeof nodeSchema>;
export type CheckedNode = v.InferOutput<typeof nodeSchema>;
export type NewConnection = v.InferInput<typeof connectionSchema>;
export type AnchorRef = v.InferOutput<typeof anchorRefSchema>;
