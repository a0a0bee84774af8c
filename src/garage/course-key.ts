import { digest } from "../checks/digest.js";
import { isBuiltIn } from "../content/on-demand.js";
import type { Prefab } from "../level/prefab.js";

/** What a level's records are kept under. One of the player's own goes by what is in it, so an edit starts them afresh. */
export function courseKeyOf(prefab: Prefab): string {
  return (isBuiltIn(prefab) && prefab.id) || digest(new TextEncoder().encode(JSON.stringify(prefab.root)));
}
