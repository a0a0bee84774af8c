import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { createTerrain, loadRapier, vec3 } from "../../src/index.js";
import { Terrain } from "../../src/terrain/terrain.js";
import { addressOfTile, tileKey } from "../../src/terrain/tile.js";

test("a landscape has the game's heights and normals", () => {
  const settings = { landscape: "dunes", seed: 7, heightScale: 1.5 };
  const [terrain, games] = [createTerrain(settings), new Terrain(settings)];
  expect(terrain.heightAt(401.3, -250)).toBe(games.heightAt(401.3, -250));
  expect(terrain.normalAt(401.3, -250)).toEqual(games.normalAt(401.3, -250));
  expect(createTerrain({ ...settings, seed: 8 }).heightAt(401.3, -250)).not.toBe(terrain.heightAt(401.3, -250));
});

test("an elevation function is the ground everywhere, the yard included", () => {
  const slope = createTerrain({ elevation: (x) => 0.75 * x + 3 });
  expect(slope.heightAt(1, 9)).toBeCloseTo(3.75, 6);
  expect(slope.normalAt(1, 9)).toEqual({ x: expect.closeTo(-0.6, 6), y: expect.closeTo(0.8, 6), z: 0 });
});

test.each([
  { x: 400, z: -300, size: 64 },
  { x: 400.5, z: -300, size: 30, cells: 120 },
])("a Rapier heightfield of the grid %j lies on the ground", async (square) => {
  const RAPIER = await loadRapier();
  const terrain = createTerrain({ landscape: "dunes", seed: 3 });
  const { cells, heights, scale, position } = terrain.grid(square);
  const field = new RAPIER.World(vec3()).createCollider(
    RAPIER.ColliderDesc.heightfield(cells, cells, heights, scale).setTranslation(position.x, position.y, position.z),
  );
  for (const [x, z] of [
    [411.3, -307.9],
    [389.1, -290.4],
  ]) {
    const drop = field.castRay(new RAPIER.Ray(vec3(x, 200, z), vec3(0, -1, 0)), 400, true);
    expect(200 - drop).toBeCloseTo(terrain.heightAt(x, z), 2);
  }
});

test.each([
  [() => createTerrain("island"), /Terrain must be an object/],
  [() => createTerrain({ landscape: "mars" }), /landscape must be/],
  [() => createTerrain({ seed: 1.5 }), /seed must be a whole number/],
  [() => createTerrain({ sed: 1 }), /no option "sed"/],
  [() => createTerrain({ elevation: 3 }), /elevation must be a function/],
  [() => createTerrain({ elevation: () => 0, landscape: "moon" }), /landscape cannot go with it/],
  [
    () => createTerrain({ elevation: () => NaN }).heightAt(0, 0),
    /elevation\(2, 0\) must give a finite number, not NaN/,
  ],
  [() => createTerrain().heightAt(vec3()), /A place must be two numbers/],
  [() => createTerrain().normalAt(0, NaN), /A place must be two numbers/],
  [() => createTerrain().grid(), /Grid must be an object/],
  [() => createTerrain().grid({ size: 0 }), /size must be above 0/],
  [() => createTerrain().grid({ size: 8, cells: 2.5 }), /cells must be a whole number/],
  [() => createTerrain().grid({ size: 1e6 }), /the limit is 4096/],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});

test("a tile's key gives back its address", () => {
  for (const x of [-9, 0, 7])
    for (const z of [-5, 0, 3]) expect(addressOfTile(tileKey(x, z, 2))).toEqual({ level: 2, x: expect.closeTo(x), z });
});

test("the built library makes terrain where there is no WebAssembly", () => {
  const input = `delete globalThis.WebAssembly;
    const { createTerrain, loadRapier } = await import("snapyard");
    console.log(createTerrain({ landscape: "moon" }).grid({ size: 8 }).heights.length);
    await loadRapier().catch((fault) => console.log(fault.message));`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
  expect(stdout).toBe("25\nWebAssembly is not defined\n");
});
