import { Box3, Frustum, Group, Matrix4, PlaneGeometry, Vector3, type PerspectiveCamera, type Texture } from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import { tilesChangedBetween } from "../../terrain/changed-tiles.js";
import { selectTiles, type QuadtreeView, type RankedTile } from "../../terrain/quadtree.js";
import type { Terrain } from "../../terrain/terrain.js";
import { OPAQUE_DEPTH } from "../../terrain/tile-picture.js";
import { sizeOfTile } from "../../terrain/tile.js";
import { Instances } from "../instances.js";
import { LOOKS } from "../looks.js";
import type { Quality } from "../quality.js";
import { GroundMaterial } from "./ground-material.js";
import { SceneryMeshes } from "./scenery-meshes.js";
import { TileAtlas, type StoredTile } from "./tile-atlas.js";
import { createTileMesh } from "./tile-mesh.js";
import type { Land } from "./tile-worker.js";
import { TileWorkers } from "./tile-workers.js";
import { CLEAR_REACH, createWaterMaterials, VEIL_DEPTHS } from "./water-material.js";

/** About 33 MB. Enough for the highest quality all round the eye, with some left for where it has been. */
const ATLAS_LAYERS = 600;
/** m that the eye moves before the tiles out of view are looked over again. */
const PREFETCH_STEP = 24;
/** m: a level below any ground. A shader cannot be trusted with infinity. */
const NO_WATER = -1e6;

/** Radians, at a sharpness of 1, by which leaving out every other height may move the ground: about two pixels. */
const UNSEEN_ERROR = 0.003;
/** m. Tiles are sorted afresh only when the set of them changes, and the eye can come this much nearer before then. */
const APPROACH = 64;

const sheetAt = (depth: number): PlaneGeometry => new PlaneGeometry().rotateX(-Math.PI / 2).translate(0.5, -depth, 0.5);

/** Draws terrain, water and scenery, streaming tiles in as the camera moves. */
export class GroundView {
  readonly group = new Group();
  /** How many tiles the view lacks. */
  missing = Infinity;
  hasBeenWhole = false;
  readonly atlas: TileAtlas;
  readonly material: GroundMaterial;
  private readonly land: Instances;
  /** Tiles that look the same with a quarter of the triangles. */
  private readonly plainLand: Instances;
  private readonly water: Instances;
  private readonly veils: Instances;
  private readonly waterMaterial;
  readonly scenery = new SceneryMeshes();
  private readonly workers: TileWorkers;
  private readonly seenFrom = new Matrix4();
  private readonly prefetchedFrom = new Vector3(Infinity);
  private prefetch: RankedTile[] = [];
  private shown: StoredTile[] = [];
  private changed = true;
  private submerged = false;
  private terrain?: Terrain;
  private source?: Land;
  private quality?: Quality;

  constructor(grain: Texture, maxLayers: number) {
    this.atlas = new TileAtlas(Math.min(ATLAS_LAYERS, maxLayers));
    this.material = new GroundMaterial(this.atlas, grain);
    const { surface, veil } = createWaterMaterials(this.atlas, grain);
    this.waterMaterial = surface;
    this.land = new Instances(createTileMesh(1), this.material.material, ["tile"], 128);
    this.plainLand = new Instances(createTileMesh(2), this.material.material, ["tile"], 128);
    this.water = new Instances(sheetAt(0), surface, ["tile"], 128);
    this.veils = new Instances(mergeGeometries(VEIL_DEPTHS.map(sheetAt)), veil, ["tile"], 128);
    this.land.mesh.receiveShadow = this.plainLand.mesh.receiveShadow = true;
    this.veils.mesh.renderOrder = -2;
    this.water.mesh.renderOrder = -1;
    this.group.add(this.land.mesh, this.plainLand.mesh, this.water.mesh, this.veils.mesh, this.scenery.group);
    this.workers = new TileWorkers((tile, picture) => {
      this.atlas.store(tile, picture);
      // The simulation would work out these very numbers; now it need not.
      if (tile.level === 0) this.terrain?.tileHeights(tile.x, tile.z, picture.heights);
      this.changed = true;
    });
  }

  get drawnTiles(): number {
    return this.shown.length;
  }

  setTerrain(terrain: Terrain): void {
    const old = this.terrain;
    this.terrain = terrain;
    this.source = { settings: terrain.settings, works: terrain.works?.list };
    this.material.setLook(LOOKS[terrain.settings.landscape]);
    this.waterMaterial.uniforms.level.value = terrain.landscape.waterLevel ?? 0;
    this.material.water.value.x = terrain.landscape.waterLevel ?? NO_WATER;
    if (old?.bare !== terrain.bare) return this.reload();
    this.atlas.outdate(tilesChangedBetween(old.works?.list, terrain.works?.list));
    this.changed = true;
    this.missing = Infinity;
  }

  /** Forgets every tile, so that all are made again. */
  reload(): void {
    this.atlas.clear();
    this.hasBeenWhole = false;
    this.prefetchedFrom.x = this.missing = Infinity;
    this.changed = true;
  }

  /** Picks the tiles for a view. Returns whether they differ from the last. */
  update(camera: PerspectiveCamera, quality: Quality, submerged: boolean): boolean {
    const { terrain, atlas } = this;
    const clip = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse);
    const restyled = quality !== this.quality || submerged !== this.submerged;
    if (!terrain || (!this.changed && !restyled && clip.equals(this.seenFrom))) return false;
    this.seenFrom.copy(clip);
    this.quality = quality;
    this.submerged = submerged;
    atlas.clock++;

    const frustum = new Frustum().setFromProjectionMatrix(clip);
    const box = new Box3();
    const stale: RankedTile[] = [];
    const view: QuadtreeView = {
      eye: camera.position,
      viewDistance: quality.viewDistance,
      sharpness: quality.sharpness,
      budget: Math.min(quality.tileBudget, atlas.capacity / 5),
      rangeOf(tile) {
        const stored = atlas.use(tile);
        if (stored?.stale) stale.push({ ...tile, distance: 0 });
        return stored;
      },
      isInView({ min, max }) {
        box.min.copy(min);
        box.max.set(max.x, Math.max(max.y, terrain.waterLevel), max.z);
        return frustum.intersectsBox(box);
      },
    };
    const { drawn, missing } = selectTiles(view);
    missing.push(...stale.sort((a, b) => a.level - b.level));
    // With the view served, make what lies behind the camera, so that turning round shows no coarse ground.
    if (missing.length === 0 && (this.changed || camera.position.distanceTo(this.prefetchedFrom) > PREFETCH_STEP)) {
      this.prefetch = selectTiles({ ...view, budget: 2.5 * view.budget, isInView: () => true }).missing;
      this.prefetchedFrom.copy(camera.position);
    }
    this.workers.want(missing.length > 0 ? missing : this.prefetch, this.source!);
    this.missing = missing.length;
    this.hasBeenWhole ||= missing.length === 0;
    this.changed = false;

    drawn.sort((a, b) => a.distance - b.distance);
    const stored = drawn.map((tile) => atlas.use(tile)!);
    const before = new Set(this.shown);
    if (!restyled && stored.length === before.size && stored.every((tile) => before.has(tile))) return false;
    this.show(drawn, stored, terrain.waterLevel, quality);
    this.scenery.show(stored, quality);
    return true;
  }

  setTime(seconds: number): void {
    this.waterMaterial.uniforms.time.value = this.material.water.value.y = seconds;
  }

  dispose(): void {
    this.workers.dispose();
    this.atlas.dispose();
  }

  private show(tiles: RankedTile[], stored: StoredTile[], waterLevel: number, { sharpness }: Quality): void {
    this.shown = stored;
    this.land.count = this.plainLand.count = this.water.count = this.veils.count = 0;
    tiles.forEach(({ x, z, level, distance }, i) => {
      const size = sizeOfTile(level);
      const row = [x * size, z * size, size, stored[i].layer];
      const nearest = Math.max(distance - APPROACH, 1);
      const land = stored[i].unevenness * sharpness < UNSEEN_ERROR * nearest ? this.plainLand : this.land;
      if (this.submerged || stored[i].highest > waterLevel - OPAQUE_DEPTH) land.write(land.count++, row);
      if (stored[i].lowest >= waterLevel) return;
      this.water.write(this.water.count++, row);
      if (!this.submerged && nearest < 1.5 * CLEAR_REACH) this.veils.write(this.veils.count++, row);
    });
  }
}
