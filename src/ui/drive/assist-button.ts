import type { ReadonlySignal } from "@preact/signals-core";
import type { DriveMode } from "../../modes/drive/drive-mode.js";
import { follow } from "../../modes/follow.js";
import { button, el, setPressed, setText, type Panel } from "../widgets/dom.js";
import type { KeyBindings } from "../widgets/key-cap.js";

/** ms that easing stays shown, since it comes and goes from tick to tick. */
const EASING_LINGERS = 600;

/** Shows whether the assist is on and whether it is holding thrust back, and switches it. */
export function createAssistButton(driving: ReadonlySignal<DriveMode | undefined>, bindings: KeyBindings): Panel {
  const words = el("span");
  const key = el("kbd");
  const element = button("chip assist", () => driving.value?.switchAssist(), el("i", "spot"), words, key);
  element.ariaLabel = "Assist";
  const nameKey = follow(() => setText(key, bindings.nameOf("assist+")));
  let easedAt = -Infinity;
  return {
    element,
    update(now) {
      const assist = driving.value?.assist;
      element.toggleAttribute("hidden", !assist);
      if (!assist) return;
      nameKey();
      if (assist.isEasing) easedAt = now;
      const isEasing = assist.isOn && now - easedAt < EASING_LINGERS;
      element.toggleAttribute("disabled", !assist.action);
      key.toggleAttribute("hidden", assist.action !== "assist");
      const text = isEasing ? "Easing thrust" : assist.isOn ? "Assist" : "Assist off";
      if (text === words.textContent) return;
      words.textContent = text;
      element.classList.toggle("easing", isEasing);
      setPressed(element, assist.isOn);
    },
  };
}
