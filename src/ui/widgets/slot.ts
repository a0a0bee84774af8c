import { el, fill, type Panel } from "./dom.js";

/** An empty place for a panel that comes later, and may go again. */
export function createSlot(className: string, panelOf: () => Panel | undefined): Panel {
  const element = el("div", `slot ${className}`);
  return {
    element,
    update(now) {
      const panel = panelOf();
      if (element.firstChild !== (panel?.element ?? null)) fill(element, panel?.element);
      panel?.update(now);
    },
  };
}
