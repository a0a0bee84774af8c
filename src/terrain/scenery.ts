import { hashToUnit } from "../math/random.js";
import { length2 } from "../math/scalar.js";
import { YARD_RADIUS } from "./landscape.js";
import { ROAD_HALF_WIDTH } from "./roads.js";
import type { Terrain } from "./terrain.js";
import { sizeOfTile, type TileAddress } from "./tile.js";

export type SceneryKind = "pine" | "oak" | "boulder";

export interface Scenery {
  kind: SceneryKind;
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

/** The trees and boulders on a tile. A thing stands in the same place whatever level of tile lists it. */
export function scatterScenery(terrain: Terrain, tile: TileAddress): Scenery[] {
  const { landscape, settings } = terrain;
  const cells = sizeOfTile(tile.level) / CELL;
  const found: Scenery[] = [];
  if (landscape.boulders === 0) return found;
  for (let i = tile.x * cells; i < (tile.x + 1) * cells; i++) {
    for (let k = tile.z * cells; k < (tile.z + 1) * cells; k++) {
      const roll = (channel: number): number => hashToUnit(i, k, settings.seed * 8 + channel);
      const [x, z] = [(i + 0.1 + 0.8 * roll(0)) * CELL, (k + 0.1 + 0.8 * roll(1)) * CELL];
      const y = terrain.heightAt(x, z);
      if (
        y < terrain.waterLevel + 0.3 ||
        length2(x, z) < YARD_RADIUS + 10 ||
        terrain.isLevelled(x, z, 5) ||
        terrain.roadDistanceAt(x, z) < ROAD_HALF_WIDTH + 6
      )
        continue;
      const { forest, rock } = landscape.cover(x, z, y, terrain.slopeAt(x, z));
      if (roll(2) < forest)
        found.push({ kind: y + 130 * roll(3) > 105 ? "pine" : "oak", x, y, z, scale: 0.8 + 0.65 * roll(4) });
      else if (1 - roll(2) < landscape.boulders * (1 + 3 * rock))
        found.push({ kind: "boulder", x, y, z, scale: 0.7 + 1.8 * roll(4) * roll(4) });
    }
  }
  return found;
}
