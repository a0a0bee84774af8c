import { pointsOf } from "../../../machine/shape.js";
import { distance, dot, sub, toTriple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { PAINTED } from "../model.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { colliders: [solid], anchors }) {
    if (solid.kind !== "convexHull") return;
    model.hull(pointsOf(solid).map(toTriple), PAINTED);
    // Only a whole square face has room for a socket.
    for (const anchor of anchors) {
      const onFace = solid.points.filter((point) => Math.abs(dot(sub(point, anchor.position), anchor.normal)) < 1e-3);
      if (onFace.length >= 4 && onFace.every((point) => distance(point, anchor.position) > 0.45))
        addSocket(model, anchor);
    }
  },
} satisfies BlockModel;
