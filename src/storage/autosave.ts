import { signal } from "@preact/signals-core";
import { freshId, type Draft, type Entry, type EntryStore } from "./entry-store.js";
import { keysStartingWith, recall, remember } from "./web-storage.js";

export type SaveState = "untouched" | "saving" | "saved" | "failed" | "deleted";

/** What is being saved. */
export interface Source {
  kind: Entry["kind"];
  name(): string;
  write(): string;
  /** Whether writing it takes long enough to be felt. */
  isLarge(): boolean;
}

export interface SaveListener {
  /** The work has been changed or written, so it may have a new entry. */
  changed(): void;
  /** Another tab had changed the entry, so this tab's work went into a new one. */
  forked(): void;
  failed(fault: unknown, draft: Draft): void;
}

const RESCUE = "snapyard.rescue.";
/** ms of quiet before a save. */
const DELAY = 250;
const LARGE_DELAY = 1500;

/**
 * Saves one machine or level after each change. IndexedDB cannot be waited for while a tab closes, so until it has
 * answered, the draft is also held in localStorage, which can.
 */
export class Autosave {
  readonly state = signal<SaveState>("untouched");
  id: string;
  private readonly writer = freshId();
  private readonly basedOn?: number;
  private draft?: Draft;
  private changed = false;
  private timer?: ReturnType<typeof setTimeout>;
  private writing = Promise.resolve();

  constructor(
    private readonly store: EntryStore,
    private readonly source: Source,
    private readonly listener: SaveListener,
    entry?: Entry,
  ) {
    this.id = entry?.id ?? freshId();
    this.basedOn = entry?.savedAt;
    if (entry) this.state.value = "saved";
  }

  /** Stores the drafts that closed tabs left behind. */
  static async recover(store: EntryStore): Promise<void> {
    for (const key of keysStartingWith(RESCUE)) {
      const draft = recall(key) ?? "";
      try {
        await store.save(JSON.parse(draft) as Draft);
        if (recall(key) === draft) remember(key, undefined);
      } catch {
        // One that cannot be stored stays where it is for next time, and the store lists it meanwhile.
      }
    }
  }

  noteChange(): void {
    this.changed = true;
    if (this.state.value !== "failed") this.state.value = "saving";
    const large = this.source.isLarge();
    if (!large) this.takeDraft();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), large ? LARGE_DELAY : DELAY);
    this.listener.changed();
  }

  /** Saves now. It never rejects: a failure goes to the listener. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.takeDraft();
    const { draft } = this;
    this.draft = undefined;
    if (draft) this.writing = this.writing.then(() => this.write({ ...draft, id: this.id }));
    return this.writing;
  }

  private takeDraft(): void {
    if (!this.changed) return;
    this.changed = false;
    const { id, writer, basedOn, source } = this;
    this.draft = {
      id,
      writer,
      basedOn,
      kind: source.kind,
      name: source.name(),
      text: source.write(),
      savedAt: Date.now(),
    };
    remember(RESCUE + writer, JSON.stringify(this.draft));
  }

  private async write(draft: Draft): Promise<void> {
    const { writing } = this;
    try {
      this.id = await this.store.save(draft);
      if (this.id !== draft.id) this.listener.forked();
      const latest = !this.changed && !this.draft && writing === this.writing;
      this.state.value = latest ? "saved" : "saving";
      if (latest) remember(RESCUE + this.writer, undefined);
    } catch (fault) {
      if (this.state.value !== "failed") this.listener.failed(fault, draft);
      this.state.value = "failed";
    }
    this.listener.changed();
  }
}
