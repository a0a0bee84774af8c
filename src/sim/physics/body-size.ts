import { emptyBounds, growBounds, sizeOf, type Bounds } from "../../math/bounds.js";
import { addScaled, distance, length, vec3, type Vec3 } from "../../math/vec3.js";
import type { Lump } from "./lumps.js";

/** In the body's frame. */
export interface BodySize {
  /** Of a ball round the centre of mass that holds the whole body. */
  radius: number;
  /** A box that holds it, perhaps with room to spare. */
  bounds: Bounds;
  /** From the middle of its thickest lump to that lump's nearest side. */
  thickness: number;
}

const ONES = vec3(1, 1, 1);

export function sizeOfBody(lumps: readonly Lump[], centre: Vec3): BodySize {
  const size = { radius: 0, bounds: emptyBounds(), thickness: 0 };
  const include = ({ min, max }: Bounds, radius: number, thickness: number): void => {
    growBounds(size.bounds, min, max);
    size.radius = Math.max(size.radius, radius);
    size.thickness = Math.max(size.thickness, thickness);
  };
  for (const { solids, bounds } of lumps) {
    if (bounds) {
      const { min, max } = bounds;
      const corner = vec3(
        Math.max(max.x - centre.x, centre.x - min.x),
        Math.max(max.y - centre.y, centre.y - min.y),
        Math.max(max.z - centre.z, centre.z - min.z),
      );
      const { x, y, z } = sizeOf(bounds);
      include(bounds, length(corner), Math.min(x, y, z) / 2);
    } else {
      const { position, reach, thickness } = solids[0];
      const round = { min: addScaled(position, ONES, -reach), max: addScaled(position, ONES, reach) };
      include(round, distance(position, centre) + reach, thickness);
    }
  }
  return size;
}
