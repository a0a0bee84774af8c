import * as v from "valibot";
import { finite, InputError, within } from "../checks/validate.js";
import { vec3, type Vec3 } from "../math/vec3.js";
import type { Elevation } from "../terrain/elevation.js";
import { TERRAIN_KEYS, type TerrainSettings } from "../terrain/settings.js";
import { Terrain } from "../terrain/terrain.js";
import { CELL_SIZE } from "../terrain/tile.js";
import { checkKeys, parseOptions } from "./options.js";

export type TerrainOptions = Partial<TerrainSettings> | { elevation: Elevation };

/** A square of ground, in the terms of Rapier's `ColliderDesc.heightfield(cells, cells, heights, scale)`. */
export interface HeightGrid {
  cells: number;
  /** Indexed `x * (cells + 1) + z`. */
  heights: Float32Array;
  scale: Vec3;
  /** Where the collider goes. */
  position: Vec3;
}

export interface TerrainQueries {
  heightAt(x: number, z: number): number;
  normalAt(x: number, z: number): Vec3;
  /** A square `size` m wide round (`x`, `z`). Its cells are as near to the game's 2 m as fit, unless `cells` is given. */
  grid(square: { x?: number; z?: number; size: number; cells?: number }): HeightGrid;
}

/** 67 MB of heights. */
const MOST_CELLS = 4096;
/** m from the origin. Beyond this, tiles have no addresses. */
const FARTHEST = 60_000_000;

const SQUARE = {
  x: v.optional(within(-FARTHEST, FARTHEST), 0),
  z: v.optional(within(-FARTHEST, FARTHEST), 0),
  size: v.pipe(finite, v.gtValue(0, "must be above 0")),
  cells: v.optional(v.pipe(within(1, MOST_CELLS), v.integer("must be a whole number"))),
};

const made = new WeakMap<object, Terrain>();

/** One height that is not a number would spread through the physics, far from its cause. */
function guarded(elevation: Elevation): Elevation {
  return (x, z) => {
    const height: unknown = elevation(x, z);
    // Adding 0 turns −0 into 0, so that equal ground has equal bytes.
    if (typeof height === "number" && Number.isFinite(Math.fround(height))) return height + 0;
    throw new InputError(`Terrain: elevation(${x}, ${z}) must give a finite number, not ${String(height)}`);
  };
}

/** @internal The terrain that some options describe, or that is behind a result of `createTerrain`. */
export function resolveTerrain(options: TerrainOptions | TerrainQueries, defaults: object = {}): Terrain {
  if (made.has(options)) return made.get(options)!;
  checkKeys(options, [...TERRAIN_KEYS, "elevation"], "Terrain");
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  if (!("elevation" in options)) return new Terrain({ ...defaults, ...Object.fromEntries(given) });
  if (typeof options.elevation !== "function") throw new InputError("Terrain: elevation must be a function of x and z");
  const other = given.find(([key]) => key !== "elevation");
  if (other) throw new InputError(`Terrain: elevation gives the whole ground, so ${other[0]} cannot go with it`);
  return new Terrain({ landscape: "flat" }, undefined, { elevation: guarded(options.elevation) });
}

function checkPlace(x: number, z: number): void {
  if (![x, z].every((metres) => typeof metres === "number" && Math.abs(metres) <= FARTHEST))
    throw new InputError(`A place must be two numbers within ±${FARTHEST} m, not (${String(x)}, ${String(z)})`);
}

function gridOf(terrain: Terrain, square: unknown): HeightGrid {
  const { x, z, size, cells = Math.ceil(size / CELL_SIZE) } = parseOptions(SQUARE, square, "Grid");
  if (cells > MOST_CELLS)
    throw new InputError(`Grid: a size of ${size} m needs ${cells} cells, and the limit is ${MOST_CELLS}. Give cells.`);
  const points = cells + 1;
  const spacing = size / cells;
  const [cornerX, cornerZ] = [x - size / 2, z - size / 2];
  // On the lattice a height is one call of the landscape. Between its points it takes three.
  const onLattice = [cornerX, cornerZ, spacing].every((metres) => metres % CELL_SIZE === 0);
  const heights = onLattice
    ? terrain.sampleGrid(cornerX, cornerZ, spacing, points)
    : new Float32Array(points * points).map((_, at) =>
        terrain.heightAt(cornerX + Math.floor(at / points) * spacing, cornerZ + (at % points) * spacing),
      );
  return { cells, heights, scale: vec3(size, 1, size), position: vec3(x, 0, z) };
}

/** The game's ground, or a program's own, as the simulation feels it. It loads no physics. */
export function createTerrain(options: TerrainOptions = {}): TerrainQueries {
  const terrain = resolveTerrain(options);
  const queries: TerrainQueries = {
    heightAt(x, z) {
      checkPlace(x, z);
      return terrain.heightAt(x, z);
    },
    normalAt(x, z) {
      checkPlace(x, z);
      const normal = terrain.normalAt(x, z);
      return vec3(normal.x + 0, normal.y, normal.z + 0);
    },
    grid: (square) => gridOf(terrain, square),
  };
  made.set(queries, terrain);
  return queries;
}
