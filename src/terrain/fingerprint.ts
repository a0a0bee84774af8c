import { digest } from "../checks/digest.js";
import type { Terrain } from "./terrain.js";
import { addressOfTile, CELL_SIZE } from "./tile.js";

/** m between probes. Each gives a square round the origin: 256 m, 1 km, 4 km and 16 km wide. */
const SPACINGS = [1, 4, 16, 64].map((cells) => cells * CELL_SIZE);
const PROBES_TO_EACH_SIDE = 64;

const probed = new WeakMap<Terrain, string>();

const digestOfHeights = (heights: Float32Array): string => digest(new Uint8Array(heights.buffer));

function probe({ landscape }: Terrain): string {
  const heights: number[] = [];
  const heightAt = (x: number, z: number): number => {
    try {
      return landscape.elevation(x, z);
    } catch {
      // A program's ground need not reach as far as the probes do.
      return Infinity;
    }
  };
  for (const spacing of SPACINGS) {
    for (let i = -PROBES_TO_EACH_SIDE; i <= PROBES_TO_EACH_SIDE; i++) {
      for (let k = -PROBES_TO_EACH_SIDE; k <= PROBES_TO_EACH_SIDE; k++)
        heights.push(heightAt(i * spacing, k * spacing));
    }
  }
  return digestOfHeights(Float32Array.from(heights));
}

/**
 * Tells apart terrains of equal settings. Functions cannot be compared, so it takes their heights: all of those on the
 * tiles that are in use, and probes that thin out with distance from the origin.
 */
export function fingerprintOfHeights(terrain: Terrain, tileKeys: readonly number[]): string[] {
  if (!terrain.hasOwnElevation) return [];
  if (!probed.has(terrain)) probed.set(terrain, probe(terrain));
  const tiles = tileKeys.map(addressOfTile).map(({ x, z }) => digestOfHeights(terrain.tileHeights(x, z)));
  return [probed.get(terrain)!, ...tiles];
}
