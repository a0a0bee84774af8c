import * as v from "valibot";
import { InputError, parse } from "../checks/validate.js";

/** When this rises, add a migration below and a frozen sample to tests/files/samples. */
export const FORMAT_VERSION = 1;

export type DocumentKind = "machine" | "replay" | "level" | "garage";

type Json = Record<string, unknown>;

/** Entry n turns a document of version n + 1 into one of version n + 2. */
const MIGRATIONS: ((document: Json) => Json)[] = [];

const LONGEST_NAME = 200;
export const nameSchema = v.pipe(v.string(), v.maxLength(LONGEST_NAME, `must be at most ${LONGEST_NAME} characters`));

/** What every saved document begins with. */
export function header(kind: DocumentKind): object {
  return { format: "snapyard", version: FORMAT_VERSION, kind };
}

const headerSchema = v.object({
  version: v.pipe(v.number(), v.integer("must be a whole number"), v.minValue(1, "must be 1 or more")),
});

/** Brings a saved document up to the present version. */
export function migrate(document: Json): Json {
  const { version } = parse(headerSchema, document, "The file");
  if (version > FORMAT_VERSION)
    throw new InputError(
      `The file is of version ${version}, from a newer Snapyard; this one reads up to version ${FORMAT_VERSION}.`,
    );
  return MIGRATIONS.slice(version - 1).reduce((older, step) => step(older), document);
}
