import { InputError } from "../checks/validate.js";
import { ALL_LEVELS } from "../content/levels.js";
import { SUPPLIES } from "../content/supplies.js";
import { restore, type Restored } from "../files/restore.js";
import { presetNamed } from "../library/sources.js";
import type { BlockDefinition } from "../machine/definition.js";
import { createStage } from "../sim/stage.js";
import { loadPack, open } from "./load.js";
import type { Options, Report } from "./options.js";
import { save } from "./save.js";

function find(name: string, pack: BlockDefinition[]): Extract<Restored, { kind: "machine" | "level" }> {
  const machine = presetNamed(name, pack);
  if (machine) return { kind: "machine", machine, notes: [] };
  const prefab = ALL_LEVELS.find(({ id }) => id === name);
  if (prefab) return { kind: "level", prefab, notes: [] };
  return open(name, (source) => {
    const found = restore(source, { ...SUPPLIES, pack });
    if (found.kind === "machine" || found.kind === "level") return found;
    throw new InputError(`The file holds a ${found.kind}, where a machine or a level is needed.`);
  });
}

export async function exportGlb(options: Options, name: string, file: string): Promise<Report> {
  // It also keeps two names in the wrong order from costing the player a machine.
  if (!/\.glb$/i.test(file)) throw new InputError(`The file to write must end in .glb, and "${file}" does not`);
  const found = find(name, loadPack(options.blocks));
  const { glbOfLevel, glbOfMachine } = await import("../export/glb.js");
  const glb = await (found.kind === "machine" ? glbOfMachine(found.machine) : glbOfLevel(createStage(found.prefab)));
  save(file, new Uint8Array(glb));
  for (const note of found.notes) console.warn(note);
  return {
    json: { kind: found.kind, file, bytes: glb.byteLength },
    lines: [`Wrote the ${found.kind} to ${file}, in ${Math.ceil(glb.byteLength / 1000)} kB.`],
  };
}
