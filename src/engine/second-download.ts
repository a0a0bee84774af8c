import { messageOf } from "../checks/validate.js";
import { loadGizmo } from "../render/gizmo.js";
import { loadAllModels } from "../render/models/block-geometry.js";

/** Fetches what the first screen does without, and play soon needs. Returns whether any stand-in has been drawn. */
export async function fetchSecondDownload(): Promise<boolean> {
  try {
    const [hadStandIns] = await Promise.all([loadAllModels(), loadGizmo()]);
    return hadStandIns;
  } catch (fault) {
    throw new Error(`Part of the game did not load. Check the connection and reload the page. (${messageOf(fault)})`);
  }
}
