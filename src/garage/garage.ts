import { computed, signal } from "@preact/signals-core";
import { messageOf } from "../checks/validate.js";
import { backupDocument, type Backup } from "../files/backup.js";
import { machineDocument, type Machine } from "../files/machine-file.js";
import { freshId, type Contents, type Entry, type EntryStore, type Stray } from "../storage/entry-store.js";
import { checkPreferences, type PreferenceStore } from "../storage/preferences.js";
import { nameOfCopy, type OpenWork, type SaveReporter } from "./open-work.js";

/** What the player keeps, and what they can do with it: list, rename, copy, delete, back up. */
export class Garage {
  /** As of the last `refresh`. */
  private readonly stored = signal<Contents>({ entries: [], strays: [] });
  /** By entry id and time: why it does not open, or nothing if it does. */
  private readonly faults = new Map<string, unknown>();
  /** It is fetched before the first entry is listed. */
  private reading?: typeof import("./reading.js");

  /** The machines and levels that open, and the records that do not. */
  readonly listing = computed((): { entries: Entry[]; damaged: Stray[] } => {
    const { entries, strays } = this.stored.value;
    const listed = entries
      .filter(({ kind }) => kind === "machine" || kind === "level")
      .map((entry) => ({ ...entry, fault: this.faultOf(entry) }));
    return {
      entries: listed.filter(({ fault }) => !fault),
      damaged: [...listed.filter(({ fault }) => fault), ...strays],
    };
  });

  /** Why the last `refresh` could not read the garage, if it could not. The lists then lack what is stored. */
  readonly readFault = computed(() => this.stored.value.fault);

  readonly pieces = computed(() =>
    this.stored.value.entries.flatMap((entry) => {
      const machine = entry.kind === "piece" && this.reading!.machineIn(entry);
      return machine ? [{ entry, machine }] : [];
    }),
  );

  constructor(
    readonly store: EntryStore,
    private readonly openWork: Pick<OpenWork, "flush" | "workOf" | "noteDeleted">,
    private readonly preferences: PreferenceStore,
    private readonly reporter: Pick<SaveReporter, "failed">,
  ) {}

  /** Reads the store again. Call it before showing a list, as autosaves and other tabs write there too. */
  async refresh(): Promise<void> {
    await this.openWork.flush();
    try {
      this.reading ??= await import("./reading.js");
    } catch (cause) {
      const fault = new Error("The garage's reader did not load. Check the connection and reload the page.", { cause });
      this.stored.value = { entries: [], strays: [], fault };
      return;
    }
    this.stored.value = await this.store.list();
  }

  savePiece(piece: Omit<Machine, "catalog">): Promise<void> {
    const used = new Set(piece.graph.listNodes().map(({ typeId }) => typeId));
    const pack = piece.pack.filter(({ id }) => used.has(id));
    return this.add("piece", piece.name, JSON.stringify(machineDocument({ ...piece, pack })));
  }

  async rename(entry: Entry, name: string): Promise<void> {
    const open = this.openWork.workOf(entry);
    if (!open) return this.add(entry.kind, name, renamed(entry.text, name), entry);
    open.rename(name);
    await this.refresh();
  }

  duplicate({ kind, name, text }: Entry): Promise<void> {
    const copy = nameOfCopy(name);
    return this.add(kind, copy, renamed(text, copy));
  }

  /** A deleted machine that is in hand stays on the pad, and comes back to the garage if it is changed again. */
  async setDeleted({ id, name }: Entry, deleted: boolean): Promise<void> {
    await this.store.setDeleted(id, deleted).catch((fault: unknown) => {
      throw new Error(`"${name}" could not be ${deleted ? "deleted" : "brought back"}. (${messageOf(fault)})`);
    });
    this.openWork.noteDeleted(id, deleted);
    await this.refresh();
  }

  /** Writes a new entry, or over `replaced`. A failure is reported, and the entry stays in memory. */
  async add(
    kind: Entry["kind"],
    name: string,
    text: string,
    replaced?: Pick<Entry, "id"> & { savedAt?: number },
  ): Promise<void> {
    const draft = {
      id: replaced?.id ?? freshId(),
      basedOn: replaced?.savedAt,
      kind,
      name,
      text,
      savedAt: Date.now(),
      writer: freshId(),
    };
    await this.store.save(draft).catch((fault: unknown) => this.reporter.failed(fault, draft));
    await this.refresh();
  }

  /** Rejects if any of the garage cannot be read, as a backup that lacks it would pass for a whole one. */
  async writeBackup(): Promise<string> {
    await this.openWork.flush();
    const { entries, fault } = await this.store.list();
    if (fault) throw fault;
    // It would have the name of a real backup, and could be saved over one.
    if (entries.length === 0) throw new Error("The garage is empty.");
    return this.backUp(entries, (id) => this.store.versionsOf(id));
  }

  /** As much as can be read, which is at least what this tab holds in memory. */
  async writePartialBackup(): Promise<string> {
    const { entries } = await this.store.list();
    return this.backUp(entries, (id) => this.store.versionsOf(id).catch(() => []));
  }

  /** Returns how many entries were not here already. */
  async restoreBackup({ entries, preferences }: Backup): Promise<number> {
    const added = await this.store.merge(entries);
    if (preferences) this.preferences.change(checkPreferences(preferences));
    await this.refresh();
    return added;
  }

  private async backUp(entries: Entry[], versionsOf: EntryStore["versionsOf"]): Promise<string> {
    const whole = entries.map(async ({ id, kind, name, text, savedAt }) => ({
      id,
      kind,
      name,
      text,
      savedAt,
      versions: await versionsOf(id),
    }));
    return JSON.stringify(backupDocument({ entries: await Promise.all(whole), preferences: this.preferences.current }));
  }

  private faultOf({ id, savedAt, text }: Entry): unknown {
    const key = `${id} ${savedAt} ${text.length}`;
    if (!this.faults.has(key)) this.faults.set(key, this.reading!.faultIn(text));
    return this.faults.get(key);
  }
}

function renamed(text: string, name: string): string {
  return JSON.stringify({ ...(JSON.parse(text) as object), name });
}
