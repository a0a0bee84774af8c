import { Play, Wrench } from "lucide";
import type { Session } from "../../modes/session.js";
import { button, el, fill, icon, type Panel } from "../widgets/dom.js";
import { keyCap } from "./hint-line.js";

export function createModeButton(session: Session): Panel {
  const running = (): boolean => session.mode.name === "drive";
  const element = button("mode-button", () => session.switchMode());
  return {
    element,
    refresh() {
      element.ariaLabel = running() ? (session.editor ? "Edit" : "Build") : session.editor ? "Test" : "Drive";
      fill(element, icon(running() ? Wrench : Play), el("span", {}, element.ariaLabel), keyCap(session, "switchMode"));
    },
  };
}
