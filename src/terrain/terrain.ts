import { length2 } from "../math/scalar.js";
import { addScaled, normalize, vec3, type Vec3 } from "../math/vec3.js";
import { BoundedCache } from "./bounded-cache.js";
import type { Landmark, Landscape, LandscapeKind, Surface } from "./landscape.js";
import { dunes } from "./landscapes/dunes.js";
import { flat } from "./landscapes/flat.js";
import { heightmap } from "./landscapes/heightmap.js";
import { island } from "./landscapes/island.js";
import { moon } from "./landscapes/moon.js";
import { Noise } from "./noise.js";
import { ROAD_HALF_WIDTH, ROAD_REACH } from "./roads.js";
import { checkTerrainSettings, type LandscapeName, type TerrainSettings } from "./settings.js";
import { CELL_SIZE, TILE_CELLS, TILE_POINTS, TILE_SIZE, tileKey } from "./tile.js";
import { Works, type Work } from "./works.js";

const LANDSCAPES: Record<LandscapeName, LandscapeKind> = { flat, island, dunes, moon, heightmap };
/** 4.5 MB of heights: 2 km square. */
const CACHED_TILES = 1024;

/**
 * The ground, as a pure function of its settings. It is a mesh of triangles over a 2 m lattice of 32-bit heights,
 * the same for queries, colliders and the picture.
 */
export class Terrain {
  readonly settings: TerrainSettings;
  readonly landscape: Landscape;
  /** Its heights come from a function that its settings do not tell. */
  readonly hasOwnElevation: boolean;
  /** The same land with no level's works on it. */
  readonly bare: Terrain;
  readonly works?: Works;
  private readonly own?: Partial<Landscape>;
  private readonly shapeLandscape: ReturnType<LandscapeKind>;
  private readonly tiles = new BoundedCache<number, Float32Array>(CACHED_TILES);

  /**
   * What depends on the seed alone (noise tables, road routes, landmarks) is taken over from `previous` if it can be.
   * `own` replaces parts of the landscape. No file can hold that, so such a terrain is not for runs that are recorded.
   * With `works`, it is `previous` as they leave it, and `settings` are not read.
   */
  constructor(settings: unknown, previous?: Terrain, own?: Partial<Landscape>, works?: readonly Work[]) {
    const bare = works && previous?.bare;
    this.bare = bare ?? this;
    this.settings = bare?.settings ?? checkTerrainSettings(settings);
    this.own = own;
    const { landscape, seed } = this.settings;
    const sameSeed = previous?.settings.landscape === landscape && previous.settings.seed === seed;
    this.shapeLandscape = sameSeed ? previous.shapeLandscape : LANDSCAPES[landscape](new Noise(seed));
    this.landscape = bare?.landscape ?? { ...this.shapeLandscape(this.settings), ...own };
    this.hasOwnElevation = !!own?.elevation;
    if (!works) return;
    this.works = new Works(this.landscape.elevation, (x, z) => this.bare.roadDistanceAt(x, z));
    for (const work of works) this.works.add(work);
    this.landscape = { ...this.landscape, elevation: this.works.elevation };
  }

  /** This land with these works in place of any that it has. */
  withWorks(works: readonly Work[]): Terrain {
    return works.length > 0 ? new Terrain(this.settings, this, this.own, works) : this.bare;
  }

  get cachedTiles(): number {
    return this.tiles.size;
  }

  get landmarks(): Landmark[] {
    return [{ name: "Pad", x: 0, z: 0, heading: 0 }, ...(this.landscape.landmarks ?? [])];
  }

  /** −Infinity where there is no water. */
  get waterLevel(): number {
    return this.landscape.waterLevel ?? -Infinity;
  }

  /** Heights at `points` × `points` places from a corner, indexed `x * points + z` as Rapier wants them. */
  sampleGrid(cornerX: number, cornerZ: number, spacing: number, points: number): Float32Array {
    const heights = new Float32Array(points * points);
    for (let i = 0; i < points; i++) {
      for (let k = 0; k < points; k++)
        heights[i * points + k] = this.landscape.elevation(cornerX + i * spacing, cornerZ + k * spacing);
    }
    return heights;
  }

  /** A finest tile's heights. `made` saves the work when a worker has them already; they are the same either way. */
  tileHeights(tileX: number, tileZ: number, made?: Float32Array): Float32Array {
    return this.tiles.obtain(
      tileKey(tileX, tileZ),
      () => made ?? this.sampleGrid(tileX * TILE_SIZE, tileZ * TILE_SIZE, CELL_SIZE, TILE_POINTS),
    );
  }

  heightAt(x: number, z: number): number {
    const i = Math.floor(x / CELL_SIZE);
    const k = Math.floor(z / CELL_SIZE);
    const u = x / CELL_SIZE - i;
    const v = z / CELL_SIZE - k;
    const tile = this.tiles.peek(tileKey(Math.floor(i / TILE_CELLS), Math.floor(k / TILE_CELLS)));
    // A cell is split along the diagonal from (−x, +z) to (+x, −z).
    const east = this.latticeHeight(tile, i, k, 1, 0);
    const south = this.latticeHeight(tile, i, k, 0, 1);
    if (u + v <= 1) return this.latticeHeight(tile, i, k, 0, 0) * (1 - u - v) + east * u + south * v;
    return this.latticeHeight(tile, i, k, 1, 1) * (u + v - 1) + east * (1 - v) + south * (1 - u);
  }

  /** The ground, or the water where it lies over the ground. */
  floorAt(x: number, z: number): number {
    return Math.max(this.heightAt(x, z), this.waterLevel);
  }

  /** The normal of the triangle at this place. */
  normalAt(x: number, z: number): Vec3 {
    const [i, k] = [Math.floor(x / CELL_SIZE), Math.floor(z / CELL_SIZE)];
    const tile = this.tiles.peek(tileKey(Math.floor(i / TILE_CELLS), Math.floor(k / TILE_CELLS)));
    const far = x / CELL_SIZE - i + (z / CELL_SIZE - k) > 1 ? 1 : 0;
    const riseX = this.latticeHeight(tile, i, k, 1, far) - this.latticeHeight(tile, i, k, 0, far);
    const riseZ = this.latticeHeight(tile, i, k, far, 1) - this.latticeHeight(tile, i, k, far, 0);
    return normalize(vec3(-riseX, CELL_SIZE, -riseZ));
  }

  slopeAt(x: number, z: number): number {
    const normal = this.normalAt(x, z);
    return length2(normal.x, normal.z) / normal.y;
  }

  /** To the nearest centre line, up to ROAD_REACH. Any paving counts as a road of the usual width, with the same edge. */
  roadDistanceAt(x: number, z: number, finish = this.works?.finishAt(x, z)): number {
    return Math.min(this.landscape.roads?.distanceAt(x, z) ?? ROAD_REACH, finish?.roadDistance ?? ROAD_REACH);
  }

  /** Whether a level has levelled the ground here, or within `margin` m. */
  isLevelled(x: number, z: number, margin: number): boolean {
    return (this.works?.finishAt(x, z)?.terrace ?? Infinity) < margin;
  }

  surfaceAt(x: number, z: number): Surface {
    const finish = this.works?.finishAt(x, z);
    if (finish && Math.min(finish.asphalt, finish.gravel) < 0) return finish.asphalt < 0 ? "asphalt" : "gravel";
    if (this.roadDistanceAt(x, z, finish) < ROAD_HALF_WIDTH) return "road";
    const { snow, rock, sand } = this.landscape.cover(x, z, this.heightAt(x, z), this.slopeAt(x, z));
    return snow > 0.5 ? "snow" : rock > 0.5 ? "rock" : sand > 0.5 ? "sand" : this.landscape.base;
  }

  /** Where a ray first meets the ground. It strides by its clearance, so it can step over a thin crest far away. */
  raycast(origin: Vec3, direction: Vec3, reach: number): Vec3 | undefined {
    const clearanceAt = (along: number): number => {
      const { x, y, z } = addScaled(origin, direction, along);
      return y - this.heightAt(x, z);
    };
    let [near, far] = [0, 0];
    for (let clearance = clearanceAt(0); clearance > 0; clearance = clearanceAt(far)) {
      if (far >= reach) return undefined;
      [near, far] = [far, Math.min(reach, far + Math.max(0.5 * clearance, 0.5 + 0.005 * far))];
    }
    for (let halving = 0; halving < 16; halving++) {
      const middle = (near + far) / 2;
      if (clearanceAt(middle) > 0) near = middle;
      else far = middle;
    }
    return addScaled(origin, direction, far);
  }

  /** One corner of cell (i, k). A lone query is cheaper than making the tile. */
  private latticeHeight(tile: Float32Array | undefined, i: number, k: number, di: number, dk: number): number {
    if (tile) return tile[((i & (TILE_CELLS - 1)) + di) * TILE_POINTS + (k & (TILE_CELLS - 1)) + dk];
    return Math.fround(this.landscape.elevation((i + di) * CELL_SIZE, (k + dk) * CELL_SIZE));
  }
}
