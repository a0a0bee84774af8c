import { signal } from "@preact/signals-core";
import { openDB, type IDBPDatabase } from "idb";
import * as v from "valibot";
import { messageOf } from "../checks/validate.js";
import { ENTRY_KINDS, type Backup } from "../files/backup.js";

const entrySchema = v.object({
  id: v.string(),
  kind: v.picklist(ENTRY_KINDS),
  name: v.string(),
  /** The document, exactly as a file holds it. */
  text: v.string(),
  savedAt: v.pipe(v.number(), v.finite()),
  /** Names the opening of the entry, in one tab, that wrote it last. */
  writer: v.string(),
  thumbnail: v.fallback(v.optional(v.pipe(v.string(), v.startsWith("data:image/"))), undefined),
  deletedAt: v.optional(v.number()),
});

export type Entry = v.InferOutput<typeof entrySchema>;

/** An entry to write, and the state of it that the writer started from. */
export interface Draft extends Omit<Entry, "thumbnail" | "deletedAt"> {
  basedOn?: number;
}

export interface Version {
  text: string;
  savedAt: number;
}

/** A record that is not even an entry. */
export interface Stray {
  name: string;
  text: string;
  fault: unknown;
}

export interface Contents {
  /** Newest first. */
  entries: Entry[];
  /** They stay in the database untouched. */
  strays: Stray[];
  /** Why the database could not be read. The entries are then only those that this tab holds in memory. */
  fault?: Error;
}

const MINUTE = 60_000;
const VERSION_GAP = 5 * MINUTE;
const MOST_VERSIONS = 20;
/** Deleted entries are kept this long, so that undoing is safe whatever happens to the tab. */
const BIN_TIME = 7 * 24 * 60 * MINUTE;

export function freshId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((word) => word.toString(36)).join("");
}

/** The garage's records, in IndexedDB. What the browser will not store stays here in memory. */
export class EntryStore {
  /** Whether anything has been written to the database, or found in it. */
  readonly holdsWork = signal(false);
  private database?: Promise<IDBPDatabase>;
  private readonly unstored = new Map<string, Entry>();

  get hasUnstored(): boolean {
    return this.unstored.size > 0;
  }

  async list(): Promise<Contents> {
    try {
      return this.sortOut(await this.read((database) => database.getAll("entries")));
    } catch (fault) {
      return { ...this.sortOut([]), fault: fault as Error };
    }
  }

  /** An entry, and those whose ids are its own with a "+" and more, as its forks' are. */
  async family(id: string): Promise<Entry[]> {
    const records = await this.read((database) => database.getAll("entries", IDBKeyRange.bound(id, `${id}+\uffff`)))
      // What this tab could not store is still of use to it.
      .catch(() => []);
    return this.sortOut(records).entries.filter((entry) => entry.id === id || entry.id.startsWith(`${id}+`));
  }

  /** Rejects if the database cannot be read, which is not the same as having no such entry. */
  async get(id: string): Promise<Entry | undefined> {
    const record: unknown = this.unstored.get(id) ?? (await this.read((database) => database.get("entries", id)));
    return this.sortOut(record ? [record] : []).entries.find((entry) => entry.id === id);
  }

  /**
   * Writes a draft in one transaction, and returns the id that it went under. If another tab has changed the entry since
   * the draft's writer read it, the draft becomes an entry of its own, so neither tab's work is lost.
   */
  async save({ basedOn, ...draft }: Draft): Promise<string> {
    const wanted = draft.id;
    try {
      const transaction = (await this.open()).transaction(["entries", "versions"], "readwrite");
      const entries = transaction.objectStore("entries");
      const versions = transaction.objectStore("versions");
      const write = async (): Promise<void> => {
        let stored = (await entries.get(draft.id)) as Entry | undefined;
        if (stored && stored.writer !== draft.writer && stored.savedAt !== basedOn && stored.text !== draft.text) {
          draft.id = `${wanted}+${draft.writer}`;
          stored = (await entries.get(draft.id)) as Entry | undefined;
        }
        if (stored && stored.writer === draft.writer && stored.savedAt > draft.savedAt) return;
        if (stored && stored.text !== draft.text) {
          const keys = (await versions.getAllKeys(rangeOf(draft.id))) as [string, number][];
          const lastKept = keys.at(-1)?.[1];
          if (stored.writer !== draft.writer || lastKept === undefined || stored.savedAt - lastKept > VERSION_GAP) {
            await versions.put({ id: draft.id, text: stored.text, savedAt: stored.savedAt });
            if (keys.length >= MOST_VERSIONS) await versions.delete(keys[0]);
          }
        }
        await entries.put(draft);
      };
      await Promise.all([write(), transaction.done]);
      this.unstored.delete(wanted);
      this.holdsWork.value = true;
      return draft.id;
    } catch (fault) {
      this.unstored.set(wanted, { ...draft, id: wanted });
      throw fault;
    }
  }

  /** A picture is a nicety, so a failure to keep it is let pass. */
  setThumbnail({ id, savedAt }: Entry, thumbnail: string): Promise<void> {
    return this.amend(id, (entry) => (entry.savedAt === savedAt ? { ...entry, thumbnail } : entry)).catch(() => {});
  }

  /** Settles once the change is stored, and rejects if it is not. */
  setDeleted(id: string, deleted: boolean): Promise<void> {
    return this.amend(id, (entry) => ({ ...entry, deletedAt: deleted ? Date.now() : undefined }));
  }

  /** Newest first. */
  async versionsOf(id: string): Promise<Version[]> {
    const versions = (await this.read((database) => database.getAll("versions", rangeOf(id)))) as Version[];
    return versions.map(({ text, savedAt }) => ({ text, savedAt })).reverse();
  }

  /** Adds a backup's entries beside what is here. One that is here already, unchanged, is skipped. Returns how many were added. */
  async merge(backup: Backup["entries"]): Promise<number> {
    const here = (await this.list()).entries;
    const added = backup.filter(({ kind, text }) => !here.some((entry) => entry.kind === kind && entry.text === text));
    for (const { versions, ...entry } of added) {
      const id = await this.save({ ...entry, writer: freshId() });
      for (const version of versions) await (await this.open()).put("versions", { id, ...version });
    }
    return added.length;
  }

  /** Parts entries from damaged records, and lays what is only in memory over them. */
  private sortOut(records: unknown[]): Contents {
    const entries = new Map<string, Entry>();
    const strays: Stray[] = [];
    for (const record of records) {
      const { success, output } = v.safeParse(entrySchema, record);
      if (!success)
        strays.push({
          name: String((record as Entry).name ?? "A record"),
          text: JSON.stringify(record),
          fault: "Its record is incomplete.",
        });
      else if (output.deletedAt === undefined) entries.set(output.id, output);
      // One that cannot be purged now is met again by the next read.
      else if (Date.now() - output.deletedAt > BIN_TIME) this.purge(output.id).catch(() => {});
    }
    if (entries.size > 0) this.holdsWork.value = true;
    for (const entry of this.unstored.values()) entries.set(entry.id, entry);
    const kept = [...entries.values()].filter((entry) => entry.deletedAt === undefined);
    return { entries: kept.sort((a, b) => b.savedAt - a.savedAt), strays };
  }

  private async read<Result>(query: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
    try {
      return await query(await this.open());
    } catch (fault) {
      // Safari can lose a connection without saying so, and then only a new one works.
      this.database?.then((database) => database.close()).catch(() => {});
      this.database = undefined;
      throw new Error(`The browser could not read the garage. (${messageOf(fault)})`, { cause: fault });
    }
  }

  /** An entry in memory may have an older self in the database, so both are changed. */
  private async amend(id: string, change: (entry: Entry) => Entry): Promise<void> {
    const database = await (this.unstored.has(id) ? this.open().catch(() => undefined) : this.open());
    if (database) {
      const { store, done } = database.transaction("entries", "readwrite");
      const write = async (): Promise<void> => {
        const stored = (await store.get(id)) as Entry | undefined;
        if (stored) await store.put(change(stored));
      };
      await Promise.all([write(), done]);
    }
    const unstored = this.unstored.get(id);
    if (unstored) this.unstored.set(id, change(unstored));
  }

  private async purge(id: string): Promise<void> {
    const transaction = (await this.open()).transaction(["entries", "versions"], "readwrite");
    await Promise.all([
      transaction.objectStore("versions").delete(rangeOf(id)),
      transaction.objectStore("entries").delete(id),
      transaction.done,
    ]);
  }

  /** A connection that failed or was closed is tried again on the next use. */
  private open(): Promise<IDBPDatabase> {
    const forget = (): void => {
      this.database = undefined;
    };
    const connect = async (): Promise<IDBPDatabase> =>
      openDB("snapyard", 1, {
        upgrade(database) {
          database.createObjectStore("entries", { keyPath: "id" });
          database.createObjectStore("versions", { keyPath: ["id", "savedAt"] });
        },
        blocking: () => void this.database?.then((database) => database.close()).then(forget),
        terminated: forget,
      });
    if (!this.database) {
      this.database = connect();
      this.database.catch(forget);
    }
    return this.database;
  }
}

function rangeOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id, -Infinity], [id, Infinity]);
}
