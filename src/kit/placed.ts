import type { Transform } from "../math/transform.js";
import type { PropId } from "./ids.js";

/** A structure in a level. */
export interface Placed {
  id: string;
  /** The node of the level's own tree that it belongs to. */
  nodeId: string;
  prop: PropId;
  pose: Transform;
  size: number;
  paint?: string;
}
