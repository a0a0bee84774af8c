import type { parseArgs } from "node:util";
import { InputError } from "../checks/validate.js";

const text = { type: "string" } as const;

export const OPTIONS = {
  help: { type: "boolean", short: "h" },
  json: { type: "boolean" },
  port: text,
  host: text,
  blocks: text,
  level: text,
  seed: text,
  seconds: text,
  record: text,
  driver: text,
  skill: text,
  rival: { type: "string", multiple: true },
  input: { type: "string", multiple: true },
} as const;

export type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

/** A command's result, for programs and for people. */
export interface Report {
  json: object;
  lines: string[];
  failed?: boolean;
}

export function readNumber(what: string, written: string, min: number, max: number, whole = false): number {
  const value = written.trim() === "" ? NaN : Number(written);
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
  throw new InputError(`${what} must be a ${whole ? "whole " : ""}number from ${min} to ${max}, not "${written}"`);
}
