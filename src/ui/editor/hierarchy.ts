import { ChevronDown, ChevronRight, EyeOff, Lock, TriangleAlert } from "lucide";
import type { PrefabNode } from "../../level/prefab.js";
import { reparent } from "../../modes/level/node-edits.js";
import type { Session } from "../../modes/session.js";
import { button, el, icon, iconButton, setPressed, type Panel } from "../widgets/dom.js";
import { createForm } from "../widgets/form.js";

/** Makes one node the child of another, and says so when it cannot be done. */
export function moveUnder(session: Session, id: string, parentId: string): void {
  void session.notices.attempt(() => {
    const refusal = reparent(session.editor!.draft, id, parentId, session.stage);
    if (refusal) session.notices.say(refusal);
  });
}

/** The level's tree. Drag a row onto another to reparent it. Below it, whatever the level has had to leave out. */
export function createHierarchy(session: Session): Panel {
  const element = el("nav", { className: "card hierarchy", ariaLabel: "Hierarchy" });
  const unfolded = new Set<string>();
  let dragged: string | undefined;
  let shown: unknown[] = [];

  const rowsOf = (node: PrefabNode, depth: number): HTMLElement[] => {
    const editor = session.editor!;
    const { id, name, children = [] } = node;
    const open = depth === 0 || unfolded.has(id);
    const fold = (): void => {
      if (!unfolded.delete(id)) unfolded.add(id);
      draw("");
    };
    const label = button(
      "tab grow",
      () => editor.select(id),
      el("span", {}, name ?? id),
      node.locked && icon(Lock),
      node.disabled && icon(EyeOff),
    );
    setPressed(label, id === editor.selectedId);
    const row = el(
      "div",
      { className: "row", draggable: depth > 0 },
      depth > 0 && children.length > 0 && iconButton(`Fold ${name ?? id}`, open ? ChevronDown : ChevronRight, fold),
      label,
    );
    row.style.paddingLeft = `${12 * depth}px`;
    row.ondragstart = () => (dragged = id);
    row.ondragend = () => (dragged = undefined);
    row.ondrop = () => {
      if (dragged !== undefined) moveUnder(session, dragged, id);
    };
    return [row, ...(open ? children.flatMap((child) => rowsOf(child, depth + 1)) : [])];
  };
  const draw = createForm(element, () => [
    ...(session.editor ? rowsOf(session.editor.draft.prefab.root, 0) : []),
    ...session.stage.level.problems.slice(0, 5).map((problem) => el("p", "chip warning", icon(TriangleAlert), problem)),
  ]);

  return {
    element,
    refresh() {
      const { draft, selectedId = "" } = session.editor!;
      const now = [session.stage.prefab, selectedId];
      if (now.every((each, i) => each === shown[i])) return;
      for (let above = draft.parentOf(selectedId); above; above = draft.parentOf(above.id)) unfolded.add(above.id);
      shown = now;
      draw("");
    },
  };
}
