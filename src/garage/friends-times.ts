import { signal } from "@preact/signals-core";
import type { Prefab } from "../level/prefab.js";
import { ageOf, type Run } from "../recording/run.js";
import { bestsIn, type Best } from "./best-runs.js";
import { courseKeyOf } from "./course-key.js";
import type { Garage } from "./garage.js";

/** A row of a course's table. */
export interface Time extends Best {
  isOwn: boolean;
}

const familyOf = (prefab: Prefab): string => `time ${courseKeyOf(prefab)}`;
const isSame = ({ result: a }: Run, { result: b }: Run): boolean => a.hash === b.hash && a.time === b.time;

/** The finishes that friends have sent, and that have been verified here. */
export class FriendsTimes {
  /** Goes up whenever a table changes. */
  readonly changes = signal(0);

  constructor(private readonly garage: Pick<Garage, "store" | "add" | "setDeleted">) {}

  /** Fastest first, with the player's own best among them. Times from other versions stay stored, and do not compete. */
  async tableOn(prefab: Prefab, own?: Best): Promise<Time[]> {
    const rows = own ? [{ ...own, isOwn: true }] : [];
    for (const best of await this.storedOn(prefab)) {
      const counts = ageOf(best.run) === "current" && best.run.result.completed;
      if (counts && !rows.some(({ run }) => isSame(run, best.run))) rows.push({ ...best, isOwn: false });
    }
    return rows.sort((a, b) => a.run.result.time - b.run.result.time);
  }

  /** For a run that has been verified. Returns whether it was new. */
  async keep(run: Run, name: string, document: object): Promise<boolean> {
    if ((await this.storedOn(run.prefab)).some((best) => isSame(best.run, run))) return false;
    const id = `${familyOf(run.prefab)}+${run.result.hash}`;
    await this.garage.add("time", name, JSON.stringify(document), { id });
    this.changes.value++;
    return true;
  }

  async rename({ entry }: Time, name: string): Promise<void> {
    await this.garage.add("time", name, entry.text, entry);
    this.changes.value++;
  }

  async setDeleted(entry: Best["entry"], deleted: boolean): Promise<void> {
    await this.garage.setDeleted(entry, deleted);
    this.changes.value++;
  }

  private async storedOn(prefab: Prefab): Promise<Best[]> {
    return bestsIn(await this.garage.store.family(familyOf(prefab)), prefab);
  }
}
