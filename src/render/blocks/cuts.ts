import type { BlockType } from "../../machine/block-type.js";
import type { PaintFinish } from "../../machine/graph-schema.js";
import { geometryOf } from "../models/block-geometry.js";
import { flatsOf } from "../models/flats.js";
import { sortTriangles } from "../models/surfaces.js";
import { TriangleStore } from "./triangle-store.js";

/** What shows of a model, with its finish and among its neighbours, as runs in the store. */
export interface Cut {
  key: string;
  solid: number[];
  clear: number[];
  users: number;
}

/** Keeps each cut for as long as any block shows it. */
export class Cuts {
  readonly store = new TriangleStore();
  private readonly cuts = new Map<string, Cut>();

  /** `covers` is the square that lies against each of the model's flats. Give the cut back with `release`. */
  take(type: BlockType, finish: PaintFinish | undefined, covers: readonly number[]): Cut {
    const model = geometryOf(type);
    const key = `${model.id} ${finish} ${covers.some(Boolean) ? covers.join() : ""}`;
    let cut = this.cuts.get(key);
    if (!cut) {
      const { list, closed } = flatsOf(type);
      const buried = closed && list.every(({ square }, i) => covers[i] >= square);
      const shows = (triangle: number): boolean =>
        !buried && !list.some(({ triangles }, i) => covers[i] >= (triangles.get(triangle) ?? Infinity));
      const { solid, clear } = sortTriangles(model, finish);
      const put = (triangles: number[]): number[] => this.store.put(model, triangles.filter(shows));
      this.cuts.set(key, (cut = { key, solid: put(solid), clear: put(clear), users: 0 }));
    }
    cut.users++;
    return cut;
  }

  release(cut?: Cut): void {
    if (!cut || --cut.users > 0) return;
    this.store.release([...cut.solid, ...cut.clear]);
    this.cuts.delete(cut.key);
  }
}
