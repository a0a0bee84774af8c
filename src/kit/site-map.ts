import { boundsOverlap, emptyBounds, growBounds, type Bounds } from "../math/bounds.js";
import { fileUnder } from "../math/group.js";
import { transformPoint } from "../math/transform.js";
import { vec3 } from "../math/vec3.js";
import { structureOf } from "./kit.js";
import type { Placed } from "./placed.js";

/** m */
const CELL = 64;
/** m. A wider box is looked for only this far from its corner, as a machine that wide has ground only under its middle. */
const WIDEST = 1024;

function boundsOf(placed: Placed): Bounds {
  const { min, max } = structureOf(placed).bounds;
  const bounds = emptyBounds();
  for (let corner = 0; corner < 8; corner++) {
    const local = vec3((corner & 1 ? max : min).x, (corner & 2 ? max : min).y, (corner & 4 ? max : min).z);
    growBounds(bounds, transformPoint(placed.pose, local));
  }
  return bounds;
}

function cellsOf({ min, max }: Bounds): number[] {
  const keys: number[] = [];
  for (let x = Math.floor(min.x / CELL); x * CELL <= Math.min(max.x, min.x + WIDEST); x++)
    for (let z = Math.floor(min.z / CELL); z * CELL <= Math.min(max.z, min.z + WIDEST); z++) keys.push(x * 65536 + z);
  return keys;
}

/** Finds a level's structures by place. */
export class SiteMap {
  /** In the world, by index. */
  readonly bounds: readonly Bounds[];
  private readonly cells = new Map<number, number[]>();

  constructor(placed: readonly Placed[]) {
    this.bounds = placed.map(boundsOf);
    this.bounds.forEach((bounds, index) => cellsOf(bounds).forEach((key) => fileUnder(this.cells, key, index)));
  }

  /** The indices of those that were placed in a box. */
  near(bounds: Bounds): number[] {
    const found: number[] = [];
    for (const key of cellsOf(bounds))
      for (const index of this.cells.get(key) ?? [])
        if (boundsOverlap(this.bounds[index], bounds) && !found.includes(index)) found.push(index);
    return found;
  }
}

const maps = new WeakMap<readonly Placed[], SiteMap>();

export function siteMapOf(placed: readonly Placed[]): SiteMap {
  if (!maps.has(placed)) maps.set(placed, new SiteMap(placed));
  return maps.get(placed)!;
}
