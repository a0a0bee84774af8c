import { expect, test } from "vitest";
import { seededRandom } from "../../src/math/random.js";
import { transform } from "../../src/math/transform.js";
import { dot, vec3 } from "../../src/math/vec3.js";
import { createTileMesh } from "../../src/render/ground/tile-mesh.js";
import { scatterScenery } from "../../src/terrain/scenery.js";
import { Terrain } from "../../src/terrain/terrain.js";
import { paintTile } from "../../src/terrain/tile-picture.js";
import { oneBlock } from "../scenes/blocks.js";
import { RAPIER, stageOf, start, own } from "../scenes/drive.js";

const island = (more) => new Terrain({ landscape: "island", ...more });

/** The height of the triangles that the GPU would draw for a tile, at a place measured in cells. */
function drawnHeight({ index, attributes: { position } }, heights, u, v) {
  for (let i = 0; i < index.count; i += 3) {
    if (Math.abs(position.getX(index.getX(i)) - u) > 1) continue;
    const corners = [0, 1, 2].map((k) => index.getX(i + k));
    const [[ax, az], [bx, bz], [cx, cz]] = corners.map((corner) => [position.getX(corner), position.getZ(corner)]);
    const area = (bx - ax) * (cz - az) - (cx - ax) * (bz - az);
    const b = ((u - ax) * (cz - az) - (cx - ax) * (v - az)) / area;
    const c = ((bx - ax) * (v - az) - (u - ax) * (bz - az)) / area;
    if (area !== 0 && b >= 0 && c >= 0 && b + c <= 1)
      return heights[ax * 33 + az] * (1 - b - c) + heights[bx * 33 + bz] * b + heights[cx * 33 + cz] * c;
  }
}

test("query, collider and finest drawn tile agree within 1 mm at 10,000 points, tile borders among them", () => {
  const sim = start(oneBlock().graph, stageOf("island"));
  // Another terrain, with the same cuts and fills.
  const asked = stageOf("island").terrain;
  const mesh = createTileMesh(1);
  const random = seededRandom(11);
  let worst = 0;
  for (let tile = 0; tile < 100; tile++) {
    const [tileX, tileZ] = [Math.floor(130 * random()) - 95, Math.floor(130 * random()) - 32];
    const { heights, highest } = paintTile(asked, { level: 0, x: tileX, z: tileZ });
    own(sim).machine.bodies[0].place(transform(vec3(64 * tileX + 32, 3000, 64 * tileZ + 32)));
    for (let tick = 0; tick < 9; tick++) sim.step([{ actions: {} }]);
    for (let i = 0; i < 100; i++) {
      const x = Math.fround(64 * (tileX + (i % 10 === 0 ? i % 20 === 0 : random())));
      const z = Math.fround(64 * (tileZ + (i % 10 === 1 ? i % 20 === 1 : random())));
      const isGround = (collider) => collider.shapeType() === RAPIER.ShapeType.HeightField;
      // An exactly vertical ray can miss on a grid line, so this one leans a hair toward the tile's middle.
      const lean = vec3(Math.sign(64 * tileX + 32 - x) * 2e-7, -1, Math.sign(64 * tileZ + 32 - z) * 2e-7);
      const top = Math.fround(highest + 30);
      const hit = sim.world.castRayAndGetNormal(
        new RAPIER.Ray(vec3(x, top, z), lean),
        500,
        true,
        undefined,
        undefined,
        undefined,
        undefined,
        isGround,
      );
      const queried = asked.heightAt(x, z);
      worst = Math.max(
        worst,
        Math.abs(top - hit.timeOfImpact - queried),
        Math.abs(drawnHeight(mesh, heights, x / 2 - 32 * tileX, z / 2 - 32 * tileZ) - queried),
      );
      expect(sim.stage.terrain.heightAt(x, z)).toBe(queried);
      if (i % 10 === 5) expect(dot(hit.normal, asked.normalAt(x, z))).toBeGreaterThan(0.9999);
    }
  }
  expect(worst).toBeLessThan(0.001);
});

test.each([1, 2, 3, 77, 4_000_000_000])(
  "island %i spans 8 km and has a level pad, a lake, every surface, and roads that a buggy can take",
  (seed) => {
    const terrain = island({ seed });
    const land = [];
    for (let x = -8000; x < 8000; x += 100)
      for (let z = -8000; z < 8000; z += 100) if (terrain.heightAt(x, z) > 0) land.push({ x, z });
    for (const axis of ["x", "z"])
      expect(Math.max(...land.map((at) => at[axis])) - Math.min(...land.map((at) => at[axis]))).toBeGreaterThan(8000);
    expect(new Set(land.map(({ x, z }) => terrain.surfaceAt(x, z)))).toEqual(
      new Set(["road", "grass", "sand", "rock", "snow"]),
    );
    expect(new Set(terrain.sampleGrid(-50, -50, 10, 11)).size).toBe(1);
    expect(terrain.heightAt(-420, -170)).toBeLessThan(-5);
    for (const { x, z } of terrain.landmarks) expect(terrain.surfaceAt(x, z)).toBe("road");
    for (const route of terrain.landscape.roads.routes) {
      route.slice(1).forEach((to, i) => {
        const rise = terrain.heightAt(to.x, to.z) - terrain.heightAt(route[i].x, route[i].z);
        expect(Math.abs(rise) / Math.max(Math.hypot(to.x - route[i].x, to.z - route[i].z), 2)).toBeLessThan(
          Math.tan((25 * Math.PI) / 180),
        );
        expect(terrain.heightAt(to.x, to.z)).toBeGreaterThan(0);
      });
    }
  },
);

test("changing the relief keeps what the seed decided, and gives the same ground as starting afresh", () => {
  const first = island();
  const taller = new Terrain({ ...first.settings, heightScale: 1.5 }, first);
  expect(taller.landscape.roads.routes).toBe(first.landscape.roads.routes);
  expect(taller.heightAt(1000, 2000)).toBe(island({ heightScale: 1.5 }).heightAt(1000, 2000));
  expect(taller.heightAt(1000, 2000)).toBeGreaterThan(1.4 * first.heightAt(1000, 2000));
  expect(new Terrain({ ...first.settings, seed: 2 }, first).landscape.roads.routes).not.toEqual(
    first.landscape.roads.routes,
  );
});

test("the cache evicts, and a miss gives the same tile again", () => {
  const terrain = new Terrain({ landscape: "moon" });
  const first = terrain.tileHeights(5, 5);
  for (let i = 0; i < 1100; i++) terrain.tileHeights(i, 9, first);
  expect(terrain.cachedTiles).toBe(1024);
  expect(terrain.tileHeights(5, 5)).not.toBe(first);
  expect(terrain.tileHeights(5, 5)).toEqual(first);
});

test("scenery stands in the same places on coarse and fine tiles", () => {
  const terrain = island();
  const places = (...tiles) =>
    tiles.flatMap((tile) => scatterScenery(terrain, tile).map((thing) => JSON.stringify(thing))).sort();
  const coarse = places({ level: 3, x: 1, z: 1 });
  expect(coarse.length).toBeGreaterThan(20);
  expect(places(...[0, 1, 2, 3].map((i) => ({ level: 2, x: 2 + (i & 1), z: 2 + (i >> 1) })))).toEqual(coarse);
});

test.each([
  [{ heightScale: 9 }, "heightScale must be from 0.1 to 2, not 9"],
  [{ seed: 1.5 }, "seed must be a whole number"],
  [{ roughness: NaN }, "roughness must be number"],
  [{ landscape: "heightmap" }, "needs a heightmap"],
])("%o is refused", (settings, message) => {
  expect(() => island(settings)).toThrow(message);
});
