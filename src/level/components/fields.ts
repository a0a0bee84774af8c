// A field is one property of a component: its default, its check, and how the inspector shows it.
import * as v from "valibot";
import { finite, within } from "../../checks/validate.js";
import type { Triple } from "../../math/vec3.js";

type Naming = "node" | "nodes" | "asset" | "preset" | "machine";

export interface Field<Value = unknown> {
  label: string;
  /** "json" is typed as JSON; "node" names another node, and "nodes" several; "asset" names a stored file. */
  control: "number" | "triple" | "flag" | "text" | "color" | "choice" | "json" | Naming;
  usual: Value;
  schema: v.GenericSchema<unknown, Value>;
  choices?: readonly string[];
  /** The components, one of which a node needs to be named here. */
  kinds?: string[];
  /** Of a number. */
  range?: [min: number, max: number];
  /** Shown in degrees, and stored in radians. */
  angle?: boolean;
}

export type Fields = Record<string, Field>;
export type ValuesOf<Each extends Fields> = { [Name in keyof Each]: Each[Name]["usual"] };

/** m, or any other measure in a level. */
const FARTHEST = 50_000;
const measure = within(-FARTHEST, FARTHEST);

export const number = (label: string, usual: number, min = -FARTHEST, max = FARTHEST): Field<number> => ({
  label,
  control: "number",
  usual,
  range: [min, max],
  schema: within(min, max),
});
export const flag = (label: string, usual = false): Field<boolean> => ({
  label,
  control: "flag",
  usual,
  schema: v.boolean(),
});
export const text = (label: string, usual = "", control: Field["control"] = "text"): Field<string> => ({
  label,
  control,
  usual,
  schema: v.pipe(v.string(), v.maxLength(2000, "is too long")),
});
export const node = (label: string, ...kinds: string[]): Field<string> => ({ ...text(label, "", "node"), kinds });
export const color = (usual: string): Field<string> => text("Colour", usual, "color");
export const numbers = (label: string, usual: number[] = []): Field<number[]> => json(label, usual, v.array(finite));

export function triple(label: string, usual: Triple = [0, 0, 0], angle = false): Field<Triple> {
  return { label, control: "triple", usual, angle, schema: v.tuple([measure, measure, measure]) };
}

export function choice<const Choices extends readonly string[]>(
  label: string,
  choices: Choices,
): Field<Choices[number]> {
  return { label, control: "choice", usual: choices[0], choices, schema: v.picklist(choices) };
}

export function json<Value>(label: string, usual: Value, schema: v.GenericSchema<unknown, Value>): Field<Value> {
  return { label, control: "json", usual, schema };
}

/** Collision groups, as a list of numbers from 0 to 15. */
export const groupList = v.array(v.pipe(within(0, 15), v.integer("must be a whole number")));
export const ALL_GROUPS = Array.from({ length: 16 }, (_, i) => i);
export const bitsOf = (groups: number[]): number => groups.reduce((bits, group) => bits | (1 << group), 0);
