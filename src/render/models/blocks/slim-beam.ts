import type { BlockModel } from "../block-model.js";
import { PAINTED, SHADED } from "../model.js";

export default {
  draw(model, { colliders: [solid] }) {
    if (solid.kind !== "box") return;
    const { x, y, z } = solid.halfExtents;
    model.box([1.8 * x, 1.8 * y, 2 * z], PAINTED);
    // A collar marks each metre that takes a block.
    for (let at = 0.5 - z; at < z; at++) model.box([2 * x, 2 * y, 0.2], SHADED, { at: [0, 0, at] }, 0.04);
  },
} satisfies BlockModel;
