/** m between height samples on the finest tiles, which are also the colliders. */
export const CELL_SIZE = 2;
export const TILE_CELLS = 32;
export const TILE_POINTS = TILE_CELLS + 1;
export const TILE_SIZE = CELL_SIZE * TILE_CELLS;

/** A square of ground. Level 0 is the finest; each level up is twice as wide. `x` and `z` count tiles of that level. */
export interface TileAddress {
  level: number;
  x: number;
  z: number;
}

export function sizeOfTile(level: number): number {
  return TILE_SIZE * (1 << level);
}

const TILES_TO_A_ROW = 2_097_152;
const LEVELS = 16;

/** One number for each address within 60,000 km of the origin. */
export function tileKey(x: number, z: number, level = 0): number {
  return (x * TILES_TO_A_ROW + z) * LEVELS + level;
}

export function addressOfTile(key: number): TileAddress {
  const place = Math.floor(key / LEVELS);
  const x = Math.round(place / TILES_TO_A_ROW);
  return { level: key - place * LEVELS, x, z: place - x * TILES_TO_A_ROW };
}
