import { Copy, Network, PackagePlus, Trash2, X } from "lucide";
import type { Garage } from "../../garage/garage.js";
import { resolveSettings } from "../../machine/controls.js";
import type { ControlChoice } from "../../machine/graph-schema.js";
import { BlockGraph, type BlockNode } from "../../machine/graph.js";
import { sum } from "../../math/scalar.js";
import { cutGroup } from "../../modes/build/block-group.js";
import type { BuildMode } from "../../modes/build/build-mode.js";
import { changeSetting, reviseBlocks } from "../../modes/build/edits.js";
import { follow } from "../../modes/follow.js";
import type { Notices } from "../../modes/notices.js";
import { askForName } from "../widgets/dialog.js";
import { el, iconButton, plural, type Child, type Panel } from "../widgets/dom.js";
import { settingField } from "../widgets/fields.js";
import { createForm } from "../widgets/form.js";
import type { KeyBindings } from "../widgets/key-cap.js";
import { createSwatches } from "../widgets/swatches.js";
import { createControlEditor } from "./control-editor.js";

interface Needs {
  build: Pick<BuildMode, "design" | "mirror" | "selection" | "select" | "command">;
  garage: Pick<Garage, "savePiece">;
  bindings: KeyBindings;
  notices: Pick<Notices, "say">;
}

/** The value that all share, if they do. */
function shared<T>(values: T[]): T | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

/** Settings, controls and paint of the selected blocks. A row changes every selected block that has it. */
export function createInspector({ build, garage, bindings, notices }: Needs): Panel {
  const element = el("aside", { className: "card inspector build-only", ariaLabel: "Inspector" });

  const rows = (): Child[] => {
    const { design, selection } = build;
    const blocks = [...selection].flatMap((id) => design.index.get(id) ?? []);
    const types = [...new Set(blocks.map(({ type }) => design.catalog.get(type.id)))];
    const revise = (among: typeof blocks, label: string, change: (node: BlockNode) => Partial<BlockNode>): void =>
      reviseBlocks(
        build,
        label,
        among.map(({ node }) => node.id),
        (node) => ({ ...node, ...change(node) }),
      );

    // Settings of one name are one row only where they mean the same.
    const settings = new Map(
      types.flatMap((type) =>
        Object.entries(type.settings).map(([name, setting]) => [
          `${name} ${setting.label} ${"unit" in setting && setting.unit}`,
          { name, setting },
        ]),
      ),
    );
    const settingRows = [...settings.values()].map(({ name, setting }) => {
      const unitOf = (each?: typeof setting): unknown => each && `${each.label} ${"unit" in each && each.unit}`;
      const among = blocks.filter(({ type }) => unitOf(type.settings[name]) === unitOf(setting));
      const value = shared(among.map(({ type, node }) => resolveSettings(type, node)[name]));
      const ids = among.map(({ node }) => node.id);
      return settingField(setting, value, (changed) => changeSetting(build, setting.label, ids, name, changed));
    });

    const controlRows = [...new Map(types.flatMap((type) => Object.entries(type.controls)))].map(
      ([name, { label, toggle, action }]) => {
        const among = blocks.filter(({ type }) => Object.hasOwn(type.controls, name));
        const { controls, props } = design.plan.behaviors.find(({ blockId }) => blockId === among[0].node.id) ?? {};
        // A joint that steers is moved through a control that wiring has added.
        const wired = controls?.[props?.steers === "mixed" ? "steer" : name];
        const actions =
          wired && !wired.chosen
            ? Object.keys(wired.mix).filter((each) => !each.includes(":") || wired.forPrograms)
            : action
              ? [action]
              : [];
        const choose = (choice: ControlChoice): void => {
          if (choice.keys?.some((key) => bindings.keysOf("switchMode").includes(key)))
            notices.say("That key goes back to building. Choose another.");
          else revise(among, label, (node) => ({ controls: { ...node.controls, [name]: choice } }));
        };
        return createControlEditor(design, label, among[0].node.controls?.[name] ?? {}, { toggle, actions }, choose);
      },
    );

    const swatches = createSwatches((paint) => revise(blocks, "Paint", () => ({ paint })));
    swatches.mark(shared(blocks.map(({ node }) => node.paint)));
    const savePiece = async (): Promise<void> => {
      const name = await askForName("Save piece", "Piece");
      if (!name) return;
      const graph = BlockGraph.fromJSON(cutGroup(design.graph, selection));
      await garage.savePiece({ name, graph, pack: design.machine.pack });
      notices.say(`"${name}" is under Saved in the block bar.`);
    };
    const title =
      blocks.length === 1
        ? `${types[0].name}${types[0].output ? ` ${blocks[0].node.id}` : ""}`
        : plural(blocks.length, "block");
    return [
      el(
        "header",
        "row",
        el("h2", {}, title),
        el("span", "faint", `${Math.round(sum(blocks, ({ type }) => type.mass))} kg`),
        iconButton("Deselect", X, () => build.select([])),
      ),
      blocks.length === 1 && el("p", "faint", types[0].description),
      el(
        "div",
        "row",
        iconButton("Select what is connected", Network, () => build.command("selectConnected")),
        iconButton("Duplicate", Copy, () => build.command("duplicate")),
        iconButton("Save piece", PackagePlus, savePiece),
        iconButton("Delete", Trash2, () => build.command("erase")),
      ),
      swatches.element,
      ...settingRows,
      ...controlRows,
    ];
  };

  const draw = createForm(element, rows);
  const update = follow(() => {
    const ids = [...build.selection].filter((id) => build.design.graph.getNode(id));
    draw(ids.length > 0 ? ids.join() : undefined);
  });
  return { element, update };
}
