import { Box3, Vector3, type Matrix4 } from "three";
import { structureOf } from "../../kit/kit.js";
import { siteMapOf } from "../../kit/site-map.js";
import { affineOf, type Affine } from "../../math/affine.js";
import { hashToUnit } from "../../math/random.js";
import { compose } from "../../math/transform.js";
import type { Stage } from "../../sim/stage.js";
import { ROAD_HALF_WIDTH } from "../../terrain/roads.js";
import { matrixOf } from "../level/level-geometry.js";
import { PAD_RADIUS } from "../level/pad.js";

/** m */
export const PATCH_SIZE = 8;
/** m across the plots of a patch, whose soil is looked at once. */
const PLOT = 2;
const PLOTS = PATCH_SIZE / PLOT;
/** m that plants keep from a road's edge, which is drawn ragged, and above water. */
const [VERGE, BANK] = [0.8, 0.4];
/** m. Nothing grows under a floor that is lower than this. */
const HEADROOM = 0.7;
/** The share of plants that flower, in the patches that have the most. */
const FLOWERING = 0.3;

/** Four numbers to a plant: its place, and the forest's share of the ground there. */
export type Patch = Record<"tufts" | "flowers", number[]>;

/** Something that the level lays on the ground. */
interface Floor {
  inWorld: Box3;
  own: Box3;
  toOwn: Matrix4;
}

function floorOf(own: Box3, placing: Affine): Floor {
  const matrix = matrixOf(placing);
  return { own, inWorld: own.clone().applyMatrix4(matrix), toOwn: matrix.invert() };
}

/** Says where grass and flowers grow: on grass, and off roads, water, the pad and the level's floors. */
export class Sower {
  private readonly floors: Floor[];

  /** `density` is in plants to the square metre. */
  constructor(
    private readonly stage: Stage,
    private readonly density: number,
  ) {
    const { drawables, bodies } = stage.level;
    const moving = new Set(bodies.filter(({ kind }) => kind !== "fixed").map(({ id }) => id));
    this.floors = drawables.flatMap((drawable) => {
      if (drawable.type !== "mesh" || moving.has(drawable.bodyId ?? "")) return [];
      return floorOf(new Box3().setFromArray(drawable.mesh.positions), drawable.matrix);
    });
  }

  sow(patchX: number, patchZ: number): Patch {
    const { terrain } = this.stage;
    const patch: Patch = { tufts: [], flowers: [] };
    if (terrain.landscape.base !== "grass") return patch;
    const [west, north] = [patchX * PATCH_SIZE, patchZ * PATCH_SIZE];
    const column = new Box3(
      new Vector3(west, -Infinity, north),
      new Vector3(west + PATCH_SIZE, Infinity, north + PATCH_SIZE),
    );
    const floors = [...this.floors, ...this.floorsOfStructures(column)].filter(({ inWorld }) =>
      inWorld.intersectsBox(column),
    );
    const flowering = FLOWERING * hashToUnit(patchX, patchZ, 0) ** 3;
    for (let plot = 0; plot < PLOTS * PLOTS; plot++) {
      const [i, k] = [patchX * PLOTS + (plot % PLOTS), patchZ * PLOTS + Math.floor(plot / PLOTS)];
      const soil = this.soilAt((i + 0.5) * PLOT, (k + 0.5) * PLOT);
      if (!soil) continue;
      let channel = 1;
      const roll = (): number => hashToUnit(i, k, channel++);
      for (let left = this.density * PLOT * PLOT * 2 * roll() - 0.5; left > 0; left--) {
        const [x, z] = [(i + roll()) * PLOT, (k + roll()) * PLOT];
        const place = new Vector3(x, terrain.heightAt(x, z), z);
        if (Math.hypot(x, z) < PAD_RADIUS + 0.3 || floors.some((floor) => covers(floor, place))) continue;
        if (soil.isMixed && terrain.surfaceAt(x, z) !== "grass") continue;
        patch[roll() < flowering ? "flowers" : "tufts"].push(x, place.y, z, soil.forest);
      }
    }
    return patch;
  }

  /** Their parts that are low enough for blades to come through. */
  private floorsOfStructures(column: Box3): Floor[] {
    const { structures } = this.stage.level;
    return siteMapOf(structures)
      .near(column)
      .flatMap((index) => {
        const { parts, trim, prop } = structureOf(structures[index]);
        const low = prop.loose
          ? []
          : [...parts, ...trim].filter(({ position, size }) => position.y + size.y / 2 < HEADROOM);
        return low.map((part) => {
          const own = new Box3().setFromCenterAndSize(new Vector3(), new Vector3().copy(part.size));
          return floorOf(own, affineOf(compose(structures[index].pose, part)));
        });
      });
  }

  /** Nothing, where the plot round this place is not grass. A mixed one has other ground near by. */
  private soilAt(x: number, z: number): { forest: number; isMixed: boolean } | undefined {
    const { terrain } = this.stage;
    const y = terrain.heightAt(x, z);
    if (y < terrain.waterLevel + BANK || terrain.roadDistanceAt(x, z) < ROAD_HALF_WIDTH + VERGE + PLOT / 2) return;
    const { sand, rock, snow, forest } = terrain.landscape.cover(x, z, y, terrain.slopeAt(x, z));
    const bare = Math.max(sand, rock, snow);
    return bare < 0.35 ? { forest, isMixed: bare > 0 } : undefined;
  }
}

function covers({ inWorld, own, toOwn }: Floor, place: Vector3): boolean {
  if (inWorld.max.y < place.y) return false;
  const inOwn = (rise: number): Vector3 =>
    place
      .clone()
      .setY(place.y + rise)
      .applyMatrix4(toOwn);
  return own.intersectsBox(new Box3().setFromPoints([inOwn(-0.05), inOwn(HEADROOM)]));
}
