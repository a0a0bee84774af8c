import type { ReadonlySignal } from "@preact/signals-core";
import { follow } from "../../modes/follow.js";
import type { Hint, Mode } from "../../modes/mode.js";
import { el, fill, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";

export function createHintLine(mode: ReadonlySignal<Pick<Mode, "hints">>, bindings: KeyBindings): Panel {
  const element = el("p", "hints");
  const entryOf = ({ keys, label }: Hint): HTMLElement =>
    el("span", {}, ...keys.map((key) => keyCap(bindings, key)), label);
  return { element, update: follow(() => fill(element, ...mode.value.hints().map(entryOf))) };
}
