import type { Transform } from "../../math/transform.js";
import type { Body } from "../physics/body.js";

/** One part of one block, as it rides on a body. */
export interface Mount {
  /** Its index among the plan's mounts. */
  index: number;
  /** Changes when damage splits the body. */
  readonly body: Body;
  /** From block space to the body's. */
  local: Transform;
}
