import { scale, toTriple } from "../../../math/vec3.js";
import type { BlockModel } from "../block-model.js";
import { PAINTED } from "../model.js";
import { addSocket } from "./shared/socket.js";

export default {
  draw(model, { colliders: [solid], anchors }) {
    if (solid.kind !== "box") return;
    const size = scale(solid.halfExtents, 2);
    model.box(toTriple(size), PAINTED, { at: toTriple(solid.transform.position) });
    for (const anchor of anchors) {
      const across = (["x", "y", "z"] as const).filter((axis) => anchor.normal[axis] === 0).map((axis) => size[axis]);
      addSocket(model, anchor, Math.min(1, ...across));
    }
  },
} satisfies BlockModel;
