import * as v from "valibot";
import { finite, identifier, parse } from "../checks/validate.js";
import { header } from "./document.js";

const versionSchema = v.object({ text: v.string(), savedAt: finite });

/** Each entry's text is a document of its own, and is checked when it is opened, so one bad entry spoils no other. */
const backupSchema = v.object({
  entries: v.array(
    v.object({
      id: identifier,
      kind: v.picklist(["machine", "piece", "level", "best"]),
      name: v.string(),
      ...versionSchema.entries,
      versions: v.optional(v.array(versionSchema), []),
    }),
  ),
  preferences: v.optional(v.unknown()),
});

export type Backup = v.InferOutput<typeof backupSchema>;

export function backupDocument(backup: Backup): object {
  return { ...header("garage"), ...backup };
}

export function readBackup(json: unknown): Backup {
  return parse(backupSchema, json, "Garage");
}
