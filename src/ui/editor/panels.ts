import { computed } from "@preact/signals-core";
import { ArrowDownToLine, Magnet, Move3d, Rotate3d, Scale3d, Upload } from "lucide";
import { grounded } from "../../content/levels/nodes.js";
import { PROP_PALETTE } from "../../content/levels/palette.js";
import type { PrefabNode } from "../../level/prefab.js";
import { follow } from "../../modes/follow.js";
import type { Importer } from "../../modes/importer.js";
import type { GizmoMode } from "../../render/gizmo.js";
import { button, el, iconButton, setPressed, type Panel } from "../widgets/dom.js";
import { chooseFiles } from "../widgets/file-access.js";
import { createHierarchy, type TreeNeeds } from "./hierarchy.js";
import { createNodeInspector } from "./node-inspector.js";

export type EditorPanels = Record<"left" | "right" | "bottom", Panel>;

export interface EditorNeeds extends TreeNeeds {
  importer: Pick<Importer, "importFiles">;
  close(): void;
}

const GIZMOS = [
  ["translate", "Move", Move3d],
  ["rotate", "Turn", Rotate3d],
  ["scale", "Scale", Scale3d],
] as const;

function createPalette({ editor, importer, notices, close }: Omit<EditorNeeds, "stage">): Panel {
  const gizmos = GIZMOS.map(([mode, label, shape]): [GizmoMode, HTMLElement] => [
    mode,
    iconButton(label, shape, () => editor.setGizmoMode(mode)),
  ]);
  const snap = iconButton("Snap", Magnet, () => {
    editor.snaps.value = !editor.snaps.value;
  });
  const addFiles = (): Promise<void> => notices.attempt(async () => importer.importFiles(await chooseFiles()));
  const props = el("div", { className: "props", role: "group", ariaLabel: "Props" });
  const tools = el(
    "div",
    "row",
    ...gizmos.map(([, each]) => each),
    snap,
    iconButton("Drop to ground", ArrowDownToLine, () => editor.command("tip")),
    iconButton("Add a GLB or a texture", Upload, addFiles),
    el("span", "grow"),
    button("text-button", close, "Close the editor"),
  );
  const ownPrefabs = computed(() => editor.draft.prefab.prefabs);
  const offers = computed(() => {
    const own = Object.keys(ownPrefabs.value ?? {}).map((prefab): [string, PrefabNode] => [
      prefab,
      grounded(`placed-${prefab}`, [0, 0, 0], { PrefabRef: { prefab } }),
    ]);
    return [...PROP_PALETTE, ...own].map(([name, node]) => ({
      node,
      tab: button("tab", () => editor.hold(node), name),
    }));
  });

  const drawOffers = (): void => props.replaceChildren(...offers.value.map(({ tab }) => tab));
  const drawChoices = (): void => {
    for (const [mode, each] of gizmos) setPressed(each, mode === editor.gizmoMode.value);
    setPressed(snap, editor.snaps.value);
    for (const { node, tab } of offers.value) setPressed(tab, node.id === editor.held.value?.id);
  };
  return { element: el("section", "card palette", tools, props), update: follow(drawOffers, drawChoices) };
}

export function createEditorPanels({ editor, stage, importer, notices, close }: EditorNeeds): EditorPanels {
  return {
    left: createHierarchy({ editor, stage, notices }),
    right: createNodeInspector({ editor, stage, notices }),
    bottom: createPalette({ editor, importer, notices, close }),
  };
}
