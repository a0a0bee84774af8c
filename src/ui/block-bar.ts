import type { BlockType } from "../machine/block-type.js";
import type { BlockCatalog } from "../machine/catalog.js";
import { IDENTITY } from "../math/transform.js";
import type { Session } from "../modes/session.js";
import { button, el, fill, setPressed, type Panel } from "./dom.js";

/** Pixels: twice the size shown. */
const THUMBNAIL_SIZE = 112;
const categoryOf = (type: BlockType): string => type.category ?? "Other";

/** The blocks to build with, by category. */
export function createBlockBar(session: Session): Panel {
  const tabs = el("div", "tabs");
  const shelf = el("div", { className: "shelf", role: "group", ariaLabel: "Blocks" });
  const cards = new Map<BlockType, HTMLButtonElement>();
  let category = "";
  let listed: BlockCatalog | undefined;
  let held: BlockType | undefined;

  const cardOf = (type: BlockType): HTMLButtonElement => {
    if (!cards.has(type)) {
      const picture = el("canvas", { width: THUMBNAIL_SIZE, height: THUMBNAIL_SIZE });
      session.view.thumbnails.draw(picture, [{ id: "", typeId: type.id, transform: IDENTITY }], session.design.catalog);
      const card = button("block-card", () => session.build.holdBlock(type.id), picture, el("span", {}, type.name));
      cards.set(type, Object.assign(card, { title: type.description ?? type.name }));
    }
    return cards.get(type)!;
  };

  const show = (name: string): void => {
    category = name;
    fill(
      shelf,
      ...session.design.catalog
        .list()
        .filter((type) => categoryOf(type) === category)
        .map(cardOf),
    );
    for (const tab of tabs.querySelectorAll("button")) setPressed(tab, tab.textContent === category);
    session.touch();
  };
  shelf.onwheel = ({ deltaY }) => (shelf.scrollLeft += deltaY);

  return {
    element: el("section", "card block-bar build-only", tabs, shelf),
    refresh() {
      const { catalog } = session.design;
      const { type } = session.build.tools.place;
      if (catalog !== listed)
        fill(
          tabs,
          ...[...new Set(catalog.list().map(categoryOf))].map((name) => button("tab", () => show(name), name)),
        );
      if (catalog !== listed || (type !== held && !cards.get(type)?.isConnected)) show(categoryOf(type));
      [listed, held] = [catalog, type];
      for (const [each, card] of cards) setPressed(card, each === type && session.build.toolName === "place");
    },
  };
}
