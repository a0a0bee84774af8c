import * as v from "valibot";
import { finite, identifier, transformSchema, vec3Schema, within } from "../checks/validate.js";
import { motorOverrideSchema } from "./definition.js";
import { faultOfCorners, SPAN_RANGE } from "./forms.js";

const metadata = v.optional(v.record(v.string(), v.unknown()));

/** The player's choice for one control. A wire wins over keys, and keys over an action; with none, wiring decides. */
const controlChoiceSchema = v.object({
  action: v.optional(identifier),
  /** Physical key codes: one for +1, and perhaps one for −1. */
  keys: v.optional(v.pipe(v.array(v.string()), v.maxLength(2, "must be one or two keys"))),
  /** The id of a block with an output. */
  wire: v.optional(identifier),
  toggle: v.optional(v.boolean()),
  invert: v.optional(v.boolean()),
});

/** What a block's paint is made of. Each leaves out the sockets, which a block with no finish shows. */
export const PAINT_FINISHES = ["plain", "metal", "glass", "glow"] as const;
export type PaintFinish = (typeof PAINT_FINISHES)[number];

export const nodeSchema = v.object({
  id: v.optional(identifier),
  typeId: identifier,
  transform: transformSchema,
  paint: v.optional(v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i, "must be a colour such as #ff8800"))),
  finish: v.optional(v.picklist(PAINT_FINISHES, `must be one of ${PAINT_FINISHES.join(", ")}`)),
  settings: v.optional(
    v.record(v.string(), v.union([finite, v.boolean(), v.string()], "must be a finite number, a word, true or false")),
  ),
  controls: v.optional(v.record(v.string(), controlChoiceSchema)),
  /** Values that replace those of its joint's motor. */
  motor: v.optional(motorOverrideSchema),
  /** Of a span block. */
  length: v.optional(within(...SPAN_RANGE)),
  /** Of a hull block. Bits 0, 1 and 2 of a corner's index say whether it began on the +X, +Y and +Z side. */
  corners: v.optional(
    v.pipe(
      v.array(vec3Schema),
      v.check(
        (corners) => !faultOfCorners(corners),
        ({ input }) => `do not make a block: ${faultOfCorners(input)}`,
      ),
    ),
  ),
  metadata,
});

export const anchorRefSchema = v.object({ blockId: identifier, anchorId: identifier });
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

export type ControlChoice = v.InferOutput<typeof controlChoiceSchema>;
