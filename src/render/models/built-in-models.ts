import type { BlockType } from "../../machine/block-type.js";
import { byFileName } from "../../machine/by-file-name.js";
import type { PlannedBehavior } from "../../machine/plan.js";
import type { Animation } from "./animation.js";
import type { BlockModel } from "./block-model.js";
import firstModels from "./first-models.js";

let models = byFileName(firstModels);

export async function fetchModels(): Promise<void> {
  models = byFileName((await import("./all-models.js")).default);
}

/** Whether a block names a model that is not here: one still to be fetched, or one that a pack has made up. */
export function lacksModel(type: BlockType): boolean {
  return type.geometry.some((entry) => entry.kind === "mesh" && !models.has(entry.meshId));
}

/** The models that a block's geometry names. A pack's block may have none. */
export function modelsOf(type: BlockType): BlockModel[] {
  return type.geometry.flatMap((entry) => (entry.kind === "mesh" && models.get(entry.meshId)) || []);
}

/** How a block's model shows one of the block's behaviours, if it does. */
export function animationOf(type: BlockType, behavior: PlannedBehavior): Animation | undefined {
  return modelsOf(type).find(({ animation }) => animation?.follows(behavior))?.animation?.animate;
}
