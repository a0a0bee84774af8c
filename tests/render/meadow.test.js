import { expect, test } from "vitest";
import { createNode } from "../../src/level/prefab.js";
import { PATCH_SIZE, Sower } from "../../src/render/ground/sower.js";
import { createStage } from "../../src/sim/stage.js";

/** The plants within `reach` metres of a place, each way. */
function sow(stage, { x, z }, reach) {
  const sower = new Sower(stage, 1);
  const plants = [];
  for (let i = Math.floor((x - reach) / PATCH_SIZE); i * PATCH_SIZE < x + reach; i++) {
    for (let k = Math.floor((z - reach) / PATCH_SIZE); k * PATCH_SIZE < z + reach; k++) {
      const rows = Object.values(sower.sow(i, k)).flat();
      for (let at = 0; at < rows.length; at += 4) plants.push({ x: rows[at], y: rows[at + 1], z: rows[at + 2] });
    }
  }
  return plants;
}

const stageOf = (landscape, ...children) =>
  createStage({ root: { ...createNode("root", { Terrain: { landscape } }), children } });

test("plants grow on grass, and not on roads, beaches or under water", () => {
  const stage = stageOf("island");
  const { terrain } = stage;
  const lake = terrain.landmarks.find(({ name }) => name === "Lake");
  const plants = [...sow(stage, { x: 0, z: 60 }, 40), ...sow(stage, lake, 60)];
  expect(plants.length).toBeGreaterThan(3000);
  expect(plants.filter(({ x, y, z }) => terrain.surfaceAt(x, z) !== "grass" || y < terrain.waterLevel)).toEqual([]);
  expect(sow(stageOf("dunes"), { x: 0, z: 60 }, 40)).toEqual([]);
});

test("none comes through a level's slab, and a roof keeps none away", () => {
  const under = (height) => {
    const slab = createNode("slab", { Transform: { position: [40, height, 40] }, Geometry: { args: [12, 0.1, 12] } });
    return sow(stageOf("flat", slab), { x: 40, z: 40 }, 8).filter(({ x, z }) => Math.hypot(x - 40, z - 40) < 6);
  };
  expect(under(0.05)).toEqual([]);
  expect(under(4).length).toBeGreaterThan(50);
});
