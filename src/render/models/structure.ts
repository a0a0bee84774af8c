import { CircleGeometry } from "three";
import type { Anchor, BlockType } from "../../machine/block-type.js";
import { pointsOf } from "../../machine/shape.js";
import { addScaled, distance, dot, scale, sub, toTriple } from "../../math/vec3.js";
import { BRASS, DARK, DEEP, PAINTED, SHADED, STEEL, type Model, type Placement } from "./model.js";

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

  round(model, { colliders: [solid], anchors }) {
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

  ballast(model, { anchors }) {
    for (const y of [-1, 0, 1]) model.box([1, 0.32, 1], y === 0 ? BRASS : PAINTED, { at: [0, 0.34 * y, 0] });
    for (const anchor of anchors) if (anchor.normal.y !== 0) addSocket(model, anchor);
  },

  groundAnchor(model, { anchors }) {
    model
      .box([0.9, 1, 0.9], PAINTED)
      .box([1, 0.2, 1], DARK, { at: [0, -0.4, 0] })
      .box([1, 0.5, 1], PAINTED, { at: [0, 0.1, 0] });
    for (const x of [-0.36, 0.36])
      for (const z of [-0.36, 0.36])
        model.cylinder(0.09, 0.1, BRASS, { at: [x, 0.5, z] }, 6).lathe(
          [
            [0, -1],
            [0.08, -0.5],
          ],
          STEEL,
          { at: [x, 0, z] },
          6,
        );
    for (const anchor of anchors) addSocket(model, anchor, 0.8);
  },

  brace(model) {
    model.cylinder(0.06, 1, PAINTED, { at: [0, 0, 0.5], along: "z", reach: ({ z }) => Number(z > 0.5) });
    for (const end of [0, 1]) model.ball(0.14, STEEL, { at: [0, 0, end], reach: end }, 8);
  },

  hull(model, { colliders: [solid], anchors }) {
    if (solid.kind !== "convexHull") return;
    model.hull(pointsOf(solid).map(toTriple), PAINTED);
    // Only a whole square face has room for a socket.
    for (const anchor of anchors) {
      const onFace = solid.points.filter((point) => Math.abs(dot(sub(point, anchor.position), anchor.normal)) < 1e-3);
      if (onFace.length >= 4 && onFace.every((point) => distance(point, anchor.position) > 0.45))
        addSocket(model, anchor);
    }
  },
};
