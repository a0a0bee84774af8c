import { digest } from "../checks/digest.js";
import { exampleCatalog } from "../content/catalog.js";
import { isBuiltIn } from "../content/on-demand.js";
import { restoreAs } from "../files/restore.js";
import type { Prefab } from "../level/prefab.js";
import type { Run } from "../recording/run.js";
import type { Entry } from "../storage/entry-store.js";
import type { Garage } from "./garage.js";

export interface Best {
  entry: Entry;
  run: Run;
}

/** A level of the player's own is known by what is in it, so that an edit starts its records afresh. */
function idOf(prefab: Prefab): string {
  return `best ${isBuiltIn(prefab) ? prefab.id : digest(new TextEncoder().encode(JSON.stringify(prefab.root)))}`;
}

/** The player's fastest finish on each level. */
export class BestRuns {
  constructor(private readonly garage: Pick<Garage, "store" | "add">) {}

  /** One that no longer opens counts as none. */
  async on(prefab: Prefab): Promise<Best | undefined> {
    const entry = await this.garage.store.get(idOf(prefab));
    const supplies = { catalog: exampleCatalog, levels: [prefab] };
    try {
      return entry && { entry, run: restoreAs("replay", entry.text, supplies).run };
    } catch {
      return undefined;
    }
  }

  keep(prefab: Prefab, replay: { name: string; document(): object }, beaten?: Best): Promise<void> {
    const replaced = { id: idOf(prefab), savedAt: beaten?.entry.savedAt };
    return this.garage.add("best", replay.name, JSON.stringify(replay.document()), replaced);
  }
}
