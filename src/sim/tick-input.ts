import type { Vec3 } from "../math/vec3.js";
import type { Actions } from "./actions.js";
import type { PropKind } from "./props.js";

/** Something that happens once, at the start of a tick. */
export type Order =
  | { type: "upright" }
  | { type: "gravity"; value: number }
  | { type: "drop"; kind: PropKind; count: number; at: Vec3 }
  | { type: "clearProps" };

/** All that reaches the simulation from outside in one tick. */
export interface TickInput {
  actions: Actions;
  orders?: Order[];
}
