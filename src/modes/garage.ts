import { SUPPLIES } from "../content/supplies.js";
import { backupDocument, type Backup } from "../files/backup.js";
import { machineDocument, type Machine } from "../files/machine-file.js";
import { restore, restoreAs } from "../files/restore.js";
import { BlockGraph } from "../machine/graph.js";
import { freshId, EntryStore, type Entry, type Stray } from "../storage/entry-store.js";
import { checkPreferences } from "../storage/preferences.js";
import type { Piece } from "./build/piece.js";
import type { Session } from "./session.js";

/** What the player has stored: machines, levels, pieces and best runs. */
export class Garage {
  readonly store = new EntryStore();
  /** Rises when entries come, go or are renamed. */
  revision = 0;
  onSaveFailure: (reason: string, name: string, text: string) => void = () => {};
  private readonly watchers = new Set<() => void>();
  /** By entry id and time: why it does not open, or nothing if it does. */
  private readonly verdicts = new Map<string, unknown>();

  constructor(private readonly session: Session) {}

  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** The machines and levels that open, and the records that do not. */
  async list(): Promise<{ entries: Entry[]; damaged: Stray[] }> {
    await this.session.workshop.flush();
    const { entries, strays } = await this.store.list();
    const listed = entries
      .filter(({ kind }) => kind === "machine" || kind === "level")
      .map((entry) => ({ ...entry, fault: this.faultOf(entry) }));
    return {
      entries: listed.filter(({ fault }) => !fault),
      damaged: [...listed.filter(({ fault }) => fault), ...strays],
    };
  }

  /** The machine in an entry, if it holds one that opens. */
  peek(entry: Entry): Machine | undefined {
    try {
      return entry.kind === "level" ? undefined : restoreAs("machine", entry.text, SUPPLIES).machine;
    } catch {
      return undefined;
    }
  }

  async listPieces(): Promise<{ entry: Entry; machine: Machine }[]> {
    const pieces = (await this.store.list()).entries.filter(({ kind }) => kind === "piece");
    return pieces.flatMap((entry) => [this.peek(entry) ?? []].flat().map((machine) => ({ entry, machine })));
  }

  async savePiece(name: string, piece: Piece): Promise<void> {
    const pack = this.session.design.machine.pack.filter(({ id }) => piece.nodes.some(({ typeId }) => typeId === id));
    await this.add("piece", name, JSON.stringify(machineDocument({ name, graph: BlockGraph.fromJSON(piece), pack })));
    this.session.notices.say(`"${name}" is under Saved in the block bar.`);
  }

  async rename(entry: Entry, name?: string): Promise<void> {
    if (name === undefined) return;
    const open = this.session.workshop.workOf(entry);
    if (open) open.rename(name);
    else await this.add(entry.kind, name, renamed(entry.text, name), entry);
    this.announce();
  }

  duplicate({ kind, name, text }: Entry): Promise<void> {
    const copy = `${name.slice(0, 70)} (copy)`;
    return this.add(kind, copy, renamed(text, copy));
  }

  /** If it is the one in hand, it stays on the pad, and comes back to the garage if it is changed again. */
  remove(entry: Entry): Promise<void> {
    const { notices } = this.session;
    const setDeleted = (deleted: boolean): Promise<void> =>
      notices.attempt(() => this.store.setDeleted(entry.id, deleted).then(() => this.announce()));
    notices.say(`Deleted "${entry.name}".`, { label: "Undo", run: () => void setDeleted(false) });
    return setDeleted(true);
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
    await this.store.save(draft).catch((fault: unknown) => this.reportFailure(fault, name, text));
    this.announce();
  }

  async writeBackup(): Promise<string> {
    await this.session.workshop.flush();
    const { entries } = await this.store.list();
    const whole = entries.map(async ({ id, kind, name, text, savedAt }) => ({
      id,
      kind,
      name,
      text,
      savedAt,
      versions: await this.store.versionsOf(id),
    }));
    return JSON.stringify(backupDocument({ entries: await Promise.all(whole), preferences: this.session.preferences }));
  }

  async restoreBackup({ entries, preferences }: Backup): Promise<void> {
    const added = await this.store.merge(entries);
    if (preferences) this.session.prefer(checkPreferences(preferences));
    this.session.notices.say(
      `Restored ${added} of ${entries.length} to the garage${added < entries.length ? "; the rest were there already" : ""}.`,
    );
    this.announce();
  }

  reportFailure(fault: unknown, name: string, text: string): void {
    const full = fault instanceof DOMException && fault.name === "QuotaExceededError";
    this.onSaveFailure(full ? "The browser's storage is full" : "The browser will not store anything", name, text);
  }

  private faultOf({ id, savedAt, text }: Entry): unknown {
    const key = `${id} ${savedAt} ${text.length}`;
    try {
      if (!this.verdicts.has(key)) this.verdicts.set(key, void restore(text, SUPPLIES));
    } catch (fault) {
      this.verdicts.set(key, fault);
    }
    return this.verdicts.get(key);
  }

  private announce(): void {
    this.revision++;
    this.session.touch();
    for (const watcher of this.watchers) watcher();
  }
}

function renamed(text: string, name: string): string {
  return JSON.stringify({ ...(JSON.parse(text) as object), name });
}
