import { ArrowDownToLine, Magnet, Move3d, Rotate3d, Scale3d, Upload } from "lucide";
import { grounded } from "../../content/levels/nodes.js";
import { PROP_PALETTE } from "../../content/levels/palette.js";
import type { PrefabNode } from "../../level/prefab.js";
import type { Session } from "../../modes/session.js";
import type { GizmoMode } from "../../render/gizmo.js";
import { button, el, fill, iconButton, setPressed, type Panel } from "../widgets/dom.js";
import { chooseFiles } from "../widgets/file-access.js";
import { createHierarchy } from "./hierarchy.js";
import { createNodeInspector } from "./node-inspector.js";
import type { EditorPanels } from "./slots.js";

const GIZMOS = [
  ["translate", "Move", Move3d],
  ["rotate", "Turn", Rotate3d],
  ["scale", "Scale", Scale3d],
] as const;

function createPalette(session: Session): Panel {
  const editor = (): NonNullable<Session["editor"]> => session.editor!;
  const gizmos = GIZMOS.map(([mode, label, shape]): [GizmoMode, HTMLElement] => [
    mode,
    iconButton(label, shape, () => editor().setGizmoMode(mode)),
  ]);
  const snap = iconButton("Snap", Magnet, () => setPressed(snap, (editor().snaps = !editor().snaps)));
  const addFiles = (): Promise<void> =>
    session.notices.attempt(async () => session.opener.openFiles(await chooseFiles()));
  const props = el("div", { className: "props", role: "group", ariaLabel: "Props" });
  const tools = el(
    "div",
    "row",
    ...gizmos.map(([, each]) => each),
    snap,
    iconButton("Drop to ground", ArrowDownToLine, () => editor().command("tip")),
    iconButton("Add a GLB or a texture", Upload, addFiles),
    el("span", "grow"),
    button("text-button", () => session.play(session.stage), "Close the editor"),
  );
  return {
    element: el("section", "card palette", tools, props),
    refresh() {
      const { gizmoMode, snaps, held, draft } = editor();
      for (const [mode, each] of gizmos) setPressed(each, mode === gizmoMode);
      setPressed(snap, snaps);
      const own = Object.keys(draft.prefab.prefabs ?? {}).map((prefab): [string, PrefabNode] => [
        prefab,
        grounded(`placed-${prefab}`, [0, 0, 0], { PrefabRef: { prefab } }),
      ]);
      const offers = [...PROP_PALETTE, ...own];
      if (props.textContent !== offers.map(([name]) => name).join(""))
        fill(props, ...offers.map(([name, node]) => button("tab", () => editor().hold(node), name)));
      offers.forEach(([, node], i) => setPressed(props.children[i] as HTMLElement, node.id === held?.id));
    },
  };
}

export function createEditorPanels(session: Session): EditorPanels {
  return { left: createHierarchy(session), right: createNodeInspector(session), bottom: createPalette(session) };
}
