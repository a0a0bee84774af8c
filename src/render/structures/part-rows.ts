// Turns parts into the rows that their material reads.
import { BoxGeometry, Color, CylinderGeometry, SphereGeometry, type BufferGeometry } from "three";
import { PATTERNS } from "../../kit/materials.js";
import { isTapered, SHAPES, type Part } from "../../kit/part.js";
import { centreOf, sizeOf } from "../../math/bounds.js";
import { groupBy } from "../../math/group.js";
import { mergeBoxes, sidesAbout, type Sides } from "../../math/merge-boxes.js";
import { rotate, unrotate } from "../../math/quat.js";
import { scale, toTriple } from "../../math/vec3.js";
import { PART_ATTRIBUTES } from "./part-material.js";

/** In the order of `SHAPES`. */
export const UNIT_SHAPES: BufferGeometry[] = [
  new BoxGeometry(),
  new CylinderGeometry(0.5, 0.5, 1, 12),
  new SphereGeometry(0.5, 10, 6),
];
const TRIANGLES = UNIT_SHAPES.map(({ index }) => index!.count / 3);
export const ROW = 4 * PART_ATTRIBUTES.length;

/** The rows of some parts that share a pose, by shape. */
export interface Rows {
  byShape: Float32Array[];
  triangles: number;
}

export function rowsOf(parts: readonly Part[], slot: number, paint: string): Rows {
  const tint = new Color();
  const byShape = SHAPES.map((shape, shapeIndex) => {
    const own = parts.filter((part) => part.shape === shape);
    const rows = new Float32Array(ROW * own.length);
    own.forEach(({ position, rotation: q, size, pattern, color, glow, taper, shift }, i) => {
      tint.set(color === "paint" ? paint : color);
      const look = [tint.r, tint.g, tint.b, glow];
      rows.set(
        [
          ...toTriple(position),
          slot,
          q.x,
          q.y,
          q.z,
          q.w,
          ...toTriple(size),
          PATTERNS.indexOf(pattern),
          ...look,
          ...taper,
          shift,
          shapeIndex,
        ],
        ROW * i,
      );
    });
    return rows;
  });
  return { byShape, triangles: byShape.reduce((total, { length }, i) => total + (TRIANGLES[i] * length) / ROW, 0) };
}

/** The same picture in fewer parts: a wall's bricks become one box. */
export function mergeAlike(parts: readonly Part[]): Part[] {
  const canMerge = (part: Part): boolean => part.shape === "box" && !isTapered(part) && part.pattern !== "window";
  const alike = groupBy(parts.filter(canMerge), ({ rotation: q, color, pattern, glow }) =>
    [...[q.x, q.y, q.z, q.w].map((term) => Math.round(term * 1e4)), color, pattern, glow].join(),
  );
  // To the millimetre, so that sides which were cut from one box agree.
  const sidesOf = ({ position, rotation, size }: Part): Sides =>
    sidesAbout(unrotate(rotation, position), scale(size, 0.5)).map(
      (side) => 64 * Math.round(side / 64 + 0.01),
    ) as Sides;
  const merged = [...alike.values()].flatMap((boxes) =>
    mergeBoxes(boxes, sidesOf).map(({ bounds, members: [first] }) => ({
      ...first,
      position: rotate(first.rotation, centreOf(bounds)),
      size: sizeOf(bounds),
    })),
  );
  return [...parts.filter((part) => !canMerge(part)), ...merged];
}
