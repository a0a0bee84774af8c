import type { Keyboard } from "../../input/keyboard.js";
import type { Hint } from "../../modes/mode.js";
import { el } from "./dom.js";

/** The keys that commands are bound to. A panel that reads them follows the player's changes. */
export type KeyBindings = Pick<Keyboard, "keysOf" | "nameOf">;

export function keyCap(bindings: KeyBindings, key: Hint["keys"][number]): HTMLElement {
  return el("kbd", {}, typeof key === "string" ? bindings.nameOf(key) : key.words);
}
