import { GAMEPAD_HELP } from "../../input/gamepad.js";
import { nameOfKey } from "../../input/key-names.js";
import type { KeyPress } from "../../input/keyboard.js";
import { actionOf, COMMAND_IDS, KEY_COMMANDS, type CommandId, type Scope } from "../../input/keymap.js";
import type { Notices } from "../../modes/notices.js";
import type { Preferences, PreferenceStore } from "../../storage/preferences.js";
import { keyButton } from "../build/control-editor.js";
import { openDialog } from "../widgets/dialog.js";
import { button, el, fill } from "../widgets/dom.js";
import { redrawKeepingFocus } from "../widgets/form.js";
import type { KeyBindings } from "../widgets/key-cap.js";

const POINTER_HELP = [
  ["Drag", "Orbit"],
  ["Shift+drag the sky, middle drag, two fingers", "Pan"],
  ["Wheel, pinch", "Zoom"],
  ["Shift+drag a block", "Lay a row"],
  ["Middle click", "Pick a block's type"],
  ["Shift+gizmo", "Fine steps"],
];
const SCOPES: [Scope, string][] = [
  ["build", "Building"],
  ["drive", "Driving"],
  ["any", "Anywhere"],
];

interface Needs {
  bindings: KeyBindings;
  preferences: PreferenceStore;
  notices: Pick<Notices, "say">;
  startGuide(): void;
}

/** The controls. A click on a key rebinds it. */
export function openHelp({ bindings, preferences, notices, startGuide }: Needs): void {
  const columns = el("div", "help-columns");
  const plain = (title: string, rows: string[][]): HTMLElement =>
    el(
      "section",
      {},
      el("h3", {}, title),
      ...rows.map(([how, what]) => el("div", "field", el("span", {}, what), el("span", "how", how))),
    );

  const setKeys = (keys: Preferences["keys"]): void => {
    preferences.change({ keys });
    redrawKeepingFocus(columns, draw);
  };
  const rebind = (id: CommandId, { chord, position, code }: KeyPress): void => {
    const isHeld = actionOf(id) || id === "rewind";
    const key = isHeld ? code : chord;
    const isSame = (other: string): boolean => other === key || (!isHeld && other === position);
    const keys = { ...preferences.current.keys, [id]: [key] };
    const { scope } = KEY_COMMANDS[id];
    const meets = (other: CommandId): boolean => scope === "any" || [scope, "any"].includes(KEY_COMMANDS[other].scope);
    for (const other of COMMAND_IDS.filter(
      (each) => each !== id && meets(each) && bindings.keysOf(each).some(isSame),
    )) {
      keys[other] = bindings.keysOf(other).filter((each) => !isSame(each));
      notices.say(`${nameOfKey(key)} no longer works "${KEY_COMMANDS[other].label}".`);
    }
    setKeys(keys);
  };
  const rowOf = (id: CommandId): HTMLElement => {
    const [first, ...others] = bindings.keysOf(id);
    const { label } = KEY_COMMANDS[id];
    return el(
      "div",
      "field",
      el("span", "grow", label),
      el("span", "how", others.slice(0, 1).map(nameOfKey).join()),
      keyButton(label, first, (pressed) => rebind(id, pressed)),
    );
  };
  const draw = (): void => {
    const sections = SCOPES.map(([scope, title]) =>
      el(
        "section",
        {},
        el("h3", {}, title),
        ...COMMAND_IDS.filter((id) => KEY_COMMANDS[id].scope === scope).map(rowOf),
      ),
    );
    fill(
      columns,
      sections[0],
      el("div", {}, sections[1], sections[2]),
      el("div", "pointer-help", plain("Pointer", POINTER_HELP), plain("Gamepad", GAMEPAD_HELP)),
    );
  };
  draw();

  const guide = (): void => {
    dialog.close();
    startGuide();
  };
  const header = el(
    "div",
    "row wrap",
    el("p", "grow faint", "Click a key to change it."),
    el("a", { className: "text-button", href: "third-party-licenses.txt", target: "_blank" }, "Licences"),
    button("text-button", () => setKeys({}), "Usual keys"),
    button("text-button solid", guide, "Start the guide"),
  );
  const dialog = openDialog("Help", "help", header, columns);
}
