import type { Transform } from "../math/transform.js";
import type { PropId } from "./ids.js";
import type { PlacedMachine } from "./placed-machine.js";

/** A structure in a level. */
export interface Placed {
  id: string;
  /** The node of the level's own tree that it belongs to. */
  nodeId: string;
  prop: PropId | PlacedMachine;
  pose: Transform;
  size: number;
  paint?: string;
}
