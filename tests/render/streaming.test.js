import { expect, test, vi } from "vitest";
import { TileAtlas } from "../../src/render/ground/tile-atlas.js";
import { TileWorkers } from "../../src/render/ground/tile-workers.js";
import { Terrain } from "../../src/terrain/terrain.js";
import { paintTile } from "../../src/terrain/tile-picture.js";

const tile = (x) => ({ level: 0, x, z: 0 });

/** One worker that answers only when told to. */
function pool() {
  const [workers, delivered] = [[], []];
  const spawn = () => {
    const asked = [];
    workers.push({ asked, postMessage: (request) => asked.push(request.tile.x), terminate() {} });
    return workers.at(-1);
  };
  return { workers, delivered, tiles: new TileWorkers(({ x }) => delivered.push(x), 1, spawn) };
}

test("a worker holds two tiles at most, and work that is no longer wanted is never begun", () => {
  const { workers, delivered, tiles } = pool();
  const [first, second] = [{}, {}];
  tiles.want([1, 2, 3, 4].map(tile), first);
  expect(workers[0].asked).toEqual([1, 2]);
  tiles.want([2, 9].map(tile), first);
  workers[0].onmessage({ data: {} });
  tiles.want([], second);
  workers[0].onmessage({ data: {} });
  expect([workers[0].asked, delivered]).toEqual([[1, 2, 9], [1]]);
  tiles.dispose();
});

test.each(["fails", "falls silent"])("a worker that %s is replaced, and its tiles are made by the next", (fate) => {
  vi.useFakeTimers();
  const { workers, tiles } = pool();
  tiles.want([1, 2, 3].map(tile), {});
  if (fate === "fails") workers[0].onerror({ preventDefault() {} });
  vi.advanceTimersByTime(fate === "fails" ? 1000 : 21_000);
  expect(workers.map(({ asked }) => asked)).toEqual([
    [1, 2],
    [1, 2],
  ]);
  vi.useRealTimers();
});

test("a full atlas gives up the tile that was unused for longest", () => {
  const atlas = new TileAtlas(2);
  const picture = paintTile(new Terrain({}), tile(0));
  for (const x of [1, 2, 1, 3]) {
    atlas.clock++;
    atlas.store(tile(x), picture);
  }
  expect([1, 2, 3].map((x) => atlas.use(tile(x))?.layer)).toEqual([0, undefined, 1]);
});
