import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { LevelMode } from "../../modes/level/level-mode.js";
import { type Panel } from "../widgets/dom.js";
import { createSlot } from "../widgets/slot.js";
import { whenNeeded } from "../widgets/when-needed.js";
import type { EditorNeeds, EditorPanels } from "./panels.js";

/** Empty places for the level editor's panels, which are fetched when it is first opened. */
export function createEditorSlots(
  editor: ReadonlySignal<LevelMode | undefined>,
  needs: Omit<EditorNeeds, "editor">,
): EditorPanels {
  const load = async (): Promise<EditorPanels> => {
    const opened = editor.peek()!;
    const { createEditorPanels } = await import("./panels.js");
    return createEditorPanels({ ...needs, editor: opened });
  };
  const loaded = whenNeeded(load, needs.notices);
  const panels = computed(() => editor.value && loaded());
  const slot = (name: keyof EditorPanels): Panel => createSlot("level-only", () => panels.value?.[name]);
  return { left: slot("left"), right: slot("right"), bottom: slot("bottom") };
}
