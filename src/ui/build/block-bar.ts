import type { BuildMode } from "../../modes/build/build-mode.js";
import { follow } from "../../modes/follow.js";
import { el, type Panel } from "../widgets/dom.js";
import { createBlockPicker, type PickerNeeds } from "./block-picker.js";
import { createPaintPanel } from "./paint-panel.js";

/** The blocks and saved pieces to build with; the paints, while the paint tool is in hand. */
export function createBlockBar(
  needs: PickerNeeds & { build: Pick<BuildMode, "tools" | "useTool"> },
): Panel & { focusSearch(): void } {
  const { build } = needs;
  const blocks = createBlockPicker(needs);
  const paints = createPaintPanel(build.tools.paint);
  const choose = follow(() => {
    const painting = build.toolName.value === "paint";
    blocks.element.hidden = painting;
    paints.element.hidden = !painting;
  });
  return {
    element: el("section", "card block-bar build-only", blocks.element, paints.element),
    update(now) {
      choose();
      blocks.update(now);
      paints.update(now);
    },
    focusSearch() {
      if (blocks.element.hidden) build.useTool("place");
      choose();
      blocks.focusSearch();
    },
  };
}
