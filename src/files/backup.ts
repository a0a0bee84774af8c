import * as v from "valibot";
import { finite, identifier, parse } from "../checks/validate.js";
import { header } from "./document.js";

/** What the garage keeps. "best" and "time" are replays: the player's own, and a friend's. */
export const ENTRY_KINDS = ["machine", "piece", "level", "best", "time", "progress"] as const;

const versionSchema = v.object({ text: v.string(), savedAt: finite });

/** Each entry's text is a document of its own, and is checked when it is opened, so one bad entry spoils no other. */
const backupSchema = v.object({
  entries: v.array(
    v.object({
      id: identifier,
      kind: v.picklist(ENTRY_KINDS),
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
