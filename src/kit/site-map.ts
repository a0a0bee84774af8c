import { BoundsGrid } from "../math/bounds-grid.js";
import { emptyBounds, growBounds, type Bounds } from "../math/bounds.js";
import { transformPoint } from "../math/transform.js";
import { vec3 } from "../math/vec3.js";
import { structureOf } from "./kit.js";
import type { Placed } from "./placed.js";

function boundsOf(placed: Placed): Bounds {
  const { min, max } = structureOf(placed).bounds;
  const bounds = emptyBounds();
  for (let corner = 0; corner < 8; corner++) {
    const local = vec3((corner & 1 ? max : min).x, (corner & 2 ? max : min).y, (corner & 4 ? max : min).z);
    growBounds(bounds, transformPoint(placed.pose, local));
  }
  return bounds;
}

const maps = new WeakMap<readonly Placed[], BoundsGrid>();

/** Finds a level's structures by place. Its boxes are in the world, by index. */
export function siteMapOf(placed: readonly Placed[]): BoundsGrid {
  if (!maps.has(placed)) maps.set(placed, new BoundsGrid(placed.map(boundsOf)));
  return maps.get(placed)!;
}
