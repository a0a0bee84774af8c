import { computed, signal, untracked, type ReadonlySignal } from "@preact/signals-core";
import { Trash2 } from "lucide";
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
import type { Thumbnails } from "../../render/blocks/thumbnails.js";
import { deleteWithUndo } from "../sheets/garage.js";
import { button, el, fill, iconButton, setPressed, type Child, type Panel } from "../widgets/dom.js";
import { createPaintPanel } from "./paint-panel.js";

/** Pixels: twice the size shown. */
const THUMBNAIL_SIZE = 112;
const SAVED = "Saved";
const categoryOf = (type: BlockType): string => type.category ?? "Pack";

interface Needs {
  design: ReadonlySignal<Design>;
  build: Pick<BuildMode, "held" | "hold" | "holdGroup" | "toolName" | "tools">;
  garage: Pick<Garage, "pieces" | "readFault" | "refresh" | "setDeleted">;
  thumbnails: Thumbnails;
  notices: Notices;
}

/** Those that have the words in their name come first, the shortest name foremost. */
function searchBlocks(all: BlockType[], query: string): BlockType[] {
  const words = query.toLowerCase().split(/\s+/);
  const mentions = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const named = all.filter((type) => mentions(type.name)).sort((a, b) => a.name.length - b.name.length);
  const described = all.filter((type) => mentions(`${type.name} ${type.description} ${type.category}`));
  return [...new Set([...named, ...described])];
}

/** The blocks and saved pieces to build with; the paints, while the paint tool is in hand. */
export function createBlockBar({ design, build, garage, thumbnails, notices }: Needs): Panel & { focusSearch(): void } {
  const catalog = computed(() => design.value.catalog);
  const heldType = computed(() => catalog.value.get(build.held.value.block.typeId));
  const category = signal("");
  const query = signal("");
  const pointedAt = signal<BlockType | undefined>(undefined);
  /** The blocks on offer. Nothing means the saved pieces. */
  const offered = computed(() => {
    const all = catalog.value.list();
    if (query.value) return searchBlocks(all, query.value);
    return category.value === SAVED ? undefined : all.filter((type) => categoryOf(type) === category.value);
  });

  const tabs = el("div", "tabs");
  const search = el("input", { type: "search", placeholder: "Search", ariaLabel: "Search blocks" });
  const strip = el("div", { className: "block-strip", role: "group", ariaLabel: "Blocks" });
  const caption = el("p", "caption");
  const blocks = el("div", {}, el("div", "row", tabs, search), strip, caption);
  const paints = createPaintPanel(build.tools.paint);
  const cards = new Map<BlockType, HTMLButtonElement>();

  const createCard = (name: string, nodes: BlockNode[], from: BlockCatalog, take: () => void): HTMLButtonElement => {
    const picture = el("canvas", { width: THUMBNAIL_SIZE, height: THUMBNAIL_SIZE });
    thumbnails.enqueue(picture, nodes, from);
    return button("block-card", take, picture, el("span", {}, name));
  };
  const cardOf = (type: BlockType): HTMLButtonElement => {
    if (!cards.has(type)) {
      const nodes = [{ id: "", typeId: type.id, transform: IDENTITY }];
      const card = createCard(type.name, nodes, catalog.value, () => build.hold(holding(type.id)));
      for (const event of ["pointerenter", "focus"]) card.addEventListener(event, () => (pointedAt.value = type));
      for (const event of ["pointerleave", "blur"]) card.addEventListener(event, () => (pointedAt.value = undefined));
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
    search.value = "";
    query.value = "";
    category.value = name;
    if (name === SAVED) void notices.attempt(readPieces);
  };

  const drawTabs = (): void => {
    const names = [...new Set(catalog.value.list().map(categoryOf)), SAVED];
    fill(tabs, ...names.map((name) => button("tab", () => openTab(name), name)));
    openTab(categoryOf(heldType.peek()));
  };
  const revealHeld = (): void => {
    const type = heldType.value;
    pointedAt.value = undefined;
    if (!untracked(() => offered.value?.includes(type))) openTab(categoryOf(type));
  };
  const drawStrip = (): void => {
    const types = offered.value;
    if (types) fill(strip, ...types.map(cardOf), types.length === 0 && el("p", "empty", "No block matches."));
    else fill(strip, ...savedPieces());
    strip.scrollLeft = 0;
    for (const tab of tabs.querySelectorAll("button"))
      setPressed(tab, !query.value && tab.textContent === category.value);
  };
  const drawHeld = (): void => {
    const placing = build.toolName.value === "place" || build.toolName.value === "row";
    for (const type of offered.value ?? []) setPressed(cardOf(type), placing && type === heldType.value);
  };
  const drawCaption = (): void => {
    const { name, description = "" } = pointedAt.value ?? heldType.value;
    fill(caption, el("strong", {}, name), ` ${description}`);
  };
  const drawPaints = (): void => {
    const painting = build.toolName.value === "paint";
    blocks.hidden = painting;
    paints.element.hidden = !painting;
  };
  const update = follow(drawTabs, revealHeld, drawStrip, drawHeld, drawCaption, drawPaints);

  strip.addEventListener("wheel", ({ deltaY }) => (strip.scrollLeft += deltaY), { passive: true });
  search.oninput = () => {
    query.value = search.value.trim();
    // Enter may come before the next frame.
    update();
  };
  search.onkeydown = (event) => {
    if (event.key === "Enter") strip.querySelector("button")?.click();
    if (event.key === "Enter" || event.key === "Escape") search.blur();
  };

  return {
    element: el("section", "card block-bar build-only", blocks, paints.element),
    update(now) {
      update();
      paints.update(now);
    },
    focusSearch() {
      search.focus();
      search.select();
    },
  };
}
