import type { BlockModel } from "../block-model.js";
import { PAINTED, SHADED } from "../model.js";
import { addFoil } from "./shared/foil.js";

export default {
  draw(model, { colliders: [solid] }) {
    if (solid.kind !== "box") return;
    const { x: reach, y, z } = solid.halfExtents;
    addFoil(model, [-reach, reach], 2 * z, 2.4 * y, PAINTED);
    for (const x of [0.2 - reach, reach - 0.4]) addFoil(model, [x, x + 0.2], 2 * z + 0.02, 2.4 * y + 0.02, SHADED);
  },
} satisfies BlockModel;
