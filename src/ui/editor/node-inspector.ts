import { Boxes, Copy, Trash2, X } from "lucide";
import { is } from "valibot";
import { InputError } from "../../checks/validate.js";
import { readValues } from "../../level/components/component.js";
import type { Field } from "../../level/components/fields.js";
import { COMPONENTS } from "../../level/components/registry.js";
import { nodesUnder, type PrefabComponent, type PrefabNode } from "../../level/prefab.js";
import { DEGREE } from "../../math/scalar.js";
import { follow } from "../../modes/follow.js";
import type { LevelDraft } from "../../modes/level/level-draft.js";
import { makePrefab } from "../../modes/level/node-edits.js";
import { dropdown, el, field, iconButton, type Child, type Panel } from "../widgets/dom.js";
import { checkField, leavingOnEnter, numberBox } from "../widgets/fields.js";
import { createForm } from "../widgets/form.js";
import { moveUnder, type TreeNeeds } from "./hierarchy.js";

/** JSON longer than this is not worth showing in a text box. */
const LONGEST_JSON = 400;

function textBox(label: string, value: string, onChange: (value: string) => void, type = "text"): HTMLElement {
  const box = el("input", { type, value, ariaLabel: label });
  box.onchange = () => onChange(box.value);
  return field(label, leavingOnEnter(box));
}

/** `set` takes a way to get the value from the old one, so that a fault in getting it is reported like any other. */
function rowFor(
  { label, control, choices = [], angle }: Field,
  value: unknown,
  draft: LevelDraft,
  set: (get: (old: unknown) => unknown) => void,
): Child {
  const unit = angle ? DEGREE : 1;
  const to = (next: unknown): void => set(() => next);
  const pick = (options: readonly string[]): HTMLElement =>
    field(
      label,
      dropdown(
        label,
        [...new Set([...options, String(value)])].map((each) => [each, each || "none"]),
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
  if (control === "text") return textBox(label, String(value), to);
  if (control === "color")
    return textBox(label, String(value), to, /^#[0-9a-f]{6}$/i.test(String(value)) ? "color" : "text");
  if (control === "asset") return pick(["", ...Object.keys(draft.prefab.assets ?? {})]);
  if (control === "node") return pick(["", ...draft.nodes.map(({ id }) => id)]);
  if (control === "choice" || (choices.length > 0 && typeof value === "string")) return pick(choices);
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

/** The selected node's components, with a row for each field of their registry entries. */
export function createNodeInspector(needs: TreeNeeds): Panel {
  const { editor, notices } = needs;
  const element = el("aside", { className: "card inspector", ariaLabel: "Node" });

  const rows = (node: PrefabNode): Child[] => {
    const { draft } = editor;
    // A form in use is not drawn again, so each change starts from the node as it is by then.
    const change = (label: string, get: (now: PrefabNode) => Partial<PrefabNode>): void =>
      void notices
        .attempt(() => draft.editNode(label, node.id, (each) => ({ ...each, ...get(each) })))
        // A refused value is put back, once the focus has reached wherever it is going.
        .then(() => setTimeout(draw));
    const withComponent = (now: PrefabNode, key: string, component?: PrefabComponent): Partial<PrefabNode> => ({
      components: Object.fromEntries(
        Object.entries({ ...now.components, [key]: component }).filter(([, each]) => each),
      ),
    });

    const sectionOf = (key: string, component: PrefabComponent): HTMLElement => {
      const type = COMPONENTS.get(component.type);
      const fields = Object.entries(type?.fields ?? {}).map(([name, spec]) => {
        const valueIn = ({ properties }: PrefabComponent): unknown =>
          is(spec.schema, properties?.[name]) ? (properties?.[name] ?? spec.usual) : spec.usual;
        return rowFor(spec, valueIn(component), draft, (get) =>
          change(spec.label, (now) => {
            const current = now.components?.[key] ?? component;
            const properties = { ...current.properties, [name]: get(valueIn(current)) };
            readValues(type!, { [name]: properties[name] });
            return withComponent(now, key, { ...current, properties });
          }),
        );
      });
      const header = el(
        "header",
        "row",
        el("h3", "grow", type ? type.name : `${component.type} (unknown)`),
        iconButton(`Remove ${component.type}`, X, () => change("Remove a component", (now) => withComponent(now, key))),
      );
      return el("section", { className: "component", ariaLabel: component.type }, header, ...fields);
    };

    const parent = draft.parentOf(node.id);
    const inside = new Set(nodesUnder(node));
    const homes = draft.nodes
      .filter((each) => !inside.has(each))
      .map(({ id, name }): [string, string] => [id, name ?? id]);
    const add = (type: string): void => {
      let key = type.toLowerCase();
      while (node.components?.[key]) key += "+";
      change(`Add ${type}`, (now) => withComponent(now, key, { type, properties: {} }));
    };
    return [
      el(
        "header",
        "row",
        el("h2", {}, node.id),
        parent && iconButton("Duplicate", Copy, () => editor.command("duplicate")),
        parent && iconButton("Make a prefab", Boxes, () => notices.attempt(() => makePrefab(draft, node))),
        parent && iconButton("Delete", Trash2, () => editor.command("erase")),
      ),
      textBox("Label", node.name ?? "", (name) => change("Rename", () => ({ name: name || undefined }))),
      parent &&
        field(
          "Parent",
          dropdown("Parent", homes, parent.id, (id) => moveUnder(needs, node.id, id)),
        ),
      parent &&
        el(
          "div",
          "manner",
          checkField("Locked", !!node.locked, (locked) => change("Lock", () => ({ locked }))),
          checkField("Disabled", !!node.disabled, (disabled) => change("Disable", () => ({ disabled }))),
        ),
      ...Object.entries(node.components ?? {})
        // Nearly every node is grounded, and that seldom changes, so it makes way for what the node is.
        .sort(([, a], [, b]) => Number(a?.type === "Grounded") - Number(b?.type === "Grounded"))
        .map(([key, component]) => component && sectionOf(key, component))
        .filter((each) => each !== null),
      dropdown(
        "Add a component",
        [["", "Add a component…"], ...[...COMPONENTS.keys()].map((name): [string, string] => [name, name])],
        "",
        add,
      ),
    ];
  };
  const drawForm = createForm(element, () => (editor.selected.value ? rows(editor.selected.value) : []));
  const draw = (): void => drawForm(editor.selected.value?.id);
  return { element, update: follow(draw) };
}
