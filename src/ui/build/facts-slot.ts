import { computed, signal, type ReadonlySignal } from "@preact/signals-core";
import type { BlockType } from "../../machine/block-type.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import { clamp } from "../../math/scalar.js";
import { follow } from "../../modes/follow.js";
import type { Notices } from "../../modes/notices.js";
import type { View } from "../../render/view.js";
import { el, type Panel } from "../widgets/dom.js";
import type { KeyBindings } from "../widgets/key-cap.js";
import { whenNeeded } from "../widgets/when-needed.js";

interface Needs {
  catalog: ReadonlySignal<BlockCatalog>;
  heldType: ReadonlySignal<BlockType>;
  cardOf(type: BlockType): HTMLElement | undefined;
  view: Pick<View, "renderer">;
  bindings: KeyBindings;
  notices: Pick<Notices, "attempt">;
}

interface FactsSlot extends Panel {
  /** Pinned, it shows the block in hand, which is how a finger reaches it. */
  isPinned: ReadonlySignal<boolean>;
  togglePin(): void;
  /** Shows this block while its card is under the pointer or has the keyboard's focus. */
  watch(card: HTMLElement, type: BlockType): void;
}

/** When and where a block's facts show. What draws them is fetched the first time. */
export function createFactsSlot({ catalog, heldType, cardOf, view, bindings, notices }: Needs): FactsSlot {
  const element = el("section", { className: "card block-facts", ariaLabel: "Block facts", hidden: true });
  const pointedAt = signal<BlockType | undefined>(undefined);
  const isPinned = signal(false);
  const shown = computed(() => pointedAt.value ?? (isPinned.value ? heldType.value : undefined));
  const loaded = whenNeeded(async () => {
    const { createBlockFacts } = await import("./block-facts.js");
    return createBlockFacts(element, view.renderer, bindings);
  }, notices);
  const facts = computed(() => shown.value && loaded());

  const unpinIfOutside = (event: Event): void => {
    if (!event.composedPath().includes(element.parentElement!)) setPinned(false);
  };
  const setPinned = (pinned: boolean): void => {
    isPinned.value = pinned;
    if (pinned) addEventListener("pointerdown", unpinIfOutside, true);
    else removeEventListener("pointerdown", unpinIfOutside, true);
  };
  const draw = follow(() => {
    const type = shown.value;
    element.hidden = !facts.value;
    if (!type || !facts.value) return;
    facts.value.show(type, catalog.peek());
    const bar = element.parentElement!.getBoundingClientRect();
    const card = cardOf(type);
    const { left, width } = card?.isConnected ? card.getBoundingClientRect() : bar;
    const centred = left + width / 2 - bar.left - element.offsetWidth / 2;
    element.style.left = `${clamp(centred, 0, Math.max(0, bar.width - element.offsetWidth))}px`;
  });

  return {
    element,
    isPinned,
    togglePin: () => setPinned(!isPinned.value),
    watch(card, type) {
      const leave = (): void => {
        if (pointedAt.value === type) pointedAt.value = undefined;
      };
      card.onpointerenter = ({ pointerType }) => {
        if (pointerType !== "touch") pointedAt.value = type;
      };
      card.onfocus = () => {
        if (card.matches(":focus-visible")) pointedAt.value = type;
      };
      // A click ends in a blur too, which clears the view for placing the block.
      card.onpointerleave = card.onblur = leave;
      // A long press.
      card.oncontextmenu = (event) => {
        event.preventDefault();
        card.click();
        setPinned(true);
      };
    },
    update(now) {
      // A card that a search or another mode has taken away gets no word of the pointer leaving.
      const type = pointedAt.peek();
      if (type && !cardOf(type)?.offsetParent) pointedAt.value = undefined;
      if (isPinned.peek() && !element.parentElement!.offsetParent) setPinned(false);
      draw();
      facts.peek()?.animate(now / 1000);
    },
  };
}
