import type { Session } from "../../modes/session.js";
import { el, type Panel } from "../widgets/dom.js";

export type EditorPanels = Record<"left" | "right" | "bottom", Panel>;

/** Empty places for the level editor's panels, which are fetched when it is first opened. */
export function createEditorSlots(session: Session): EditorPanels {
  let panels: EditorPanels | undefined;
  let asked = false;
  const load = async (): Promise<void> => {
    asked = true;
    panels = (await import("./panels.js")).createEditorPanels(session);
    session.touch();
  };
  const slot = (name: keyof EditorPanels): Panel => {
    const element = el("div", "slot level-only");
    return {
      element,
      refresh() {
        if (session.mode.name !== "level") return;
        if (!asked) void session.notices.attempt(load);
        if (panels && !element.firstChild) element.append(panels[name].element);
        panels?.[name].refresh?.();
      },
    };
  };
  return { left: slot("left"), right: slot("right"), bottom: slot("bottom") };
}
