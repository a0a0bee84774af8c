import { button, el, type Child } from "./dom.js";

export const CARD_PICTURE = { width: 360, height: 240 };

/** A picture with a name and a line under it, as one button, and smaller actions below. */
export function createCard(
  picture: Node,
  name: string,
  line: string,
  open: () => unknown,
  ...actions: Child[]
): HTMLElement {
  const main = button("card-main", open, picture, el("strong", {}, name), el("span", "faint", line));
  main.ariaLabel = name;
  return el("article", "grid-card", main, actions.length > 0 && el("div", "row", ...actions));
}
