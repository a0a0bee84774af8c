import { expect, test } from "vitest";
import { distanceOutside, gapBetween, pointOn } from "../../src/math/outline.js";
import { sitesOf } from "../../src/terrain/sites-of.js";
import { stageOfSites } from "../scenes/sites.js";

const SEEDS = Array.from({ length: 20 }, (_, i) => i + 1);
const SHARES = Array.from({ length: 11 }, (_, i) => i / 10 - 0.5);
const PAD = { x: 0, z: 0 };

const pointsOf = (site) =>
  SHARES.flatMap((u) => SHARES.map((v) => pointOn(site, u * site.width, v * site.length))).filter(
    ({ x, z }) => distanceOutside(site, x, z) < 0.01,
  );

/** What holds of every land's sites. */
function checkSites({ terrain }) {
  const { bare } = terrain;
  const sites = sitesOf(terrain);
  for (const site of sites) {
    for (const { x, z } of pointsOf(site)) {
      expect(bare.roadDistanceAt(x, z), site.name).toBeGreaterThan(12);
      expect(Math.hypot(x, z), site.name).toBeGreaterThan(100);
      if (z > 0 && z < 900) expect(Math.abs(x), site.name).toBeGreaterThan(50);
      const nearest = Math.min(...sites.map((other) => (other === site ? Infinity : distanceOutside(other, x, z))));
      expect(nearest, site.name).toBeGreaterThan(40);
    }
  }
  const roads = terrain.works.list.filter((work) => work.points);
  roads.forEach(({ points }, i) => {
    const { name } = sites.filter((site) => site.name !== "Wreck")[i];
    const end = points.at(-1);
    const earlier = roads.slice(0, i).flatMap((road) => road.points);
    const joined =
      bare.roadDistanceAt(end.x, end.z) < 1 ||
      gapBetween(end, PAD) < 85 ||
      earlier.some((point) => gapBetween(point, end) < 1);
    expect(joined, name).toBe(true);
    const heights = points.map(({ x, z }) => terrain.heightAt(x, z));
    expect(Math.min(...heights), name).toBeGreaterThan(terrain.waterLevel);
    const gradients = points
      .slice(1)
      .map((to, k) => Math.abs(heights[k + 1] - heights[k]) / Math.max(2, gapBetween(to, points[k])));
    // The island's own roads are held to the same.
    expect(Math.max(...gradients), name).toBeLessThan(Math.tan((25 * Math.PI) / 180));
  });
}

test.each(SEEDS)("island %i has room for its nine places, and a road to each on land", (seed) => {
  const stage = stageOfSites("island", seed);
  checkSites(stage);
  const { bare } = stage.terrain;
  const sites = sitesOf(bare);
  const { Village, Harbour, Wreck, Airfield, Circuit, Stunts, Castle, Quarry, Pass } = Object.fromEntries(
    sites.map((site) => [site.name, site]),
  );
  const heightOn = (site, left, ahead) => bare.heightAt(...Object.values(pointOn(site, left, ahead)));
  const heightsOf = (site) => pointsOf(site).map(({ x, z }) => bare.heightAt(x, z));
  for (const site of [Airfield, Circuit, Stunts, Castle, Quarry, Pass])
    expect(Math.min(...heightsOf(site)), site.name).toBeGreaterThan(0);
  for (const site of [Airfield, Circuit, Stunts, Village]) {
    const worst = Math.max(...heightsOf(site).map((height) => Math.abs(height - heightOn(site, 0, 0))));
    expect(worst, site.name).toBeLessThan(site === Village ? 30 : 20);
  }
  for (const site of sites) expect(gapBetween(site, PAD), site.name).toBeLessThan(3100);

  expect(gapBetween(Village, PAD)).toBeLessThan(351);
  expect(heightsOf(Village).filter((height) => height > 0).length / heightsOf(Village).length).toBeGreaterThan(0.75);
  const offView = Math.acos(-(Village.x * Math.sin(0.95) + Village.z * Math.cos(0.95)) / gapBetween(Village, PAD));
  expect((offView * 180) / Math.PI).toBeLessThan(35);
  expect(heightOn(Harbour, 0, -60)).toBeGreaterThan(0);
  expect(heightOn(Harbour, 0, 160)).toBeLessThan(-5);
  expect(heightOn(Wreck, 0, 0)).toBeLessThan(-12);
  expect(heightOn(Wreck, 0, 0)).toBeGreaterThan(-25);
  expect(gapBetween(Wreck, Harbour)).toBeLessThan(700);
  for (let z = 150; z < 1000; z += 50)
    expect(heightOn(Airfield, 0, 350 + z) - heightOn(Airfield, 0, 0)).toBeLessThan(0.08 * z);
  const round = [-150, 150].flatMap((far) => [heightOn(Castle, far, 0), heightOn(Castle, 0, far)]);
  expect(heightOn(Castle, 0, 0) - round.reduce((a, b) => a + b) / 4).toBeGreaterThan(8);
  expect(heightOn(Quarry, 0, 100) - heightOn(Quarry, 0, -60)).toBeGreaterThan(15);
  expect(heightOn(Pass, 0, 0)).toBeGreaterThan(100);
  expect(Math.min(heightOn(Pass, 0, -60), heightOn(Pass, 0, 60))).toBeGreaterThan(heightOn(Pass, 0, 0));
});

test.each([
  ["dunes", ["Oasis", "Ruins"]],
  ["moon", ["Base", "Landing"]],
])("the %s has two sites near the pad on 20 seeds", (landscape, names) => {
  for (const seed of SEEDS) {
    const stage = stageOfSites(landscape, seed);
    checkSites(stage);
    expect(sitesOf(stage.terrain).map(({ name }) => name)).toEqual(names);
    for (const site of sitesOf(stage.terrain)) expect(gapBetween(site, PAD)).toBeLessThan(1200);
  }
});
