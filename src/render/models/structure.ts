import { CircleGeometry } from "three";
import type { Anchor, BlockType } from "../../machine/block-type.js";
import { pointsOf } from "../../machine/shape.js";
import { addScaled, scale, toTriple } from "../../math/vec3.js";
import { DEEP, PAINTED, SHADED, type Model, type Placement } from "./model.js";

export type ModelMaker = (model: Model, type: BlockType) => void;

const disc = (radius: number, sides: number): CircleGeometry => new CircleGeometry(radius, sides).rotateX(-Math.PI / 2);
const [RIM, HOLE] = [disc(0.27, 14), disc(0.15, 12)];

/** The round socket that marks an anchor on a flat face. */
export function addSocket(model: Model, anchor: Anchor, size = 1, placement: Placement = {}): void {
  const lifted = (height: number): Placement => ({
    ...placement,
    at: toTriple(addScaled(anchor.position, anchor.normal, height)),
    along: anchor.normal,
    scale: [size, 1, size],
  });
  model.add(RIM, SHADED, lifted(0.003)).add(HOLE, DEEP, lifted(0.006));
}

export const STRUCTURE_MODELS: Record<string, ModelMaker> = {
  frame(model, { colliders: [solid], anchors }) {
    if (solid.kind !== "box") return;
    const size = scale(solid.halfExtents, 2);
    model.box(toTriple(size), PAINTED, { at: toTriple(solid.transform.position) });
    for (const anchor of anchors) {
      const across = (["x", "y", "z"] as const).filter((axis) => anchor.normal[axis] === 0).map((axis) => size[axis]);
      addSocket(model, anchor, Math.min(1, ...across));
    }
  },

  hull(model, { colliders: [solid], anchors }) {
    if (solid.kind !== "convexHull") return;
    model.hull(pointsOf(solid).map(toTriple), PAINTED);
    // Only a whole square face has room for a socket.
    for (const anchor of anchors) {
      const onFace = solid.points.filter(
        (point) =>
          Math.abs(point.x * anchor.normal.x + point.y * anchor.normal.y + point.z * anchor.normal.z - 0.5) < 1e-3,
      );
      if (onFace.length >= 4) addSocket(model, anchor);
    }
  },
};
