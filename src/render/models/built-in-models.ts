import type { BlockType } from "../../machine/block-type.js";
import { byFileName } from "../../machine/by-file-name.js";
import type { PlannedBehavior } from "../../machine/plan.js";
import type { Animation } from "./animation.js";
import type { BlockModel } from "./block-model.js";

const MODELS = byFileName(import.meta.glob<BlockModel>("./blocks/*.ts", { eager: true, import: "default" }));

/** The models that a block's geometry names. A pack's block may have none. */
export function modelsOf(type: BlockType): BlockModel[] {
  return type.geometry.flatMap((entry) => (entry.kind === "mesh" && MODELS.get(entry.meshId)) || []);
}

/** How a block's model shows one of the block's behaviours, if it does. */
export function animationOf(type: BlockType, behavior: PlannedBehavior): Animation | undefined {
  return modelsOf(type).find(({ animation }) => animation?.follows(behavior))?.animation?.animate;
}
