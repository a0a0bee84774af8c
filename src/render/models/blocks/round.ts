import type { BlockModel } from "../block-model.js";
import { PAINTED, SHADED } from "../model.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { colliders: [solid], anchors }) {
    if (solid.kind === "sphere")
      model.ball(solid.radius, PAINTED, {}, 18).lathe(
        [
          [0.495, -0.08],
          [0.508, 0],
          [0.495, 0.08],
        ],
        SHADED,
        {},
        18,
      );
    if (solid.kind !== "cylinder") return;
    model.cylinder(solid.radius, 2 * solid.halfHeight, PAINTED, {}, 20);
    for (const anchor of anchors) if (anchor.normal.y !== 0) addSocket(model, anchor);
  },
} satisfies BlockModel;
