import * as v from "valibot";
import { InputError, parse } from "../checks/validate.js";

/** Throws for a key that is not among `known`: a misspelt option would otherwise be a default, with no word of it. */
export function checkKeys(options: unknown, known: readonly string[], what: string): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new InputError(`${what} must be an object, with any of: ${known.join(", ")}`);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw new InputError(`${what} has no option "${stray}". It takes: ${known.join(", ")}`);
}

export function parseOptions<Entries extends v.ObjectEntries>(
  entries: Entries,
  options: unknown,
  what: string,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  checkKeys(options, Object.keys(entries), what);
  return parse(v.object(entries), options, what);
}
