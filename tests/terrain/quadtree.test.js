import { expect, test } from "vitest";
import { vec3 } from "../../src/math/vec3.js";
import { selectTiles } from "../../src/terrain/quadtree.js";
import { sizeOfTile } from "../../src/terrain/tile.js";

const level = () => ({ lowest: 0, highest: 0 });
const select = (more) =>
  selectTiles({
    eye: vec3(100, 5, 100),
    viewDistance: 5000,
    sharpness: 1,
    budget: 1000,
    isInView: () => true,
    rangeOf: level,
    ...more,
  });
const under = (tiles, x, z) =>
  tiles.filter(
    (tile) => Math.floor(x / sizeOfTile(tile.level)) === tile.x && Math.floor(z / sizeOfTile(tile.level)) === tile.z,
  );

test("tiles cover the view once over, finest under the eye", () => {
  const { drawn } = select();
  for (let x = -3000; x < 3000; x += 97)
    for (let z = -3000; z < 3000; z += 97) expect(under(drawn, x, z)).toHaveLength(1);
  expect(under(drawn, 100, 100)[0].level).toBe(0);
  expect(under(drawn, 3000, 100)[0].level).toBeGreaterThan(3);
});

test("the budget holds, and tiles out of view are left out", () => {
  expect(select({ budget: 40 }).drawn.length).toBeLessThanOrEqual(40);
  expect(select({ isInView: ({ max }) => max.x > 0 }).drawn.every(({ x }) => x >= 0)).toBe(true);
});

test("a tile stands in for children that are not made yet, which are asked for nearest first", () => {
  const { drawn, missing } = select({ rangeOf: (tile) => (tile.level >= 3 ? level() : undefined) });
  expect(under(drawn, 100, 100)).toMatchObject([{ level: 3 }]);
  expect(missing[0]).toMatchObject({ level: 2, x: 0, z: 0 });
  expect(missing.map(({ distance }) => distance)).toEqual(
    missing.map(({ distance }) => distance).sort((a, b) => a - b),
  );
});
