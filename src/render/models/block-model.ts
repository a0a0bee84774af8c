import type { BlockType } from "../../machine/block-type.js";
import type { ModelAnimation } from "./animation.js";
import type { Model } from "./model.js";

/** The default export of each file in `blocks`, which is named for the `meshId` that it draws. */
export interface BlockModel {
  /** Adds all of the block's parts, in block space. */
  draw: (model: Model, type: BlockType) => void;
  animation?: ModelAnimation;
}
