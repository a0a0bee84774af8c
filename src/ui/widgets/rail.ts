import type { IconNode } from "lucide";
import { nameOfKey } from "../../input/key-names.js";
import { KEY_COMMANDS, type CommandId } from "../../input/keymap.js";
import { follow } from "../../modes/follow.js";
import { el, iconButton, setPressed, type Panel } from "./dom.js";
import type { KeyBindings } from "./key-cap.js";

/** A command, its icon, and how to tell whether it is switched on. */
export type RailEntry = [CommandId, IconNode, (() => boolean)?];

export interface RailNeeds {
  bindings: KeyBindings;
  command(id: CommandId): void;
}

/** A column of buttons, in groups, that run commands. */
export function createRail({ bindings, command }: RailNeeds, className: string, groups: RailEntry[][]): Panel {
  const element = el("nav", { className: `card tool-rail ${className}`, ariaLabel: "Tools" });
  const draws: (() => void)[] = [];
  for (const group of groups) {
    if (group !== groups[0]) element.append(el("hr"));
    for (const [id, shape, isOn] of group) {
      const { label } = KEY_COMMANDS[id];
      const button = iconButton(label, shape, () => command(id));
      element.append(button);
      draws.push(() => {
        button.title = `${label} (${nameOfKey(bindings.keysOf(id)[0] ?? "")})`;
        if (isOn) setPressed(button, isOn());
      });
    }
  }
  return { element, update: follow(...draws) };
}
