import TinyQueue from "tinyqueue";
import type { Bounds } from "../math/bounds.js";
import { clamp } from "../math/scalar.js";
import { distance, vec3, type Vec3 } from "../math/vec3.js";
import { sizeOfTile, type TileAddress } from "./tile.js";

/** Roots are 8 km wide, and as many are used as the view reaches. */
const ROOT_LEVEL = 7;

export interface QuadtreeView {
  eye: Vec3;
  viewDistance: number;
  /** A tile splits when the eye is nearer than this many of its widths. */
  sharpness: number;
  /** The most tiles to draw. */
  budget: number;
  isInView(bounds: Bounds): boolean;
  /** A tile's height range, or nothing when it has not been made yet. */
  rangeOf(tile: TileAddress): { lowest: number; highest: number } | undefined;
}

export interface RankedTile extends TileAddress {
  distance: number;
}

export interface TileSelection {
  /** Tiles that are made and cover the view once over. */
  drawn: RankedTile[];
  /** Tiles that the view would be better for, nearest first. */
  missing: RankedTile[];
}

/** Splits the tile that looks largest until the budget is spent. A tile stands in until all four children are made. */
export function selectTiles(view: QuadtreeView): TileSelection {
  const { eye, viewDistance } = view;
  const drawn: RankedTile[] = [];
  const missing: RankedTile[] = [];
  const widthsAway = (tile: RankedTile): number => tile.distance / sizeOfTile(tile.level);
  const open = new TinyQueue<RankedTile>([], (a, b) => widthsAway(a) - widthsAway(b) || b.level - a.level);

  const survey = (tile: TileAddress): RankedTile & { made: boolean; seen: boolean } => {
    const size = sizeOfTile(tile.level);
    const range = view.rangeOf(tile);
    const min = vec3(tile.x * size, range?.lowest ?? eye.y, tile.z * size);
    // Trees stand above the highest ground.
    const max = vec3(min.x + size, (range?.highest ?? eye.y) + 20, min.z + size);
    const gap = distance(eye, vec3(clamp(eye.x, min.x, max.x), clamp(eye.y, min.y, max.y), clamp(eye.z, min.z, max.z)));
    const ranked = { ...tile, distance: gap };
    if (!range && gap < viewDistance + size) missing.push(ranked);
    return { ...ranked, made: !!range, seen: !!range && gap < viewDistance && view.isInView({ min, max }) };
  };

  const rootOf = (metres: number): number => Math.floor(metres / sizeOfTile(ROOT_LEVEL));
  for (let x = rootOf(eye.x - viewDistance); x <= rootOf(eye.x + viewDistance); x++) {
    for (let z = rootOf(eye.z - viewDistance); z <= rootOf(eye.z + viewDistance); z++) {
      const root = survey({ level: ROOT_LEVEL, x, z });
      if (root.seen) open.push(root);
    }
  }

  for (let tile = open.pop(); tile; tile = open.pop()) {
    const { level, x, z } = tile;
    const splits = level > 0 && widthsAway(tile) < view.sharpness && drawn.length + open.length + 4 <= view.budget;
    const children = splits
      ? [0, 1, 2, 3].map((i) => survey({ level: level - 1, x: 2 * x + (i & 1), z: 2 * z + (i >> 1) }))
      : [];
    if (!splits || !children.every((child) => child.made)) drawn.push(tile);
    else for (const child of children) if (child.seen) open.push(child);
  }
  return { drawn, missing: missing.sort((a, b) => a.distance - b.distance || b.level - a.level) };
}
