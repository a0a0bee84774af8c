import { exampleCatalog } from "../content/catalog.js";
import { loadRestore } from "../files/on-demand.js";
import type { Prefab } from "../level/prefab.js";
import { minBy } from "../math/scalar.js";
import { ageOf, PHYSICS_VERSION, revisionOf, type Run } from "../recording/run.js";
import type { Entry } from "../storage/entry-store.js";
import { courseKeyOf } from "./course-key.js";
import type { Garage } from "./garage.js";

export interface Best {
  entry: Entry;
  run: Run;
}

/** Times from different versions of the game or of a level do not compete, so a level can have two bests. */
export interface Bests {
  current?: Best;
  /** The fastest from earlier versions, until the current one beats it. */
  earlier?: Best;
}

const timeOf = (best?: Best): number => best?.run.result.time ?? Infinity;

const idOf = (prefab: Prefab): string => `best ${courseKeyOf(prefab)}`;

/** One that no longer opens counts as none. */
export async function bestsIn(entries: Entry[], prefab: Prefab): Promise<Best[]> {
  if (entries.length === 0) return [];
  const { restoreAs } = await loadRestore();
  return entries.flatMap((entry) => {
    try {
      return { entry, run: restoreAs("replay", entry.text, { catalog: exampleCatalog, levels: [prefab] }).run };
    } catch {
      return [];
    }
  });
}

/** The player's fastest finish on each level. Each version has its own entry, so none writes over another's. */
export class BestRuns {
  constructor(private readonly garage: Pick<Garage, "store" | "add">) {}

  async on(prefab: Prefab): Promise<Bests> {
    const all = await bestsIn(await this.garage.store.family(idOf(prefab)), prefab);
    const fastest = (age: ReturnType<typeof ageOf>): Best | undefined =>
      minBy(
        all.filter(({ run }) => ageOf(run) === age),
        timeOf,
      );
    const current = fastest("current");
    const earlier = fastest("earlier");
    return { current, earlier: timeOf(earlier) < timeOf(current) ? earlier : undefined };
  }

  /** `beaten` is the current best, if there is one. */
  keep(prefab: Prefab, replay: { name: string; document(): object }, beaten?: Best): Promise<void> {
    const replaced = beaten?.entry ?? { id: `${idOf(prefab)}+${PHYSICS_VERSION}.${revisionOf(prefab)}` };
    return this.garage.add("best", replay.name, JSON.stringify(replay.document()), replaced);
  }
}
