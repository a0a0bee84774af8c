import { el, type Panel } from "./dom.js";

/** An empty place for a panel that comes later. */
export function createSlot(className: string, panelOf: () => Panel | undefined): Panel {
  const element = el("div", `slot ${className}`);
  return {
    element,
    update(now) {
      const panel = panelOf();
      if (panel && !element.firstChild) element.append(panel.element);
      panel?.update(now);
    },
  };
}
