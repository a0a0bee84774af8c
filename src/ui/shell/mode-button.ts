import { Play, Wrench } from "lucide";
import { follow } from "../../modes/follow.js";
import type { ModeSwitch } from "../../modes/mode-switch.js";
import { button, el, fill, icon, type Panel } from "../widgets/dom.js";
import { keyCap, type KeyBindings } from "../widgets/key-cap.js";

export function createModeButton(
  modes: Pick<ModeSwitch, "current" | "editor" | "command">,
  bindings: KeyBindings,
): Panel {
  const element = button("mode-button", () => modes.command("switchMode"));
  const draw = (): void => {
    const running = modes.current.value.name === "drive";
    const words = modes.editor.value ? { start: "Test", stop: "Edit" } : { start: "Drive", stop: "Build" };
    const label = running ? words.stop : words.start;
    element.ariaLabel = label;
    fill(element, icon(running ? Wrench : Play), el("span", {}, label), keyCap(bindings, "switchMode"));
  };
  return { element, update: follow(draw) };
}
