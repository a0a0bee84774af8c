import type { BufferGeometry } from "three";
import type { PaintFinish } from "../../machine/graph-schema.js";
import { SURFACE } from "./model.js";

/** The numbers of the triangles that a model shows under a finish, by whether they are see-through. */
export function sortTriangles(model: BufferGeometry, finish?: PaintFinish): { solid: number[]; clear: number[] } {
  const { surface, tint } = model.attributes;
  const sorted = { solid: [] as number[], clear: [] as number[] };
  for (let first = 0; first < surface.count; first += 3) {
    const kind = surface.getX(first);
    if (finish && kind === SURFACE.socket) continue;
    const clear = kind === SURFACE.clear || (finish === "glass" && tint.getW(first) > 0);
    sorted[clear ? "clear" : "solid"].push(first / 3);
  }
  return sorted;
}
