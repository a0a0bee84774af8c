import type { Collider, ColliderDesc } from "@dimforge/rapier3d";
import { vec3 } from "../../math/vec3.js";
import { BOULDER_RADIUS, scatterScenery, TRUNK_HEIGHT, TRUNK_RADIUS } from "../../terrain/scenery.js";
import type { Terrain } from "../../terrain/terrain.js";
import { CELL_SIZE, TILE_CELLS, TILE_POINTS, TILE_SIZE, tileKey } from "../../terrain/tile.js";
import type { Body, Physics } from "../physics/body.js";
import { LEAST_PUSH } from "./contacts.js";

/** s of travel that the ground reaches ahead of a body. Several times the gap between surveys. */
const LOOK_AHEAD = 0.3;
/** m all round a body, for what a sudden blow can do before the next survey. */
const MARGIN = 10;
/** m. Bounds the tiles for one body; a wider one has ground only under its middle. */
const WIDEST_BODY = 250;
/** Ticks that an unused tile stays, so that a body on a border does not churn it. */
const LINGER = 240;
/** m. Deeper than anything sinks into the ground, and shallow enough to give no kick. */
const APRON_DIP = 0.03;

/** The tiles that a body holds in the world: first and last x, first and last z. */
type Lease = [number, number, number, number];

interface Tile {
  colliders: number[];
  holders: number;
  releasedAt: number;
}

export interface GroundState {
  tiles: [key: number, tile: Tile][];
  leases: [body: number, lease: Lease][];
  felled: readonly number[];
}

/** Adds something fixed. Its friction multiplies that of what touches it, so 1 leaves a tyre its own grip. */
function addFixedCollider({ RAPIER, world }: Physics, description: ColliderDesc, friction = 1): number {
  return world.createCollider(
    description.setFriction(friction).setFrictionCombineRule(RAPIER.CoefficientCombineRule.Multiply),
  ).handle;
}

/** Keeps heightfields and scenery in the world round every body. A sleeping body keeps the tiles that it lies on. */
export class GroundColliders {
  /** The cells whose tree or boulder is gone. The list is replaced on each change. */
  felled: readonly number[] = [];
  private tiles = new Map<number, Tile>();
  /** By body handle. */
  private leases = new Map<number, Lease>();

  constructor(
    private readonly physics: Physics,
    private readonly terrain: Terrain,
  ) {}

  get tileCount(): number {
    return this.tiles.size;
  }

  save(): GroundState {
    const { felled } = this;
    return { tiles: [...this.tiles].map(([key, tile]) => [key, { ...tile }]), leases: [...this.leases], felled };
  }

  load({ tiles, leases, felled }: GroundState): void {
    this.felled = felled;
    this.tiles = new Map(tiles.map(([key, tile]) => [key, { ...tile }]));
    this.leases = new Map(leases);
  }

  survey(body: Body, tick: number): void {
    const { centre, velocity } = body.motion;
    const reach = Math.min(body.size.radius, WIDEST_BODY) + MARGIN;
    const first = (at: number, speed: number): number =>
      Math.floor((at + Math.min(speed, 0) * LOOK_AHEAD - reach) / TILE_SIZE);
    const last = (at: number, speed: number): number =>
      Math.floor((at + Math.max(speed, 0) * LOOK_AHEAD + reach) / TILE_SIZE);
    const lease: Lease = [
      first(centre.x, velocity.x),
      last(centre.x, velocity.x),
      first(centre.z, velocity.z),
      last(centre.z, velocity.z),
    ];
    if (this.leases.get(body.rigid.handle)?.every((edge, i) => edge === lease[i])) return;
    this.hold(lease, 1, tick);
    this.release(body, tick);
    this.leases.set(body.rigid.handle, lease);
  }

  release(body: Body, tick: number): void {
    const lease = this.leases.get(body.rigid.handle);
    if (lease) this.hold(lease, -1, tick);
    this.leases.delete(body.rigid.handle);
  }

  fell(cell: number, collider: Collider): void {
    this.felled = [...this.felled, cell];
    for (const tile of this.tiles.values())
      tile.colliders = tile.colliders.filter((handle) => handle !== collider.handle);
    this.physics.world.removeCollider(collider, true);
  }

  dropUnused(tick: number): void {
    const { world } = this.physics;
    for (const [key, tile] of this.tiles) {
      if (tile.holders > 0 || tick - tile.releasedAt < LINGER) continue;
      for (const handle of tile.colliders) world.removeCollider(world.getCollider(handle), false);
      this.tiles.delete(key);
    }
  }

  private hold([x0, x1, z0, z1]: Lease, change: number, tick: number): void {
    for (let x = x0; x <= x1; x++) {
      for (let z = z0; z <= z1; z++) {
        const tile = this.tiles.get(tileKey(x, z)) ?? this.createTile(x, z);
        tile.holders += change;
        tile.releasedAt = tick;
      }
    }
  }

  /**
   * Rapier smooths only a heightfield's inner edges, and a sliding box stops dead at an outer one. So each tile runs on
   * for one more cell, dipping just under its neighbour, which buries its outer edge.
   */
  private heightsWithApron(tileX: number, tileZ: number): Float32Array {
    const inner = this.terrain.tileHeights(tileX, tileZ);
    const points = TILE_POINTS + 2;
    return new Float32Array(points * points).map((_, at) => {
      const [i, k] = [Math.floor(at / points) - 1, (at % points) - 1];
      if (i >= 0 && k >= 0 && i < TILE_POINTS && k < TILE_POINTS) return inner[i * TILE_POINTS + k];
      return this.terrain.heightAt(tileX * TILE_SIZE + i * CELL_SIZE, tileZ * TILE_SIZE + k * CELL_SIZE) - APRON_DIP;
    });
  }

  private createTile(x: number, z: number): Tile {
    const { ColliderDesc, HeightFieldFlags } = this.physics.RAPIER;
    const width = TILE_SIZE + 2 * CELL_SIZE;
    const field = ColliderDesc.heightfield(
      TILE_CELLS + 2,
      TILE_CELLS + 2,
      this.heightsWithApron(x, z),
      vec3(width, 1, width),
      HeightFieldFlags.FIX_INTERNAL_EDGES,
    );
    const colliders = [
      addFixedCollider(this.physics, field.setTranslation((x + 0.5) * TILE_SIZE, 0, (z + 0.5) * TILE_SIZE)),
    ];
    for (const thing of scatterScenery(this.terrain, { level: 0, x, z })) {
      if (this.felled.includes(thing.cell)) continue;
      const shape =
        thing.kind === "boulder"
          ? ColliderDesc.ball(BOULDER_RADIUS * thing.scale)
          : ColliderDesc.capsule(TRUNK_HEIGHT * thing.scale, TRUNK_RADIUS * thing.scale);
      shape
        .setActiveEvents(this.physics.RAPIER.ActiveEvents.CONTACT_FORCE_EVENTS)
        .setContactForceEventThreshold(LEAST_PUSH);
      colliders.push(addFixedCollider(this.physics, shape.setTranslation(thing.x, thing.y, thing.z), 0.5));
    }
    const tile = { colliders, holders: 0, releasedAt: 0 };
    this.tiles.set(tileKey(x, z), tile);
    return tile;
  }
}
