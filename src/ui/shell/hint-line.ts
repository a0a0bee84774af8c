import type { Hint } from "../../modes/mode.js";
import type { Session } from "../../modes/session.js";
import { el, fill, type Panel } from "../widgets/dom.js";

export function keyCap({ keyboard }: Session, key: Hint["keys"][number]): HTMLElement {
  return el("kbd", {}, typeof key === "string" ? keyboard.nameOf(key) : key.words);
}

export function createHintLine(session: Session): Panel {
  const element = el("p", "hints");
  return {
    element,
    refresh: () =>
      fill(
        element,
        ...session.mode
          .hints()
          .map(({ keys, label }) => el("span", {}, ...keys.map((key) => keyCap(session, key)), label)),
      ),
  };
}
