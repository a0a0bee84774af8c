import { exampleCatalog } from "../content/catalog.js";
import { findLevel } from "../content/levels.js";
import { readMachine } from "../files/machine-file.js";
import { presetMachine, type Session } from "../modes/session.js";
import { isQualityName } from "../render/quality.js";
import { createStage } from "../sim/stage.js";
import type { Autosave } from "../storage/autosave.js";

/** Opens what the page's address asks for. Whatever it gets wrong is reported, and the usual thing opens instead. */
export async function openFromAddress(session: Session, autosave: Autosave, address: URL): Promise<void> {
  const { level, preset, quality } = Object.fromEntries(address.searchParams) as Record<string, string | undefined>;
  const { notices } = session;
  if (quality !== undefined && !isQualityName(quality))
    notices.report(`Unknown quality "${quality}". The qualities are: low, medium, high`);

  let prefab = findLevel("island");
  if (level !== undefined) await notices.attempt(() => (prefab = findLevel(level)));
  session.setStage(createStage(prefab));

  let machine = presetMachine("buggy");
  const saved = autosave.load();
  if (saved) await notices.attempt(() => (machine = readMachine(saved, exampleCatalog)));
  if (preset !== undefined) await notices.attempt(() => (machine = presetMachine(preset)));
  session.openMachine(machine);
}
