import { toTriple } from "../../../math/vec3.js";
import { bevelledHull } from "../bevel.js";
import type { BlockModel } from "../block-model.js";
import { PAINTED } from "../model.js";

/** Bodywork has no sockets, and its gentle edges shade as one curve. */
export default {
  draw(model, { colliders }) {
    for (const solid of colliders)
      if (solid.kind === "convexHull") model.add(bevelledHull(solid.points.map(toTriple), 0.04, true), PAINTED);
  },
} satisfies BlockModel;
