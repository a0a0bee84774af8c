import { readFileSync, statSync } from "node:fs";
import { InputError, messageOf } from "../checks/validate.js";
import { SUPPLIES } from "../content/supplies.js";
import { checkLimit } from "../files/limits.js";
import { isLink } from "../files/recognise.js";
import { restoreAs, type Restored } from "../files/restore.js";
import { compileMachine, presetNamed, type CompiledMachine } from "../library/sources.js";
import type { BlockDefinition } from "../machine/definition.js";

/** Hands `read` a file's bytes, or a link given in place of one, and names the file in any fault. */
export function open<T>(path: string, read: (source: Uint8Array | string) => T): T {
  if (isLink(path)) return read(path);
  try {
    checkLimit("The file is too large", statSync(path).size, "fileBytes");
    return read(readFileSync(path));
  } catch (fault) {
    throw new InputError(`${path}: ${messageOf(fault)}`);
  }
}

export function load<Kind extends Restored["kind"]>(
  kind: Kind,
  path: string,
  pack?: BlockDefinition[],
): Extract<Restored, { kind: Kind }> {
  return open(path, (source) => restoreAs(kind, source, { ...SUPPLIES, pack }));
}

export function loadPack(path?: string): BlockDefinition[] {
  return path === undefined ? [] : load("pack", path).pack;
}

export function loadMachine(name: string, packPath?: string): CompiledMachine {
  const pack = loadPack(packPath);
  const preset = presetNamed(name, pack);
  if (preset) return compileMachine(preset);
  const { machine, notes } = load("machine", name, pack);
  return compileMachine(machine, notes);
}
