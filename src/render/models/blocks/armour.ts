import type { BlockModel } from "../block-model.js";
import { DEEP, PAINTED, STEEL } from "../model.js";

export default {
  draw(model, { colliders: [solid] }) {
    if (solid.kind !== "box") return;
    const { x, y, z } = solid.halfExtents;
    model.box([2 * x, y, 2 * z], DEEP);
    for (let at = 0.5 - x; at < x; at++) {
      model.box([0.96, 2 * y, 2 * z - 0.04], PAINTED, { at: [at, 0, 0] }, 0.07);
      for (const across of [-0.32, 0.32])
        for (const along of [-0.32, 0.32])
          model.cylinder(0.055, 2 * y + 0.05, STEEL, { at: [at + across, 0, along] }, 6);
    }
  },
} satisfies BlockModel;
