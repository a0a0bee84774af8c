import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { BlockType } from "../../machine/block-type.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { searchBlocks } from "./block-search.js";

export const RECENT = "Recent";
export const SAVED = "Saved";
/** About as many as the bar shows without scrolling. */
const MOST_RECENT = 12;

/** A pack's block may have no category, or one whose name the bar has another use for. */
function groupOf({ category }: BlockType): string {
  return !category || category === RECENT || category === SAVED ? "Pack" : category;
}

/** Which blocks the bar offers: a group, the recent ones, or what a search finds. */
export class Shelves {
  readonly query = signal("");
  private readonly chosen = signal("");
  /** As they were when their shelf was opened, so that they do not change places under the pointer. */
  private readonly recent = signal<readonly string[]>([]);

  readonly names = computed(() => [...new Set([RECENT, ...this.catalog.value.list().map(groupOf), SAVED])]);
  /** None during a search. */
  readonly current = computed(() => (this.query.value ? undefined : this.chosen.value));
  /** Nothing means the saved pieces. */
  readonly offered = computed((): BlockType[] | undefined => {
    const catalog = this.catalog.value;
    const shelf = this.current.value;
    if (shelf === undefined) return searchBlocks(catalog.list(), this.query.value);
    if (shelf === RECENT) return this.recent.value.filter((id) => catalog.has(id)).map((id) => catalog.get(id));
    return shelf === SAVED ? undefined : catalog.list().filter((type) => groupOf(type) === shelf);
  });

  constructor(
    private readonly catalog: ReadonlySignal<BlockCatalog>,
    private readonly preferences: Pick<PreferenceStore, "current" | "change">,
  ) {}

  open(name: string): void {
    this.query.value = "";
    this.chosen.value = name;
    this.recent.value = this.preferences.current.recentBlocks;
  }

  /** Opens a block's group, unless the block is on offer already. */
  reveal(type: BlockType): void {
    if (!this.offered.value?.includes(type)) this.open(groupOf(type));
  }

  noteUse({ id }: BlockType): void {
    const { recentBlocks } = this.preferences.current;
    if (recentBlocks[0] !== id)
      this.preferences.change({ recentBlocks: [...new Set([id, ...recentBlocks])].slice(0, MOST_RECENT) });
  }
}
