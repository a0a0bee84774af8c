import { messageOf } from "../checks/validate.js";
import { loadRestore } from "../files/on-demand.js";
import type { RunModes } from "../modes/mode-switch.js";
import { loadGizmo } from "../render/gizmo.js";
import { loadAllModels } from "../render/models/block-geometry.js";
import type { View } from "../render/view.js";
import { loadSheets } from "../ui/sheets/on-demand.js";

/** Fetches what the first screen does without, and play soon needs. */
export async function fetchSecondDownload(
  view: Pick<View, "dress">,
): Promise<{ runModes: RunModes; drewStandIns: boolean }> {
  try {
    const [runModes, drewStandIns] = await Promise.all([
      import("../modes/drive/run-modes.js"),
      loadAllModels(),
      loadGizmo(),
      loadSheets(),
      loadRestore(),
      import("../ui/drive/panels.js"),
      import("../ui/mission/panels.js"),
      view.dress(),
    ]);
    return { runModes, drewStandIns };
  } catch (fault) {
    throw new Error(`Part of the game did not load. Check the connection and reload the page. (${messageOf(fault)})`);
  }
}
