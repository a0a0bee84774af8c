import type { ReadonlySignal } from "@preact/signals-core";
import { ChevronDown, ChevronRight, EyeOff, Lock, TriangleAlert } from "lucide";
import type { PrefabNode } from "../../level/prefab.js";
import { follow } from "../../modes/follow.js";
import type { LevelMode } from "../../modes/level/level-mode.js";
import { reparent } from "../../modes/level/node-edits.js";
import type { Notices } from "../../modes/notices.js";
import type { Stage } from "../../sim/stage.js";
import { button, el, icon, iconButton, setPressed, type Panel } from "../widgets/dom.js";
import { createForm } from "../widgets/form.js";

export interface TreeNeeds {
  editor: LevelMode;
  stage: ReadonlySignal<Stage>;
  notices: Notices;
}

/** Makes one node the child of another, and says so when it cannot be done. */
export function moveUnder({ editor, stage, notices }: TreeNeeds, id: string, parentId: string): void {
  void notices.attempt(() => {
    const refusal = reparent(editor.draft, id, parentId, stage.value);
    if (refusal) notices.say(refusal);
  });
}

/** The level's tree. Drag a row onto another to reparent it. Below it, whatever the level has had to leave out. */
export function createHierarchy(needs: TreeNeeds): Panel {
  const { editor, stage } = needs;
  const element = el("nav", { className: "card hierarchy", ariaLabel: "Hierarchy" });
  const unfolded = new Set<string>();
  let dragged: string | undefined;

  const rowsOf = (node: PrefabNode, depth: number): HTMLElement[] => {
    const { id, name, children = [] } = node;
    const open = depth === 0 || unfolded.has(id);
    const fold = (): void => {
      if (unfolded.has(id)) unfolded.delete(id);
      else unfolded.add(id);
      draw("");
    };
    const label = button(
      "tab grow",
      () => editor.select(id),
      el("span", {}, name ?? id),
      node.locked && icon(Lock),
      node.disabled && icon(EyeOff),
    );
    setPressed(label, id === editor.selectedId.value);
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
      if (dragged !== undefined) moveUnder(needs, dragged, id);
    };
    return [row, ...(open ? children.flatMap((child) => rowsOf(child, depth + 1)) : [])];
  };
  const draw = createForm(element, () => [
    ...rowsOf(editor.draft.prefab.root, 0),
    ...stage.value.level.problems.slice(0, 5).map((problem) => el("p", "chip warning", icon(TriangleAlert), problem)),
  ]);

  const update = follow(() => {
    const { draft, selectedId } = editor;
    for (let above = draft.parentOf(selectedId.value ?? ""); above; above = draft.parentOf(above.id))
      unfolded.add(above.id);
    draw("");
  });
  return { element, update };
}
