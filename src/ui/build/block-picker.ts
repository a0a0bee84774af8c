import { computed, signal, untracked, type ReadonlySignal } from "@preact/signals-core";
import { ChevronsUpDown, Info, Search, Trash2 } from "lucide";
import type { Garage } from "../../garage/garage.js";
import type { BlockType } from "../../machine/block-type.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { BlockNode } from "../../machine/graph.js";
import { IDENTITY } from "../../math/transform.js";
import type { BuildMode } from "../../modes/build/build-mode.js";
import type { Design } from "../../modes/build/design.js";
import { holding } from "../../modes/build/tools/place-tool.js";
import { follow } from "../../modes/follow.js";
import type { Notices } from "../../modes/notices.js";
import type { View } from "../../render/view.js";
import type { PreferenceStore } from "../../storage/preferences.js";
import { deleteWithUndo } from "../widgets/delete-with-undo.js";
import { button, el, fill, icon, iconButton, labelled, setPressed, type Child, type Panel } from "../widgets/dom.js";
import { createFold } from "../widgets/fold.js";
import type { KeyBindings } from "../widgets/key-cap.js";
import { createFactsSlot } from "./facts-slot.js";
import { RECENT, SAVED, Shelves } from "./shelves.js";

/** Pixels: twice the size shown. */
const THUMBNAIL_SIZE = 112;

export interface PickerNeeds {
  design: ReadonlySignal<Design>;
  build: Pick<BuildMode, "held" | "hold" | "holdGroup" | "toolName">;
  garage: Pick<Garage, "pieces" | "readFault" | "refresh" | "setDeleted">;
  view: Pick<View, "thumbnails" | "renderer">;
  preferences: PreferenceStore;
  bindings: KeyBindings;
  notices: Notices;
}

/** The blocks and saved pieces to build with. On a phone the style sheet folds its tabs and search behind one button. */
export function createBlockPicker(needs: PickerNeeds): Panel & { focusSearch(): void } {
  const { design, build, garage, view, preferences, notices } = needs;
  const catalog = computed(() => design.value.catalog);
  const heldType = computed(() => catalog.value.get(build.held.value.block.typeId));
  const shelves = new Shelves(catalog, preferences);
  const isWrapped = signal(false);

  const tabs = el("div", { className: "tabs", role: "group", ariaLabel: "Groups of blocks" });
  const search = el("input", { type: "search", placeholder: "Search: float, steer…", ariaLabel: "Search blocks" });
  const finder = el("div", "finder", tabs, search);
  const fold = createFold(finder, "finder-button");
  fold.button.ariaLabel = "Groups and search";
  const strip = el("div", { className: "block-strip", role: "group", ariaLabel: "Blocks" });
  const caption = el("p", "caption");
  const cards = new Map<BlockType, HTMLButtonElement>();
  const facts = createFactsSlot({ ...needs, catalog, heldType, cardOf: (type) => cards.get(type) });
  const about = labelled("About this block", button("icon-button about", facts.togglePin, icon(Info)));
  const wrap = iconButton("Show in rows", ChevronsUpDown, () => (isWrapped.value = !isWrapped.value));
  wrap.classList.add("wrap-button");

  const createCard = (name: string, nodes: BlockNode[], from: BlockCatalog, take: () => void): HTMLButtonElement => {
    const picture = el("canvas", { width: THUMBNAIL_SIZE, height: THUMBNAIL_SIZE });
    view.thumbnails.enqueue(picture, nodes, from);
    return button("block-card", take, picture, el("span", {}, name));
  };
  const cardOf = (type: BlockType): HTMLButtonElement => {
    if (!cards.has(type)) {
      const card = createCard(type.name, [{ id: "", typeId: type.id, transform: IDENTITY }], catalog.value, () => {
        build.hold(holding(type.id));
        shelves.noteUse(type);
        fold.setOpen(false);
      });
      facts.watch(card, type);
      cards.set(type, card);
    }
    return cards.get(type)!;
  };
  const savedPieces = (): Child[] => {
    const saved = garage.pieces.value.map(({ entry, machine }) => {
      const { name, graph } = machine;
      const piece = { nodes: graph.listNodes(), connections: graph.listConnections() };
      return el(
        "div",
        "saved-piece",
        createCard(name, piece.nodes, machine.catalog, () => build.holdGroup(piece)),
        iconButton(`Delete ${name}`, Trash2, () => deleteWithUndo(garage, notices, entry)),
      );
    });
    return saved.length > 0 ? saved : [el("p", "empty", "Select some blocks and press Save piece to keep them here.")];
  };
  const readPieces = async (): Promise<void> => {
    await garage.refresh();
    if (garage.readFault.value) throw garage.readFault.value;
  };
  const openTab = (name: string): void => {
    shelves.open(name);
    fold.setOpen(false);
    if (name === SAVED) void notices.attempt(readPieces);
  };

  const drawTabs = (): void => {
    fill(tabs, ...shelves.names.value.map((name) => button("tab", () => openTab(name), name)));
    untracked(() => shelves.reveal(heldType.value));
  };
  const firstHeld = build.held.peek();
  const revealHeld = (): void => {
    const [type, held] = [heldType.value, build.held.peek()];
    untracked(() => {
      shelves.reveal(type);
      // The eyedropper and the guide take up blocks too. The cube that the game starts with was not chosen.
      if (held !== firstHeld) shelves.noteUse(type);
    });
  };
  const drawStrip = (): void => {
    const [types, shelf] = [shelves.offered.value, shelves.current.value];
    const nothing =
      shelf === RECENT
        ? "The blocks that you take up gather here."
        : "No block matches. Try what it is for, such as “lift”.";
    if (types) fill(strip, ...types.map(cardOf), types.length === 0 && el("p", "empty", nothing));
    else fill(strip, ...savedPieces());
    strip.scrollTo(0, 0);
    if (shelf !== undefined) search.value = "";
    fill(fold.button, icon(Search), el("span", {}, shelf ?? shelves.query.value));
    for (const tab of tabs.querySelectorAll("button")) setPressed(tab, tab.textContent === shelf);
  };
  const drawHeld = (): void => {
    const placing = build.toolName.value === "place" || build.toolName.value === "row";
    for (const type of shelves.offered.value ?? []) setPressed(cardOf(type), placing && type === heldType.value);
  };
  const scrollToHeld = (): void => cards.get(heldType.value)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  const drawCaption = (): void => {
    const { name, description = "" } = heldType.value;
    fill(caption, el("strong", {}, name), ` ${description}`);
  };
  const drawSwitches = (): void => {
    setPressed(about, facts.isPinned.value);
    setPressed(wrap, isWrapped.value);
    strip.classList.toggle("wrapped", isWrapped.value);
  };
  const draw = follow(drawTabs, revealHeld, drawStrip, drawHeld, scrollToHeld, drawCaption, drawSwitches);

  strip.addEventListener("wheel", ({ deltaY }) => (strip.scrollLeft += deltaY), { passive: true });
  strip.onkeydown = ({ key, target }) => {
    const all = [...strip.querySelectorAll<HTMLElement>(".block-card")];
    const at = all.indexOf(target as HTMLElement);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: all.length - 1 }[key];
    if (next !== undefined) all[next]?.focus();
  };
  search.oninput = () => {
    shelves.query.value = search.value.trim();
    // Enter may come before the next frame.
    draw();
  };
  search.onkeydown = ({ key }) => {
    const first = strip.querySelector("button");
    if (key === "Enter") first?.click();
    if (key === "ArrowDown") first?.focus();
    if (key === "Enter" || key === "Escape") search.blur();
    if (key === "Escape") fold.setOpen(false);
  };

  return {
    element: el("div", "block-picker", fold.button, finder, strip, caption, about, wrap, facts.element),
    update(now) {
      draw();
      facts.update(now);
    },
    focusSearch() {
      fold.setOpen(true);
      search.focus();
      search.select();
    },
  };
}
