import { hashToUnit } from "../math/random.js";
import { length2 } from "../math/scalar.js";
import { YARD_RADIUS } from "./landscape.js";
import { ROAD_HALF_WIDTH } from "./roads.js";
import type { Terrain } from "./terrain.js";
import { sizeOfTile, type TileAddress } from "./tile.js";

export type SceneryKind = "pine" | "oak" | "boulder";

export interface Scenery {
  kind: SceneryKind;
  cell: number;
  x: number;
  y: number;
  z: number;
  /** Multiplies the sizes below. */
  scale: number;
}

/** m. A tree is solid as its trunk; a boulder is a ball centred on the ground. */
export const TRUNK_RADIUS = 0.55;
export const TRUNK_HEIGHT = 9;
export const BOULDER_RADIUS = 1.3;

/** m. Each cell of this size holds at most one thing. */
const CELL = 16;
const CELLS_TO_A_ROW = 8_388_608;

/** One number for the cell that a place is in. */
export const sceneryCellAt = (x: number, z: number): number =>
  Math.floor(x / CELL) * CELLS_TO_A_ROW + Math.floor(z / CELL);

/** What grows or lies in the cell that a place is in, if anything. */
export function sceneryAt(terrain: Terrain, nearX: number, nearZ: number): Scenery | undefined {
  const { landscape, settings } = terrain;
  const [i, k] = [Math.floor(nearX / CELL), Math.floor(nearZ / CELL)];
  const roll = (channel: number): number => hashToUnit(i, k, settings.seed * 8 + channel);
  const [x, z] = [(i + 0.1 + 0.8 * roll(0)) * CELL, (k + 0.1 + 0.8 * roll(1)) * CELL];
  const y = terrain.heightAt(x, z);
  if (
    y < terrain.waterLevel + 0.3 ||
    length2(x, z) < YARD_RADIUS + 10 ||
    terrain.isLevelled(x, z, 5) ||
    terrain.roadDistanceAt(x, z) < ROAD_HALF_WIDTH + 6
  )
    return undefined;
  const { forest, rock } = landscape.cover(x, z, y, terrain.slopeAt(x, z));
  const place = { cell: sceneryCellAt(x, z), x, y, z };
  if (roll(2) < forest)
    return { kind: y + 130 * roll(3) > 105 ? "pine" : "oak", ...place, scale: 0.8 + 0.65 * roll(4) };
  if (1 - roll(2) < landscape.boulders * (1 + 3 * rock))
    return { kind: "boulder", ...place, scale: 0.7 + 1.8 * roll(4) * roll(4) };
  return undefined;
}

/** The trees and boulders on a tile. A thing stands in the same place whatever level of tile lists it. */
export function scatterScenery(terrain: Terrain, tile: TileAddress): Scenery[] {
  const cells = sizeOfTile(tile.level) / CELL;
  const found: Scenery[] = [];
  if (terrain.landscape.boulders === 0) return found;
  for (let i = tile.x * cells; i < (tile.x + 1) * cells; i++) {
    for (let k = tile.z * cells; k < (tile.z + 1) * cells; k++) {
      const thing = sceneryAt(terrain, i * CELL, k * CELL);
      if (thing) found.push(thing);
    }
  }
  return found;
}

/** The middle of a cell. */
export function middleOfCell(cell: number): [x: number, z: number] {
  const i = Math.round(cell / CELLS_TO_A_ROW);
  return [(i + 0.5) * CELL, (cell - i * CELLS_TO_A_ROW + 0.5) * CELL];
}
