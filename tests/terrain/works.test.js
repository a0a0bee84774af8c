import { expect, test } from "vitest";
import { createNode } from "../../src/level/prefab.js";
import { createSimulation } from "../../src/library/create-simulation.js";
import { createStage } from "../../src/sim/stage.js";
import { tilesChangedBetween } from "../../src/terrain/changed-tiles.js";
import { scatterScenery } from "../../src/terrain/scenery.js";
import { Terrain } from "../../src/terrain/terrain.js";
import { paintTile, PAVING_REACH, TEXEL_POINTS } from "../../src/terrain/tile-picture.js";

const at = (x, z, components, heading = 0) => ({
  Transform: { position: [x, 0, z], rotation: [0, heading, 0] },
  ...components,
});
const levelOf = (landscape, ...nodes) => ({
  root: createNode(
    "root",
    { Terrain: { landscape } },
    nodes.map((components, i) => createNode(`n${i}`, components)),
  ),
});
const stageWith = (...level) => createStage(levelOf(...level));
const bare = new Terrain({ landscape: "island" });

test("an earthwork levels its turned rectangle, and leaves the land beyond its banks to the bit", () => {
  const { terrain } = stageWith(
    "island",
    at(500, 500, { Earthwork: { size: [20, 100], height: 3, bank: 10 } }, Math.PI / 2),
  );
  const wanted = bare.heightAt(500, 500) + 3;
  for (const x of [454, 500, 546]) expect(terrain.heightAt(x, 504)).toBeCloseTo(wanted, 4);
  expect(terrain.heightAt(500, 522)).toBe(bare.heightAt(500, 522));
  expect(terrain.heightAt(562, 500)).toBe(bare.heightAt(562, 500));
});

test("earthworks lie over earlier ones, and nodes stand on the result wherever they are listed", () => {
  const { terrain, level } = stageWith(
    "island",
    at(-420, -170, { Grounded: {} }),
    at(-420, -170, { Earthwork: { size: [100, 100], height: 2, above: "zero", paving: "asphalt" } }),
    at(-390, -170, { Earthwork: { size: [20, 20], height: -7, above: "previous", bank: 2 } }),
    at(-390, -170, { Grounded: {} }),
    at(-390, -170, { Grounded: { bed: true } }),
  );
  expect(["n0", "n3", "n4"].map((id) => level.nodes.get(id).pose.position.y)).toEqual([2, 0, -5]);
  expect(terrain.surfaceAt(-420, -170)).toBe("asphalt");
  expect(terrain.surfaceAt(-390, -170)).toBe("sand");
});

test("works in a placed prefab count", () => {
  const prefabs = { mound: { root: createNode("mound", { Earthwork: { height: 4 } }) } };
  const { terrain } = createStage({ ...levelOf("flat", at(100, 0, { PrefabRef: { prefab: "mound" } })), prefabs });
  expect(terrain.heightAt(100, 0)).toBe(4);
});

test("a lap over hills passes through its points, is level across, is never steep and has no trees", () => {
  const points = [
    [0, 0],
    [200, -50],
    [300, 200],
    [50, 260],
  ];
  const { terrain } = stageWith(
    "island",
    at(-900, 700, { Road: { points, closed: true, paving: "asphalt", width: 12 } }),
  );
  for (const [x, z] of points) expect(terrain.surfaceAt(x - 900, z + 700)).toBe("asphalt");
  const [road] = terrain.works.list;
  for (const { x, z } of road.points) expect(terrain.slopeAt(x, z)).toBeLessThan(0.22);
  expect(Math.max(...road.points.map(({ x, z }) => bare.slopeAt(x, z)))).toBeGreaterThan(0.3);
  const onRoad = (land) =>
    scatterScenery(land, { level: 4, x: -1, z: 0 }).filter(({ x, z }) =>
      road.points.some((p) => Math.hypot(p.x - x, p.z - z) < 10),
    );
  expect(onRoad(bare).length).toBeGreaterThan(0);
  expect(onRoad(terrain)).toEqual([]);
});

test("a road that crosses the island's leaves it as it was", () => {
  const { x, z } = bare.landscape.roads.routes[0][40];
  const { terrain } = stageWith(
    "island",
    at(x, z, {
      Road: {
        points: [
          [-80, 0],
          [80, 10],
        ],
      },
    }),
  );
  for (const point of bare.landscape.roads.routes[0])
    expect(terrain.heightAt(point.x, point.z)).toBe(bare.heightAt(point.x, point.z));
});

test("a worker's tile has the same ground, and the asphalt's edge to within 3 cm", () => {
  const { terrain } = stageWith(
    "island",
    at(340.3, 0, {
      Road: {
        points: [
          [0, -100],
          [0, 200],
        ],
        paving: "asphalt",
      },
    }),
  );
  const theirs = new Terrain(terrain.settings).withWorks(structuredClone(terrain.works.list));
  const { heights, paving } = paintTile(theirs, { level: 0, x: 5, z: 0 });
  expect(heights).toEqual(terrain.tileHeights(5, 0));
  const inside = (x) => (paving[4 * ((x - 320) * TEXEL_POINTS + 30)] / 127.5 - 1) * PAVING_REACH;
  expect(Math.abs(344 + inside(344) / (inside(344) - inside(345)) - 344.8)).toBeLessThan(0.03);
});

test("a stage keeps its terrain until its works change", () => {
  const mound = (height) => at(0, 0, { Earthwork: { height } });
  const first = stageWith("flat", mound(2));
  expect(createStage(levelOf("flat", mound(2), at(5, 5, {})), {}, first).terrain).toBe(first.terrain);
  expect(createStage(levelOf("flat", mound(3)), {}, first).terrain.heightAt(0, 0)).toBe(3);
  expect(createStage(levelOf("flat"), {}, first).terrain).toBe(first.terrain.bare);
});

test("a machine rests on an earthwork, also over a program's own ground, and its snapshot suits no other", async () => {
  const open = (height, terrain) =>
    createSimulation({
      machine: "preset:buggy",
      level: JSON.stringify(levelOf("flat", at(0, 0, { Earthwork: { height } }))),
      terrain,
    });
  const games = await Promise.all([open(0), open(-6), open(5, { elevation: () => 10 })]);
  for (const game of games) for (let tick = 0; tick < 120; tick++) game.step({});
  const [level, pit, raised] = games.map((game) => game.sample().position[1]);
  expect(pit - level).toBeCloseTo(-6, 1);
  expect(raised - level).toBeCloseTo(15, 1);
  expect(() => games[0].restore(games[1].snapshot())).toThrow();
  for (const game of games) game.dispose();
});

test("works that cannot be made are named, and the rest are made", () => {
  const { level, terrain } = stageWith(
    "flat",
    { Road: { points: [[0, 0], [1]] } },
    {
      Road: {
        points: [
          [-40_000, 0],
          [40_000, 0],
        ],
      },
    },
    { Transform: { scale: [900, 1, 1] }, Earthwork: {} },
    {
      Road: {
        points: [
          [5, 5],
          [5, 5],
          [5, 40],
        ],
        closed: true,
      },
    },
    at(30_000, 0, { Road: { join: true } }),
  );
  expect(level.problems).toEqual(
    [/"n0".*points/, /"n1".*50 km/, /"n2".*2000 m/].map((text) => expect.stringMatching(text)),
  );
  expect(terrain.works.list).toHaveLength(1);
  expect(terrain.heightAt(5, 20)).toBe(0);
});

test("a place is where its node is", () => {
  const { level } = stageWith("flat", at(3, 4, { Place: { name: "Farm", icon: "barn" } }, 1));
  expect(level.places).toMatchObject([
    { id: "n0", name: "Farm", icon: "barn", radius: 80, x: 3, y: 0, z: 4, heading: expect.closeTo(1) },
  ]);
});

test("every tile that an edit changes is known to have changed, and far ones are not", () => {
  const [before, after] = [0, 30].map(
    (x) =>
      stageWith(
        "island",
        at(300 + x, 300, { Earthwork: { height: 3 } }, 0.7),
        at(300, 100, {
          Road: {
            points: [
              [0, 0],
              [x, 90],
            ],
          },
        }),
      ).terrain,
  );
  const isChanged = tilesChangedBetween(before.works.list, after.works.list);
  const tiles = Array.from({ length: 81 }, (_, i) => ({ level: 0, x: 1 + (i % 9), z: Math.floor(i / 9) - 1 }));
  const kept = tiles.filter((tile) => !isChanged(tile));
  expect(kept.length).toBeGreaterThan(40);
  const bytesOf = (terrain, tile) => {
    const { heights, relief, cover, paving } = paintTile(terrain, tile);
    return Buffer.concat([heights, relief, cover, paving].map(({ buffer }) => new Uint8Array(buffer)));
  };
  for (const tile of kept) expect(bytesOf(after, tile).equals(bytesOf(before, tile)), JSON.stringify(tile)).toBe(true);
});
