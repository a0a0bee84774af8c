import { exampleCatalog } from "../content/catalog.js";
import { buildPreset, PRESETS } from "../content/presets.js";
import { SUPPLIES } from "../content/supplies.js";
import { backupDocument, type Backup } from "../files/backup.js";
import { levelDocument } from "../files/level-file.js";
import { machineDocument, type Machine } from "../files/machine-file.js";
import { restore, restoreAs } from "../files/restore.js";
import type { Prefab } from "../level/prefab.js";
import { BlockGraph } from "../machine/graph.js";
import { messageOf } from "../math/validate.js";
import { Autosave, type SaveState } from "../storage/autosave.js";
import { checkPreferences } from "../storage/preferences.js";
import { freshId, Shelf, type Entry, type Stray } from "../storage/shelf.js";
import { recall, remember } from "../storage/web-storage.js";
import { Design } from "./build/design.js";
import type { Piece } from "./build/piece.js";
import type { Session } from "./session.js";
import type { Work } from "./work.js";

const LAST_MACHINE = "snapyard.machine";

/** m out from the lake's shore that a boat starts. */
const OFFSHORE = 50;

export function emptyMachine(): Machine {
  return { name: "My machine", graph: new BlockGraph(), pack: [], catalog: exampleCatalog };
}

/** Keeps what the player makes. Opening something never writes over anything: each piece of work has its own entry. */
export class Garage {
  readonly shelf = new Shelf();
  /** Rises when entries come, go or are renamed. */
  revision = 0;
  onSaveFailure: (reason: string, name: string, text: string) => void = () => {};
  /** Called when the machine in hand is no longer the one that the page's address names. */
  onDeparture = (): void => {};
  private readonly saves = new Map<Work["kind"], { work: Work; autosave: Autosave }>();
  private readonly watchers = new Set<() => void>();
  /** By entry id and time: why it does not open, or nothing if it does. */
  private readonly verdicts = new Map<string, unknown>();

  constructor(
    private readonly session: Session,
    signal: AbortSignal,
  ) {
    for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, () => void this.flush(), { signal });
    addEventListener("beforeunload", (event) => this.shelf.hasUnstored && event.preventDefault(), { signal });
  }

  get saveState(): SaveState {
    return this.saves.get(this.session.work.kind)?.autosave.state ?? "untouched";
  }

  async flush(): Promise<void> {
    await Promise.all([...this.saves.values()].map(({ autosave }) => autosave.flush()));
  }

  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Opens what this tab had open, else what any tab had last. Returns whether there was anything that opened. */
  async resume(): Promise<boolean> {
    const id = recall(LAST_MACHINE, "sessionStorage") ?? recall(LAST_MACHINE);
    const entry =
      (id === undefined ? undefined : await this.shelf.get(id)) ??
      (await this.shelf.list()).entries.find(({ kind }) => kind === "machine");
    try {
      if (entry) await this.open(entry.id);
      return !!entry;
    } catch (fault) {
      this.session.notices.report(`"${entry?.name}" is damaged, and is kept aside in the garage. ${messageOf(fault)}`);
      return false;
    }
  }

  async open(id: string): Promise<void> {
    await this.flush();
    const entry = await this.shelf.get(id);
    if (entry) this.session.opener.show(restore(entry.text, SUPPLIES), entry);
  }

  openNew(): void {
    this.openMachine(emptyMachine());
    this.session.sandbox.resetSpawn();
  }

  openPreset(id: string): void {
    const graph = buildPreset(id);
    const { name, afloat } = PRESETS.find((preset) => preset.id === id)!;
    this.openMachine({ ...emptyMachine(), name, graph });
    const { sandbox, stage } = this.session;
    const lake =
      afloat && !stage.level.course.challenge && stage.terrain.landmarks.find((landmark) => landmark.name === "Lake");
    if (lake)
      sandbox.moveSpawn({
        ...lake,
        x: lake.x + OFFSHORE * Math.sin(lake.heading),
        z: lake.z + OFFSHORE * Math.cos(lake.heading),
      });
    else sandbox.resetSpawn();
  }

  /** Opens a machine that something else goes on using, such as a ghost's. */
  openCopy(machine: Machine): void {
    this.openMachine({ ...machine, graph: BlockGraph.fromJSON(machine.graph.toJSON()) });
  }

  /** The entry of the level that was last edited, if this is that level as it now stands. */
  async entryHolding(prefab: Prefab): Promise<Entry | undefined> {
    await this.flush();
    const entry = await this.shelf.get(this.saves.get("level")?.autosave.id ?? "");
    return entry?.text === JSON.stringify(levelDocument(prefab)) ? entry : undefined;
  }

  /** With no entry, the machine gets one when it is first changed. */
  openMachine(machine: Machine, entry?: Entry): Design {
    const design = new Design(machine);
    this.keep(design, entry);
    this.session.showDesign(design);
    return design;
  }

  /** Autosaves a piece of work from now on, in place of the last one of its kind. */
  keep(work: Work, entry?: Entry): void {
    const { notices } = this.session;
    void this.saves.get(work.kind)?.autosave.flush();
    const source = {
      kind: work.kind,
      name: () => work.name,
      write: () => JSON.stringify(work.document()),
      isLarge: () => work.isLarge,
    };
    const changed = (): void => {
      const inHand = work.kind === "machine" && this.saves.get("machine")?.work === work;
      if (inHand)
        for (const area of ["sessionStorage", "localStorage"] as const) remember(LAST_MACHINE, autosave.id, area);
      this.session.touch();
    };
    const forked = (): void => {
      notices.say(`Another tab changed "${work.name}", so this tab's work is kept as a copy.`);
      work.rename(`${work.name.slice(0, 70)} (copy)`);
    };
    const autosave = new Autosave(
      this.shelf,
      source,
      { changed, forked, failed: (fault, { name, text }) => this.reportFailure(fault, name, text) },
      entry,
    );
    this.saves.set(work.kind, { work, autosave });
    work.onChange = () => {
      autosave.noteChange();
      this.onDeparture();
    };
    if (entry) changed();
    this.onDeparture();
  }

  /** The machines and levels that open, and the records that do not. */
  async list(): Promise<{ entries: Entry[]; damaged: Stray[] }> {
    await this.flush();
    const { entries, strays } = await this.shelf.list();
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
    return entry.kind === "level" || this.faultOf(entry)
      ? undefined
      : restoreAs("machine", entry.text, SUPPLIES).machine;
  }

  async listPieces(): Promise<{ entry: Entry; machine: Machine }[]> {
    const pieces = (await this.shelf.list()).entries.filter(({ kind }) => kind === "piece");
    return pieces.flatMap((entry) => [this.peek(entry) ?? []].flat().map((machine) => ({ entry, machine })));
  }

  async savePiece(name: string, piece: Piece): Promise<void> {
    const pack = this.session.design.machine.pack.filter(({ id }) => piece.nodes.some(({ typeId }) => typeId === id));
    await this.add("piece", name, JSON.stringify(machineDocument({ name, graph: BlockGraph.fromJSON(piece), pack })));
    this.session.notices.say(`"${name}" is under Saved in the block bar.`);
  }

  async rename(entry: Entry, name?: string): Promise<void> {
    if (name === undefined) return;
    const open = this.saveOf(entry);
    if (open) open.work.rename(name);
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
      notices.attempt(() => this.shelf.setDeleted(entry.id, deleted).then(() => this.announce()));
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
    await this.shelf.save(draft).catch((fault: unknown) => this.reportFailure(fault, name, text));
    this.announce();
  }

  async writeBackup(): Promise<string> {
    await this.flush();
    const { entries } = await this.shelf.list();
    const whole = entries.map(async ({ id, kind, name, text, savedAt }) => ({
      id,
      kind,
      name,
      text,
      savedAt,
      versions: await this.shelf.versionsOf(id),
    }));
    return JSON.stringify(backupDocument({ entries: await Promise.all(whole), preferences: this.session.preferences }));
  }

  async restoreBackup({ entries, preferences }: Backup): Promise<void> {
    const added = await this.shelf.merge(entries);
    if (preferences) this.session.prefer(checkPreferences(preferences));
    this.session.notices.say(
      `Restored ${added} of ${entries.length} to the garage${added < entries.length ? "; the rest were there already" : ""}.`,
    );
    this.announce();
  }

  private saveOf({ id }: Entry): { work: Work } | undefined {
    return [...this.saves.values()].find(({ autosave }) => autosave.id === id);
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

  private reportFailure(fault: unknown, name: string, text: string): void {
    const full = fault instanceof DOMException && fault.name === "QuotaExceededError";
    this.onSaveFailure(full ? "The browser's storage is full" : "The browser will not store anything", name, text);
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
