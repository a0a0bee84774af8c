import { nameOfKey } from "../../input/key-names.js";
import { captureKey, type KeyPress } from "../../input/keyboard.js";
import { STANDARD_ACTIONS } from "../../machine/controls.js";
import type { ControlChoice } from "../../machine/graph-schema.js";
import type { Design } from "../../modes/build/design.js";
import { nameOfAction } from "../../modes/drive/control-hints.js";
import { button, dropdown, el, field } from "../widgets/dom.js";
import { checkField } from "../widgets/fields.js";

/** A button that shows a key, and on a click waits for another. */
export function keyButton(
  label: string,
  key: string | undefined,
  onKey: (pressed: KeyPress) => void,
): HTMLButtonElement {
  const shown = key ? nameOfKey(key) : "none";
  const element = button(
    "key-button",
    async () => {
      element.textContent = "Press a key";
      const pressed = await captureKey();
      element.textContent = shown;
      if (pressed) onKey(pressed);
    },
    shown,
  );
  element.ariaLabel = `${label}: ${shown}`;
  return element;
}

/** Chooses what works one of a block's controls: its wiring, an action, keys of its own, or a wire. */
export function createControlEditor(
  design: Design,
  label: string,
  choice: ControlChoice,
  usual: { toggle?: boolean; actions: string[] },
  onChange: (choice: ControlChoice) => void,
): HTMLElement {
  const { action, keys, wire, ...manner } = choice;
  const outputs = design.plan.behaviors.filter(({ blockTypeId }) => design.catalog.get(blockTypeId).output);
  const sources: [string, string, ControlChoice][] = [
    ["", usual.actions.length > 0 ? `Auto: ${usual.actions.map(nameOfAction).join(", ")}` : "Nothing", {}],
    ["keys", "Its own keys", { keys: ["KeyY"] }],
    ...STANDARD_ACTIONS.map((each): [string, string, ControlChoice] => [
      `action ${each}`,
      nameOfAction(each),
      { action: each },
    ]),
    ...outputs.map(({ blockId, blockTypeId }): [string, string, ControlChoice] => [
      `wire ${blockId}`,
      `Wire: ${design.catalog.get(blockTypeId).name} ${blockId}`,
      { wire: blockId },
    ]),
  ];
  const source = wire ? `wire ${wire}` : keys ? "keys" : action ? `action ${action}` : "";
  const setKey =
    (i: number) =>
    ({ code }: KeyPress) => {
      const changed = [...keys!];
      changed[i] = code;
      onChange({ ...choice, keys: changed });
    };
  return el(
    "div",
    { className: "control-editor", role: "group", ariaLabel: label },
    field(
      label,
      dropdown(
        `${label} source`,
        sources.map(([value, text]) => [value, text]),
        source,
        (value) => onChange({ ...manner, ...sources.find(([each]) => each === value)![2] }),
      ),
    ),
    source === "keys" &&
      el(
        "div",
        "field",
        el("span", {}, "Keys, + and −"),
        keyButton("Forward key", keys?.[0], setKey(0)),
        keyButton("Back key", keys?.[1], setKey(1)),
      ),
    el(
      "div",
      "manner",
      checkField("Reverse", choice.invert ?? false, (invert) => onChange({ ...choice, invert })),
      checkField("Toggle", choice.toggle ?? usual.toggle ?? false, (toggle) => onChange({ ...choice, toggle })),
    ),
  );
}
