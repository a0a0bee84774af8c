import { Ellipsis, type IconNode } from "lucide";
import { nameOfKey } from "../../input/key-names.js";
import { KEY_COMMANDS, type CommandId } from "../../input/keymap.js";
import { follow } from "../../modes/follow.js";
import { button, el, fill, icon, labelled, setPressed, setText, type Panel } from "./dom.js";
import { createFold } from "./fold.js";
import type { KeyBindings } from "./key-cap.js";

export interface RailEntry {
  /** The command that it runs, and whose key it shows. */
  id?: CommandId;
  /** One or two short words. */
  name: string;
  /** For screen readers and the tooltip; by default, the command's. */
  label?: string;
  shape: IconNode;
  /** In place of the command. */
  run?(): void;
  /** Gives the button more to listen to. */
  prepare?(button: HTMLElement): void;
  isOn?(): boolean;
  /** A rail with any of these folds on a phone, down to them and whatever is on. */
  pinned?: boolean;
  /** It is hidden in a room, or in a room's rounds. */
  only?: "solo" | "roam";
}

export interface RailNeeds {
  bindings: KeyBindings;
  command(id: CommandId): void;
}

/** Named buttons, in groups, that run commands. */
export function createRail({ bindings, command }: RailNeeds, className: string, groups: RailEntry[][]): Panel {
  const element = el("nav", { className: `card tool-rail ${className}`, ariaLabel: "Tools" });
  const fold = createFold(element, "rail-button rail-fold");
  if (groups.flat().some(({ pinned }) => pinned)) {
    element.classList.add("folds");
    element.append(fill(fold.button, icon(Ellipsis), el("span", {}, "Tools")));
  }
  fold.button.ariaLabel = "All tools";
  const draws: (() => void)[] = [];
  for (const group of groups) {
    if (group !== groups[0]) element.append(el("hr"));
    for (const {
      id,
      name,
      label = id ? KEY_COMMANDS[id].label : name,
      shape,
      run,
      prepare,
      isOn,
      pinned,
      only,
    } of group) {
      const cap = el("kbd");
      const press = (): void => {
        fold.setOpen(false);
        if (run) run();
        else if (id) command(id);
      };
      const each = labelled(label, button("rail-button", press, icon(shape), el("span", {}, name), id && cap));
      each.classList.toggle("pinned", !!pinned);
      if (only) each.classList.add(`${only}-only`);
      prepare?.(each);
      element.append(each);
      draws.push(() => {
        const key = id && bindings.keysOf(id)[0];
        setText(cap, key ? nameOfKey(key) : "");
        each.title = key ? `${label} (${nameOfKey(key)})` : label;
        if (isOn) setPressed(each, isOn());
      });
    }
  }
  return { element, update: follow(...draws) };
}
