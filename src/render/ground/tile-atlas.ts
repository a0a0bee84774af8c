import { DataArrayTexture, FloatType, LinearFilter, RedFormat } from "three";
import { minBy } from "../../math/scalar.js";
import { TEXEL_POINTS, type TilePicture } from "../../terrain/tile-picture.js";
import { TILE_POINTS, tileKey, type TileAddress } from "../../terrain/tile.js";

export interface StoredTile extends Pick<TilePicture, "lowest" | "highest" | "unevenness" | "scenery"> {
  key: number;
  layer: number;
  lastUsed: number;
  address: TileAddress;
  /** The ground has changed. It is still drawn, until it is made again. */
  stale?: boolean;
}

/** Tiles on the GPU, one to a layer. When it is full the tile unused for longest makes way, and is made again if missed. */
export class TileAtlas {
  readonly heights: DataArrayTexture;
  readonly relief: DataArrayTexture;
  readonly cover: DataArrayTexture;
  readonly paving: DataArrayTexture;
  /** Advance it for each survey of the view. */
  clock = 0;
  private readonly tiles = new Map<number, StoredTile>();

  constructor(readonly capacity: number) {
    this.heights = new DataArrayTexture(
      new Float32Array(TILE_POINTS * TILE_POINTS * capacity),
      TILE_POINTS,
      TILE_POINTS,
      capacity,
    );
    Object.assign(this.heights, { format: RedFormat, type: FloatType });
    [this.relief, this.cover, this.paving] = [0, 1, 2].map(() => {
      const texture = new DataArrayTexture(
        new Uint8Array(4 * TEXEL_POINTS * TEXEL_POINTS * capacity),
        TEXEL_POINTS,
        TEXEL_POINTS,
        capacity,
      );
      return Object.assign(texture, { minFilter: LinearFilter, magFilter: LinearFilter });
    });
  }

  get size(): number {
    return this.tiles.size;
  }

  use({ x, z, level }: TileAddress): StoredTile | undefined {
    const tile = this.tiles.get(tileKey(x, z, level));
    if (tile) tile.lastUsed = this.clock;
    return tile;
  }

  store(address: TileAddress, picture: TilePicture): void {
    const old = this.use(address);
    if (old && !old.stale) return;
    const isFull = this.tiles.size >= this.capacity;
    const evicted = old ?? (isFull ? minBy(this.tiles.values(), (tile) => tile.lastUsed) : undefined);
    const layer = evicted?.layer ?? this.tiles.size;
    if (evicted) this.tiles.delete(evicted.key);
    const { lowest, highest, unevenness, scenery } = picture;
    const key = tileKey(address.x, address.z, address.level);
    this.tiles.set(key, { key, address, layer, lastUsed: this.clock, lowest, highest, unevenness, scenery });
    for (const name of ["heights", "relief", "cover", "paving"] as const) {
      (this[name].image.data as Float32Array | Uint8Array).set(picture[name], layer * picture[name].length);
      this[name].addLayerUpdate(layer);
      this[name].needsUpdate = true;
    }
  }

  outdate(isChanged: (tile: TileAddress) => boolean): void {
    for (const tile of this.tiles.values()) tile.stale ||= isChanged(tile.address);
  }

  clear(): void {
    this.tiles.clear();
  }

  dispose(): void {
    for (const texture of [this.heights, this.relief, this.cover, this.paving]) texture.dispose();
  }
}
