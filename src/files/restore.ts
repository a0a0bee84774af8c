// The one way in for files, links, pasted text and autosaves: decode, parse, migrate, check.
import { InputError } from "../checks/validate.js";
import type { Prefab } from "../level/prefab.js";
import type { BlockDefinition } from "../machine/definition.js";
import type { Run } from "../recording/run.js";
import { readBackup, type Backup } from "./backup.js";
import { migrate } from "./document.js";
import { convertEnvelope } from "./envelope.js";
import { findFencedJson } from "./fence.js";
import { readLevel } from "./level-file.js";
import { readLink } from "./link.js";
import { readMachine, readPack, type Machine, type Supplies } from "./machine-file.js";
import { isLink } from "./recognise.js";
import { readReplay } from "./replay-file.js";
import { adoptGraph, adoptPack } from "./snap-machines.js";
import { decodeText, parseJson } from "./text.js";

export type Restored =
  | { kind: "machine"; machine: Machine; notes: string[] }
  | { kind: "level"; prefab: Prefab; notes: string[] }
  | { kind: "replay"; run: Run; notes: string[] }
  | { kind: "pack"; pack: BlockDefinition[] }
  | { kind: "garage"; backup: Backup };

/** Tells what something is by what it holds, never by its name. Throws an InputError that names the fault and its place. */
export function restore(source: Uint8Array | string, supplies: Supplies): Restored {
  return restoreJson(decode(source), supplies);
}

/** As `restore`, where the built-in levels have to be fetched. Only a replay names one, so nothing else waits for them. */
export async function restoreFetching(
  source: Uint8Array | string,
  supplies: Supplies,
  fetchLevels: () => Promise<Pick<Supplies, "levels" | "dailyNamed">>,
): Promise<Restored> {
  const json = decode(source);
  return restoreJson(json, json.kind === "replay" ? { ...supplies, ...(await fetchLevels()) } : supplies);
}

function decode(source: Uint8Array | string): Record<string, unknown> {
  const text = typeof source === "string" ? source : decodeText(source);
  const parsed = parseJson(jsonIn(text));
  if (Array.isArray(parsed)) return { blocks: parsed };
  return typeof parsed === "object" && parsed !== null ? (parsed as Record<string, unknown>) : {};
}

/** The JSON of a link, or of a Markdown fence, else the text itself. */
function jsonIn(text: string): string {
  const fenced = findFencedJson(text);
  if (!fenced) return isLink(text) ? readLink(text) : text;
  const before = text.slice(0, fenced.start);
  const message = before + text.slice(fenced.end);
  if (isLink(message)) return readLink(message);
  // What comes before is blanked and not cut, so that a fault is reported at its own line.
  return before.replace(/[^\n]/g, " ") + text.slice(fenced.start, fenced.end);
}

function restoreJson(json: Record<string, unknown>, supplies: Supplies): Restored {
  const machine = (written: unknown, notes: string[] = []): Restored => ({
    kind: "machine",
    machine: readMachine(written, supplies),
    notes,
  });

  if (json.format === "snapyard") {
    const document = migrate(json);
    if (document.kind === "machine") return machine(document);
    if (document.kind === "level") return { kind: "level", ...readLevel(document) };
    if (document.kind === "replay") return { kind: "replay", ...readReplay(document, supplies) };
    if (document.kind === "garage") return { kind: "garage", backup: readBackup(document) };
    throw new InputError(
      `The file's kind is ${JSON.stringify(document.kind ?? null).slice(0, 40)}, which this Snapyard does not know.`,
    );
  }
  if ("nodes" in json) {
    const { graph, notes } = adoptGraph(json);
    return machine({ graph }, notes);
  }
  if ("root" in json) return { kind: "level", ...readLevel(json) };
  if ("plan" in json) {
    const converted = convertEnvelope(json);
    return machine(converted.machine, converted.notes);
  }
  if ("blocks" in json && !("graph" in json)) {
    if (Number(json.schemaVersion) > 1)
      throw new InputError(
        `The block pack is of version ${String(json.schemaVersion)}, which is newer than Snapyard reads (1).`,
      );
    return { kind: "pack", pack: adoptPack(json, readPack(json.blocks, supplies.catalog)) };
  }
  throw new InputError("The file is JSON, but not a machine, a level, a replay or a block pack.");
}

/** As `restore`, for where only one kind will do. */
export function restoreAs<Kind extends Restored["kind"]>(
  kind: Kind,
  source: Uint8Array | string,
  supplies: Supplies,
): Extract<Restored, { kind: Kind }> {
  const restored = restore(source, supplies);
  if (restored.kind !== kind) throw new InputError(`The file holds a ${restored.kind}, where a ${kind} is needed.`);
  return restored as Extract<Restored, { kind: Kind }>;
}
