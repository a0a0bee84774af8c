import * as v from "valibot";
import { normalizeQuat, quatLength } from "../math/quat.js";
import { length, normalize } from "../math/vec3.js";

/** A fault in what a player or a program supplied. Its message is fit to show as it stands. */
export class InputError extends Error {
  override readonly name = "InputError";
}

export const finite = v.pipe(v.number(), v.finite("must be a finite number"));
export const positive = v.pipe(finite, v.gtValue(0, "must be above 0"));
export const nonNegative = v.pipe(finite, v.minValue(0, "must not be negative"));
export const identifier = v.pipe(v.string(), v.nonEmpty("must not be empty"));

export function within(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(
    finite,
    v.check(
      (value) => value >= min && value <= max,
      (issue) => `must be from ${min} to ${max}, not ${issue.input}`,
    ),
  );
}

export const vec3Schema = v.object({ x: finite, y: finite, z: finite });
export const directionSchema = v.pipe(
  vec3Schema,
  v.check((direction) => length(direction) > 1e-9, "must not be zero"),
  v.transform(normalize),
);
export const quatSchema = v.pipe(
  v.object({ x: finite, y: finite, z: finite, w: finite }),
  v.check((q) => quatLength(q) > 1e-9 && quatLength(q) < Infinity, "must be a rotation"),
  // A unit quaternion keeps its exact bits, so saving and opening changes nothing.
  v.transform((q) => (Math.abs(quatLength(q) - 1) < 1e-9 ? q : normalizeQuat(q))),
);
export const transformSchema = v.object({
  position: v.optional(vec3Schema, { x: 0, y: 0, z: 0 }),
  rotation: v.optional(quatSchema, { x: 0, y: 0, z: 0, w: 1 }),
});

/** Checks `input` and fills in defaults, or throws an InputError that names `what` and the place in it. */
export function parse<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  what: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true, message: describeMismatch });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = (issue.path ?? [])
    .map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("");
  throw new InputError(`${what}${place && ":"} ${place.replace(/^\./, "")}${place && " "}${issue.message}`);
}

function describeMismatch(issue: v.BaseIssue<unknown>): string {
  return issue.input === undefined ? "is missing" : `must be ${issue.expected}, not ${issue.received.slice(0, 60)}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
