import { Boxes, Copy, Trash2, X } from "lucide";
import { is } from "valibot";
import { readValues } from "../../level/components/component.js";
import { COMPONENTS } from "../../level/components/registry.js";
import { nodesUnder, type PrefabComponent, type PrefabNode } from "../../level/prefab.js";
import { follow } from "../../modes/follow.js";
import { makePrefab, withNewComponent } from "../../modes/level/node-edits.js";
import { button, dropdown, el, field, iconButton, type Child, type Panel } from "../widgets/dom.js";
import { checkField } from "../widgets/fields.js";
import { createForm } from "../widgets/form.js";
import { rowFor, textBox } from "./field-rows.js";
import { moveUnder, type TreeNeeds } from "./hierarchy.js";
import type { MachineChoices } from "./machine-choices.js";

/** The selected node's components, with a row for each field of their registry entries. */
export function createNodeInspector(needs: TreeNeeds, machines: MachineChoices): Panel {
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
        return rowFor(spec, valueIn(component), { draft, machines }, (get) =>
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
      const more = component.type === "Trigger" && button("text-button", () => add("When"), "Add a condition");
      return el("section", { className: "component", ariaLabel: component.type }, header, ...fields, more);
    };

    const parent = draft.parentOf(node.id);
    const inside = new Set(nodesUnder(node));
    const homes = draft.nodes
      .filter((each) => !inside.has(each))
      .map(({ id, name }): [string, string] => [id, name ?? id]);
    const add = (type: string): void => {
      change(`Add ${type}`, (now) => withNewComponent(now, type));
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
