import { ArrowDownToLine, Magnet, Move3d, Rotate3d, Scale3d, Upload } from "lucide";
import { follow } from "../../modes/follow.js";
import type { Importer } from "../../modes/importer.js";
import type { GizmoMode } from "../../render/gizmo.js";
import { button, el, iconButton, setPressed, type Panel } from "../widgets/dom.js";
import { chooseFiles } from "../widgets/file-access.js";
import { createHierarchy, type TreeNeeds } from "./hierarchy.js";
import { MachineChoices } from "./machine-choices.js";
import { createNodeInspector } from "./node-inspector.js";
import { createPropPicker, type PickerNeeds } from "./prop-picker.js";

export type EditorPanels = Record<"left" | "right" | "bottom", Panel>;

export interface EditorNeeds extends TreeNeeds, Omit<PickerNeeds, "notices"> {
  importer: Pick<Importer, "importFiles">;
  close(): void;
}

const GIZMOS = [
  ["translate", "Move", Move3d],
  ["rotate", "Turn", Rotate3d],
  ["scale", "Scale", Scale3d],
] as const;

function createPalette(needs: EditorNeeds): Panel {
  const { editor, importer, notices, close } = needs;
  const gizmos = GIZMOS.map(([mode, label, shape]): [GizmoMode, HTMLElement] => [
    mode,
    iconButton(label, shape, () => editor.setGizmoMode(mode)),
  ]);
  const snap = iconButton("Snap", Magnet, () => {
    editor.snaps.value = !editor.snaps.value;
  });
  const addFiles = (): Promise<void> => notices.attempt(async () => importer.importFiles(await chooseFiles()));
  const picker = createPropPicker(needs);
  const tools = el(
    "div",
    "row",
    ...gizmos.map(([, each]) => each),
    snap,
    iconButton("Drop to ground", ArrowDownToLine, () => editor.command("tip")),
    iconButton("Add a GLB or a texture", Upload, addFiles),
    picker.search,
    el("span", "grow"),
    button("text-button", close, "Close the editor"),
  );
  const drawChoices = (): void => {
    for (const [mode, each] of gizmos) setPressed(each, mode === editor.gizmoMode.value);
    setPressed(snap, editor.snaps.value);
  };
  const draw = follow(drawChoices);
  return {
    element: el("section", "card palette", tools, picker.tabs, picker.strip),
    update() {
      draw();
      picker.update();
    },
  };
}

export function createEditorPanels(needs: EditorNeeds): EditorPanels {
  return {
    left: createHierarchy(needs),
    right: createNodeInspector(needs, new MachineChoices(needs.garage, needs.notices)),
    bottom: createPalette(needs),
  };
}
