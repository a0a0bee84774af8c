import type { PrefabNode } from "../../../level/prefab.js";
import { mirrored, put, row } from "../../levels/places/site.js";
import { PAINT } from "../../palette.js";

const STRIPES = [PAINT.red, PAINT.teal, PAINT.yellow, PAINT.violet];

/** Stalls, tents and flags on both sides of a lane that runs along Z from the pad. */
export const fairAlong = (halfWidth: number): PrefabNode[] =>
  [
    put("stall", mirrored(...row(3, [halfWidth + 4, 26, -90], 0, 20)), { paints: STRIPES.slice(1) }),
    put("flag", mirrored(...row(4, [halfWidth + 1, 16], 0, 20)), { paints: STRIPES.slice(0, 3) }),
    put("tent", mirrored([halfWidth + 14, 38, -70], [halfWidth + 15, 62, -110]), { paints: STRIPES }),
    put("caravan", [
      [halfWidth + 22, 84, 30],
      [-halfWidth - 20, 86, -50],
    ]),
  ].flat();
