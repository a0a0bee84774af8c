import { signal } from "@preact/signals-core";
import { levelDocument } from "../files/level-file.js";
import type { Prefab } from "../level/prefab.js";
import { Autosave, type SaveState } from "../storage/autosave.js";
import type { Draft, Entry, EntryStore } from "../storage/entry-store.js";
import { recall, remember } from "../storage/web-storage.js";

const LAST_MACHINE = "snapyard.machine";

/** A machine or a level, as far as keeping it goes. */
export interface SavedWork {
  readonly kind: "machine" | "level";
  readonly name: string;
  /** Whether writing it out takes long enough to be felt. */
  readonly isLarge: boolean;
  /** As it is saved. */
  document(): object;
  onChange(): void;
  rename(name: string): void;
}

/** What the player must be told about saving. */
export interface SaveReporter {
  failed(fault: unknown, draft: Draft): void;
  /** Another tab had changed the work of this name, so this tab's went into a new entry. */
  forked(name: string): void;
}

/** It leaves room for the ending within a name's 80 characters. */
export function nameOfCopy(name: string): string {
  return `${name.slice(0, 70)} (copy)`;
}

/** The machine and the level that are open. Each is autosaved to its own entry, so opening never writes over anything. */
export class OpenWork {
  /** Called when work is opened or changed, and so is no longer what the page's address names. */
  onDeparture = (): void => {};
  private readonly open = signal<Partial<Record<SavedWork["kind"], { work: SavedWork; autosave: Autosave }>>>({});

  constructor(
    private readonly store: EntryStore,
    private readonly reporter: SaveReporter,
  ) {}

  saveStateOf(kind: SavedWork["kind"]): SaveState {
    return this.open.value[kind]?.autosave.state.value ?? "untouched";
  }

  /** The id of the entry that the open machine has, or will have when it is first changed. */
  get machineEntry(): string | undefined {
    return this.open.value.machine?.autosave.id;
  }

  async flush(): Promise<void> {
    await Promise.all(Object.values(this.open.peek()).map(({ autosave }) => autosave.flush()));
  }

  /**
   * What this tab had open, else what any tab had last, with whatever closed tabs had no time to store. Rejects if there
   * was such a machine and it cannot be read.
   */
  async lastMachine(): Promise<Entry | undefined> {
    await Autosave.recover(this.store);
    const id = recall(LAST_MACHINE, "sessionStorage") ?? recall(LAST_MACHINE);
    const remembered = id === undefined ? undefined : await this.store.get(id);
    return remembered ?? (await this.store.list()).entries.find(({ kind }) => kind === "machine");
  }

  /** An entry, with any change to it that was still waiting to be saved. */
  async latest(id: string): Promise<Entry | undefined> {
    await this.flush();
    return this.store.get(id);
  }

  /** The entry of the level that was last edited, if this is that level as it now stands. */
  async entryHolding(prefab: Prefab): Promise<Entry | undefined> {
    await this.flush();
    const entry = await this.store.get(this.open.value.level?.autosave.id ?? "").catch(() => undefined);
    return entry?.text === JSON.stringify(levelDocument(prefab)) ? entry : undefined;
  }

  /** Autosaves work from now on, in place of the last of its kind. With no entry, it gets one when first changed. */
  keep(work: SavedWork, entry?: Entry): void {
    void this.open.value[work.kind]?.autosave.flush();
    const source = {
      kind: work.kind,
      name: () => work.name,
      write: () => JSON.stringify(work.document()),
      isLarge: () => work.isLarge,
    };
    const changed = (): void => {
      if (this.open.value.machine?.work !== work) return;
      remember(LAST_MACHINE, autosave.id, "sessionStorage");
      remember(LAST_MACHINE, autosave.id, "localStorage");
    };
    const forked = (): void => {
      this.reporter.forked(work.name);
      work.rename(nameOfCopy(work.name));
    };
    const autosave = new Autosave(this.store, source, { changed, forked, failed: this.reporter.failed }, entry);
    this.open.value = { ...this.open.value, [work.kind]: { work, autosave } };
    work.onChange = () => {
      autosave.noteChange();
      this.onDeparture();
    };
    if (entry) changed();
    this.onDeparture();
  }

  /** Open work whose entry has been deleted is kept nowhere, until it is changed again. */
  noteDeleted(id: string, deleted: boolean): void {
    for (const { autosave } of Object.values(this.open.value))
      if (autosave.id === id) autosave.state.value = deleted ? "deleted" : "saved";
  }

  /** The work that is open from an entry, if any is. */
  workOf({ id }: Entry): SavedWork | undefined {
    return Object.values(this.open.value).find(({ autosave }) => autosave.id === id)?.work;
  }
}
