// The inspector's row for each kind of field.
import { InputError } from "../../checks/validate.js";
import { machineDocument, type Machine } from "../../files/machine-file.js";
import type { Field } from "../../level/components/fields.js";
import { findComponent } from "../../level/prefab.js";
import { DEGREE } from "../../math/scalar.js";
import type { LevelDraft } from "../../modes/level/level-draft.js";
import { dropdown, el, field, type Child } from "../widgets/dom.js";
import { checkField, leavingOnEnter, numberBox } from "../widgets/fields.js";
import type { MachineChoices } from "./machine-choices.js";

/** JSON longer than this is not worth showing in a text box. */
const LONGEST_JSON = 400;
const WORDS: Record<string, string> = { atLeast: "at least", atMost: "at most" };

export function textBox(label: string, value: string, onChange: (value: string) => void, type = "text"): HTMLElement {
  const box = el("input", { type, value, ariaLabel: label });
  box.onchange = () => onChange(box.value);
  return field(label, leavingOnEnter(box));
}

/** The level holds its own copy of the machine, which may since have left the garage. */
function machineRow(label: string, held: unknown, kept: Machine[], onChange: (file?: object) => void): HTMLElement {
  const choices: [string, string][] = kept.map(({ name }, i) => [String(i), name]);
  if (held) choices.unshift(["held", `${(held as { name?: unknown }).name ?? "A machine"} (in the level)`]);
  const choose = (key: string): void => onChange(key ? machineDocument(kept[Number(key)]) : undefined);
  return field(
    label,
    dropdown(label, [["", "none"], ...choices], held ? "held" : "", (key) => key !== "held" && choose(key)),
  );
}

/** `set` takes a way to get the value from the old one, so that a fault in getting it is reported like any other. */
export function rowFor(
  { label, control, choices = [], kinds, angle }: Field,
  value: unknown,
  { draft, machines }: { draft: LevelDraft; machines: MachineChoices },
  set: (get: (old: unknown) => unknown) => void,
): Child {
  const unit = angle ? DEGREE : 1;
  const to = (next: unknown): void => set(() => next);
  const pick = (options: readonly string[], nameOf = (each: string): string => each || "none"): HTMLElement =>
    field(
      label,
      dropdown(
        label,
        [...new Set([...options, String(value)])].map((each) => [each, nameOf(each)]),
        String(value),
        to,
      ),
    );
  if (control === "number")
    return field(
      label,
      numberBox(label, (value as number) / unit, (next) => to(next * unit)),
    );
  if (control === "flag") return checkField(label, value as boolean, to);
  if (control === "text" || control === "nodes") return textBox(label, String(value), to);
  if (control === "color")
    return textBox(label, String(value), to, /^#[0-9a-f]{6}$/i.test(String(value)) ? "color" : "text");
  if (control === "asset") return pick(["", ...Object.keys(draft.prefab.assets ?? {})]);
  if (control === "node") {
    const suitable = draft.nodes.filter((node) => kinds?.some((kind) => findComponent(node, kind)) ?? true);
    return pick(["", ...suitable.map(({ id }) => id)]);
  }
  if (control === "preset") {
    const names = new Map(machines.presets.map(({ id, name }) => [id, name]));
    return pick([...names.keys()], (id) => names.get(id) ?? id);
  }
  if (control === "machine") return machineRow(label, value, machines.kept, to);
  if (control === "choice" || (choices.length > 0 && typeof value === "string"))
    return pick(choices, (each) => WORDS[each] ?? (each || "none"));
  if (control === "triple") {
    const values = value as number[];
    return el(
      "div",
      "triple",
      el("span", {}, label),
      ...values.map((each, i) =>
        numberBox(`${label} ${"XYZ"[i]}`, each / unit, (next) => set((old) => (old as number[]).with(i, next * unit))),
      ),
    );
  }
  const written = JSON.stringify(value);
  if (written.length > LONGEST_JSON) return field(label, `${(value as unknown[]).length} entries`);
  const parse = (text: string): unknown => {
    try {
      return JSON.parse(Array.isArray(value) && !text.trim().startsWith("[") ? `[${text}]` : text);
    } catch {
      throw new InputError(`${label} must be JSON, such as ${written}`);
    }
  };
  return textBox(label, written, (text) => set(() => parse(text)));
}
