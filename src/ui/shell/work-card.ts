import type { ReadonlySignal } from "@preact/signals-core";
import { Redo2, Undo2 } from "lucide";
import type { OpenWork } from "../../garage/open-work.js";
import type { CommandId } from "../../input/keymap.js";
import { follow } from "../../modes/follow.js";
import type { Work } from "../../modes/work.js";
import { el, iconButton, setText, type Panel } from "../widgets/dom.js";
import { leavingOnEnter } from "../widgets/fields.js";

const SAVE_WORDS = { untouched: "", saving: "Saving…", saved: "Saved", failed: "Not saved", deleted: "Deleted" };

interface Needs {
  work: ReadonlySignal<Work>;
  openWork: Pick<OpenWork, "saveStateOf">;
  command(id: CommandId): void;
}

/** The name of what is being edited, whether it is saved, and undo and redo. */
export function createWorkCard({ work, openWork, command }: Needs): Panel {
  const name = leavingOnEnter(el("input", { type: "text", className: "name", ariaLabel: "Name", maxLength: 80 }));
  const saveState = el("span", { className: "save-state", role: "status" });
  const undo = iconButton("Undo", Undo2, () => command("undo"));
  const redo = iconButton("Redo", Redo2, () => command("redo"));
  name.onchange = () => work.value.rename(name.value.trim() || work.value.name);
  name.onblur = () => {
    if (document.activeElement !== name) name.value = work.value.name;
  };

  const drawName = (): void => {
    const current = work.value.name;
    if (document.activeElement !== name) name.value = current;
  };
  const drawSaveState = (): void => {
    const state = openWork.saveStateOf(work.value.kind);
    setText(saveState, SAVE_WORDS[state]);
    saveState.dataset.state = state;
  };
  const drawHistory = (): void => {
    undo.disabled = !work.value.history.canUndo.value;
    redo.disabled = !work.value.history.canRedo.value;
  };
  return {
    element: el("div", "card row edit-only work", el("div", "naming", name, saveState), undo, redo),
    update: follow(drawName, drawSaveState, drawHistory),
  };
}
