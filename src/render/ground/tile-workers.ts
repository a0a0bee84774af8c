import type { TilePicture } from "../../terrain/tile-picture.js";
import { tileKey, type TileAddress } from "../../terrain/tile.js";
import type { Land, TileRequest } from "./tile-worker.js";

/** Tiles that a worker holds at once: one in hand and one waiting, so that it is never idle. */
const JOBS_PER_WORKER = 2;
/** ms. A worker that is silent for this long with a job in hand is dead. */
const PATIENCE = 20_000;
/** ms before a dead worker's replacement gets work, so that a script that cannot load is not fetched in a tight loop. */
const REST = 500;

interface Job {
  tile: TileAddress;
  land: Land;
}

interface Hand {
  worker?: Worker;
  jobs: Job[];
  /** The land that the worker was last sent. */
  land?: Land;
  timer?: ReturnType<typeof setTimeout>;
}

const keyOf = ({ x, z, level }: TileAddress): number => tileKey(x, z, level);

/** Makes tiles off the main thread. Work is handed out a little at a time, so what is no longer wanted is never begun. */
export class TileWorkers {
  private readonly hands: Hand[];
  private wanted: TileAddress[] = [];
  private land?: Land;

  constructor(
    private readonly deliver: (tile: TileAddress, picture: TilePicture) => void,
    count = Math.min(4, Math.max(2, navigator.hardwareConcurrency - 2)),
    private readonly spawn = (): Worker => new Worker(new URL("./tile-worker.ts", import.meta.url), { type: "module" }),
  ) {
    this.hands = Array.from({ length: count }, () => ({ jobs: [] }));
    for (const hand of this.hands) this.hire(hand);
  }

  /** Replaces the list of what to make, most urgent first. Tiles under way for other land are thrown away. */
  want(tiles: TileAddress[], land: Land): void {
    const underWay = new Set(
      this.hands.flatMap(({ jobs }) => jobs.filter((job) => job.land === land).map((job) => keyOf(job.tile))),
    );
    this.land = land;
    this.wanted = tiles.filter((tile) => underWay.size < underWay.add(keyOf(tile)).size);
    this.handOut();
  }

  dispose(): void {
    for (const hand of this.hands.splice(0)) {
      clearTimeout(hand.timer);
      hand.worker?.terminate();
    }
  }

  private handOut(): void {
    const { land } = this;
    for (let held = 0; held < JOBS_PER_WORKER && land; held++) {
      for (const hand of this.hands) {
        const tile = hand.worker && hand.jobs.length === held && this.wanted.shift();
        if (!tile) continue;
        hand.jobs.push({ tile, land });
        hand.worker?.postMessage({
          tile,
          land: hand.land === land ? undefined : land,
        } satisfies TileRequest);
        hand.land = land;
        this.watch(hand);
      }
    }
  }

  private hire(hand: Hand): void {
    hand.worker = this.spawn();
    hand.worker.onmessage = ({ data }: MessageEvent<TilePicture>) => {
      const job = hand.jobs.shift();
      this.watch(hand);
      if (job && job.land === this.land) this.deliver(job.tile, data);
      this.handOut();
    };
    hand.worker.onerror = (event) => {
      event.preventDefault();
      this.replace(hand);
    };
    this.handOut();
  }

  private watch(hand: Hand): void {
    clearTimeout(hand.timer);
    if (hand.jobs.length > 0) hand.timer = setTimeout(() => this.replace(hand), PATIENCE);
  }

  private replace(hand: Hand): void {
    hand.worker?.terminate();
    this.wanted.unshift(...hand.jobs.splice(0).flatMap((job) => (job.land === this.land ? [job.tile] : [])));
    hand.worker = hand.land = undefined;
    clearTimeout(hand.timer);
    hand.timer = setTimeout(() => this.hire(hand), REST);
  }
}
