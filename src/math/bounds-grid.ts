import { boundsOverlap, type Bounds } from "./bounds.js";
import { fileUnder } from "./group.js";

/** m */
const CELL = 64;
/** m. A wider box is looked for only this far from its corner, as a machine that wide has ground only under its middle. */
const WIDEST = 1024;

function cellsOf({ min, max }: Bounds): number[] {
  const keys: number[] = [];
  for (let x = Math.floor(min.x / CELL); x * CELL <= Math.min(max.x, min.x + WIDEST); x++)
    for (let z = Math.floor(min.z / CELL); z * CELL <= Math.min(max.z, min.z + WIDEST); z++) keys.push(x * 65536 + z);
  return keys;
}

/** Finds boxes that never move, by place. */
export class BoundsGrid {
  private readonly cells = new Map<number, number[]>();

  constructor(readonly bounds: readonly Bounds[]) {
    bounds.forEach((bounds, index) => cellsOf(bounds).forEach((key) => fileUnder(this.cells, key, index)));
  }

  /** The indices of those that meet a box. */
  near(bounds: Bounds): number[] {
    const found: number[] = [];
    for (const key of cellsOf(bounds))
      for (const index of this.cells.get(key) ?? [])
        if (boundsOverlap(this.bounds[index], bounds) && !found.includes(index)) found.push(index);
    return found;
  }
}
