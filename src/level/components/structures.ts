import { PROP_IDS } from "../../kit/ids.js";
import { scaleOf } from "../../math/affine.js";
import { clamp } from "../../math/scalar.js";
import { component } from "./component.js";
import { choice, color } from "./fields.js";

/** Beyond these a prop's parts are too small or too large to break as they should. */
const SIZES = [0.25, 4] as const;

/** One of the kit's props. It is scaled evenly, by the node's scale along Y. */
export const Structure = component(
  "Structure",
  { prop: choice("Prop", PROP_IDS), color: color("") },
  {
    simulate({ prop, color }, { id, ownerId, pose, matrix, level }) {
      const size = Math.round(100 * clamp(Math.abs(scaleOf(matrix).y), ...SIZES)) / 100;
      level.structures.push({ id, nodeId: ownerId, prop, pose, size, paint: color || undefined });
    },
  },
);
