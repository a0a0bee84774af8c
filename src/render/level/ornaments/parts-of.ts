import { PAINT } from "../../../content/palette.js";
import { Builder } from "../../../kit/builder.js";
import { KIT, structureOf } from "../../../kit/kit.js";
import type { Part } from "../../../kit/part.js";
import type { Drawable } from "../../../level/level.js";
import { affineOf, chain, isSquare, rotationOf, scaleOf, type Affine } from "../../../math/affine.js";
import { transform } from "../../../math/transform.js";
import { distance, UNIT } from "../../../math/vec3.js";
import type { Stage } from "../../../sim/stage.js";
import { mergeAlike } from "../../structures/part-rows.js";
import { drawBay, drawGoal, drawZone } from "./areas.js";
import { floorUnder, LEVEL_FLOOR, type Floor } from "./floor.js";
import { drawArch, drawRing } from "./gates.js";
import { drawEdging, drawTrim } from "./trim.js";

export type PlacedOrnament = Extract<Drawable, { type: "ornament" }>;

export const isOrnament = (drawable: Drawable): drawable is PlacedOrnament => drawable.type === "ornament";

/** One that moves, leans or is stretched keeps to its own plane. */
export function floorOf({ matrix, bodyId }: PlacedOrnament, height: number, stage?: Stage): Floor {
  const moves = stage?.level.bodies.some(({ id, kind }) => id === bodyId && kind !== "fixed");
  if (!stage || moves || !isSquare(matrix) || distance(matrix.y, UNIT.y) > 0.01) return LEVEL_FLOOR;
  return floorUnder(stage, transform(matrix.origin, rotationOf(matrix)), height);
}

function ownPartsOf(ornament: PlacedOrnament, stage?: Stage): Part[] {
  const builder = new Builder();
  switch (ornament.kind) {
    case "prop": {
      const { parts, trim } = structureOf({ prop: ornament.prop, size: 1 });
      return mergeAlike([...parts, ...trim]);
    }
    case "trim":
      drawTrim(builder, ornament.size, ornament.color);
      break;
    case "edging":
      drawEdging(builder, ornament);
      break;
    case "ring":
      drawRing(builder, ornament.radius);
      break;
    case "arch":
      drawArch(builder, ornament.radius, floorOf(ornament, ornament.radius, stage));
      break;
    case "goal":
      drawGoal(builder, ornament, floorOf(ornament, ornament.size[1], stage));
      break;
    case "bay":
      drawBay(builder, ornament, floorOf(ornament, ornament.size[1], stage));
      break;
    default:
      drawZone(builder, ornament, floorOf(ornament, ornament.size[1], stage));
  }
  return builder.parts;
}

/** A part cannot be sheared, so one that lies across a stretch is only near its true shape. */
export function mapParts(parts: readonly Part[], matrix: Affine): Part[] {
  return parts.flatMap((part) => {
    const mapped = chain(matrix, affineOf(part, part.size));
    const size = scaleOf(mapped);
    return size.x * size.y * size.z > 0 ? { ...part, position: mapped.origin, rotation: rotationOf(mapped), size } : [];
  });
}

/** In the world, with the level at rest. With no stage, markers stand on level ground. */
export function partsOf(ornament: PlacedOrnament, stage?: Stage): Part[] {
  return mapParts(ownPartsOf(ornament, stage), ornament.matrix);
}

export function paintOf(ornament: PlacedOrnament): string {
  return ornament.kind === "prop" ? ornament.color || (KIT[ornament.prop].paint ?? "#ffffff") : PAINT.orange;
}
