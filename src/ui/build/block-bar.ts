import { Trash2 } from "lucide";
import type { BlockType } from "../../machine/block-type.js";
import type { BlockCatalog } from "../../machine/catalog.js";
import type { BlockNode } from "../../machine/graph.js";
import { IDENTITY } from "../../math/transform.js";
import { holding } from "../../modes/build/tools/place-tool.js";
import type { Session } from "../../modes/session.js";
import { button, el, fill, iconButton, setPressed, type Panel } from "../widgets/dom.js";
import { createSwatches } from "../widgets/swatches.js";

/** Pixels: twice the size shown. */
const THUMBNAIL_SIZE = 112;
const SAVED = "Saved";
const categoryOf = (type: BlockType): string => type.category ?? "Pack";

/** The blocks and saved pieces to build with; the paints, while the paint tool is in hand. */
export function createBlockBar(session: Session): Panel & { focusSearch(): void } {
  const { build, garage, notices } = session;
  const tabs = el("div", "tabs");
  const search = el("input", { type: "search", placeholder: "Search", ariaLabel: "Search blocks" });
  const shelf = el("div", { className: "shelf", role: "group", ariaLabel: "Blocks" });
  const caption = el("p", "caption");
  const blocks = el("div", {}, el("div", "row", tabs, search), shelf, caption);
  const swatches = createSwatches((paint) => {
    build.tools.paint.paint = paint;
    build.touch();
  });
  const cards = new Map<BlockType, HTMLButtonElement>();
  let category = "";
  let listed: BlockCatalog | undefined;
  let held: BlockType | undefined;
  let pieces = -1;

  const cardFor = (name: string, nodes: BlockNode[], catalog: BlockCatalog, take: () => void): HTMLButtonElement => {
    const picture = el("canvas", { width: THUMBNAIL_SIZE, height: THUMBNAIL_SIZE });
    session.view.thumbnails.enqueue(picture, nodes, catalog);
    return button("block-card", take, picture, el("span", {}, name));
  };
  const describe = (type = build.tools.place.type): void =>
    void fill(caption, el("strong", {}, type.name), ` ${type.description ?? ""}`);
  const cardOf = (type: BlockType): HTMLButtonElement => {
    if (!cards.has(type)) {
      const card = cardFor(type.name, [{ id: "", typeId: type.id, transform: IDENTITY }], session.design.catalog, () =>
        build.hold(holding(type.id)),
      );
      card.onpointerenter = card.onfocus = () => describe(type);
      card.onpointerleave = () => describe();
      cards.set(type, card);
    }
    return cards.get(type)!;
  };

  const showSaved = async (): Promise<void> => {
    const saved = (await garage.listPieces()).map(({ entry, machine: { name, graph, catalog } }) => {
      const card = cardFor(name, graph.listNodes(), catalog, () =>
        build.holdPiece({ nodes: graph.listNodes(), connections: graph.listConnections() }),
      );
      return el(
        "div",
        "saved-piece",
        card,
        iconButton(`Delete ${name}`, Trash2, () => garage.remove(entry)),
      );
    });
    if (category === SAVED)
      fill(
        shelf,
        ...saved,
        saved.length === 0 && el("p", "empty", "Select some blocks and press Save piece to keep them here."),
      );
  };

  const show = (name: string): void => {
    category = name;
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const mentions = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
    const all = session.design.catalog.list();
    const matching = [
      ...new Set([
        ...all.filter((type) => mentions(type.name)).sort((a, b) => a.name.length - b.name.length),
        ...all.filter((type) => mentions(`${type.name} ${type.description} ${type.category}`)),
      ]),
    ];
    const types = words.length > 0 ? matching : all.filter((type) => categoryOf(type) === category);
    fill(
      shelf,
      ...types.map(cardOf),
      words.length > 0 && types.length === 0 && el("p", "empty", "No block matches."),
    ).scrollLeft = 0;
    if (category === SAVED && words.length === 0) void notices.attempt(showSaved);
    for (const tab of tabs.querySelectorAll("button"))
      setPressed(tab, words.length === 0 && tab.textContent === category);
    session.touch();
  };
  const openTab = (name: string): void => {
    search.value = "";
    show(name);
  };
  shelf.addEventListener("wheel", ({ deltaY }) => (shelf.scrollLeft += deltaY), { passive: true });
  search.oninput = () => show(category);
  search.onkeydown = (event) => {
    if (event.key === "Enter") shelf.querySelector("button")?.click();
    if (event.key === "Enter" || event.key === "Escape") search.blur();
  };

  return {
    element: el("section", "card block-bar build-only", blocks, swatches.element),
    focusSearch() {
      search.focus();
      search.select();
    },
    refresh() {
      const { catalog } = session.design;
      const type = catalog.get(build.held.block.typeId);
      if (catalog !== listed)
        fill(
          tabs,
          ...[...new Set(catalog.list().map(categoryOf)), SAVED].map((name) =>
            button("tab", () => openTab(name), name),
          ),
        );
      if (catalog !== listed || (type !== held && !cards.get(type)?.isConnected)) openTab(categoryOf(type));
      if (type !== held) describe();
      if (category === SAVED && pieces !== garage.revision) show(SAVED);
      [listed, held, pieces] = [catalog, type, garage.revision];
      for (const [each, card] of cards) setPressed(card, each === type && ["place", "row"].includes(build.toolName));
      swatches.element.hidden = !(blocks.hidden = build.toolName === "paint");
      swatches.mark(build.tools.paint.paint);
    },
  };
}
