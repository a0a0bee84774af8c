import { describe, expect, test } from "vitest";
import { findLevel } from "../../src/content/levels.js";
import { structureOf } from "../../src/kit/kit.js";
import { cornersOf, distanceToPart } from "../../src/kit/part.js";
import { siteMapOf } from "../../src/kit/site-map.js";
import { compose, transformPoint } from "../../src/math/transform.js";
import { scale, vec3 } from "../../src/math/vec3.js";
import { createStage } from "../../src/sim/stage.js";
import { drive, highest, listen, lowest, start } from "../scenes/drive.js";

const PLACES = { island: 9, dunes: 2, moon: 2 };
const LANDS = [
  ...[1, 2, 3, 7, 42].map((seed) => ["island", seed]),
  ...["dunes", "moon"].flatMap((id) => [
    [id, 1],
    [id, 2],
  ]),
];
const AFLOAT = /^(harbour|wreck) (freighter|fishing-boat|sailboat|buoy)/;
/** These reach down into whatever is under them, or are stacked. */
const FOUNDED = /quay|bridge|jetty|harbour lighthouse|^(stunts )?crate/;
/** Lengths of these are built into each other. */
const MASONRY = /castle-wall|castle-tower|gatehouse/;
/** m. A machine passes under what is higher. */
const HEADROOM = 5;

const partsOf = (placed) => structureOf(placed).parts.map((part) => ({ ...part, ...compose(placed.pose, part) }));
/** A part's middle, and points a little inside its corners. */
const pointsIn = (part) => [vec3(), ...cornersOf(part)].map((corner) => transformPoint(part, scale(corner, 0.85)));
const idsOf = (structures) => structures.map(({ id }) => id);

function gapToLine(points, { x, z }) {
  let least = Infinity;
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    if (Math.abs(a.x - x) + Math.abs(a.z - z) > 60) continue;
    const [dx, dz] = [b.x - a.x, b.z - a.z];
    const share = Math.max(0, Math.min(1, ((x - a.x) * dx + (z - a.z) * dz) / (dx * dx + dz * dz)));
    least = Math.min(least, Math.hypot(a.x + share * dx - x, a.z + share * dz - z));
  }
  return least;
}

describe.each(LANDS)("the %s of seed %i", (id, seed) => {
  const { level, terrain } = createStage(findLevel(id), { seed });
  const { structures } = level;
  const map = siteMapOf(structures);
  /** Where a structure is in a machine's way. */
  const obstaclesOf = (placed) =>
    partsOf(placed)
      .flatMap(pointsIn)
      .filter(({ y }) => y > placed.pose.position.y && y < placed.pose.position.y + HEADROOM);

  test("has all its places, each with a road that joins the others", () => {
    expect(level.problems).toEqual([]);
    expect(level.places).toHaveLength(PLACES[id]);
    const joined = terrain.works.list.filter(({ joinsFrom, points }) => joinsFrom < points?.length - 1);
    expect(joined).toHaveLength(level.places.filter(({ name }) => name !== "Wreck").length);
  });

  test("has no structure inside another", () => {
    const isInside = (a, b) => {
      const others = partsOf(b);
      return partsOf(a)
        .flatMap(pointsIn)
        .some((point) => point.y > a.pose.position.y && others.some((part) => distanceToPart(part, point) === 0));
    };
    const overlaps = structures.flatMap((a, i) =>
      map
        .near(map.bounds[i])
        .map((k) => structures[k])
        .filter((b) => a !== b && !(MASONRY.test(a.id) && MASONRY.test(b.id)) && isInside(a, b))
        .map((b) => `${a.id} in ${b.id}`),
    );
    expect(overlaps).toEqual([]);
  });

  test("has no structure floating, buried or flooded", () => {
    const isAmiss = (placed) => {
      const { x, y, z } = placed.pose.position;
      if (AFLOAT.test(placed.id)) return y !== terrain.waterLevel || terrain.heightAt(x, z) > y - 2;
      if (y < terrain.waterLevel !== placed.id.startsWith("wreck")) return true;
      if (FOUNDED.test(placed.id)) return false;
      const feet = partsOf(placed).filter(({ role }) => role === "footing" || role === "bedrock");
      return feet.some((part) => {
        const lowest = Math.min(...cornersOf(part).map((corner) => transformPoint(part, corner).y));
        const ground = terrain.heightAt(part.position.x, part.position.z);
        return ground < lowest - 0.4 || ground > y + 0.6;
      });
    };
    expect(idsOf(structures.filter(isAmiss))).toEqual([]);
  });

  test("has nothing on a road but the bridge", () => {
    const own = (terrain.landscape.roads?.routes ?? []).map((points) => ({ points, width: 9 }));
    const roads = [...own, ...terrain.works.list.filter(({ points }) => points)];
    const isInTheWay = (placed) => {
      const near = roads.filter(({ points }) => gapToLine(points, placed.pose.position) < 30);
      return obstaclesOf(placed).some((point) =>
        near.some(({ points, width }) => gapToLine(points, point) < width / 2),
      );
    };
    expect(idsOf(structures.filter((placed) => placed.prop !== "bridge" && isInTheWay(placed)))).toEqual([]);
  });

  test("leaves the straight from the pad clear", () => {
    expect(idsOf(map.near({ min: vec3(-30, -1e3, 0), max: vec3(30, 1e3, 600) }).map((i) => structures[i]))).toEqual([]);
  });

  test("has open, level ground where a traveller arrives", () => {
    const obstacles = structures.flatMap(obstaclesOf);
    for (const { name, x, z, heading } of level.places) {
      const path = [0, 15].map((far) => ({ x: x + far * Math.sin(heading), z: z + far * Math.cos(heading) }));
      expect(
        obstacles.filter((point) => gapToLine(path, point) < 4 && name !== "Wreck"),
        name,
      ).toEqual([]);
      expect(terrain.slopeAt(x, z), name).toBeLessThan(0.21);
      expect(terrain.heightAt(x, z) > terrain.waterLevel, name).toBe(name !== "Wreck");
    }
  });
});

describe("the buggy, driven straight on from where it arrives,", () => {
  const island = createStage(findLevel("island"));

  /** Its samples, each with the m that it has come. */
  function driveInto(name, metres) {
    const spawn = island.level.places.find((place) => place.name === name);
    const sim = start("buggy", { ...island, level: { ...island.level, spawn } });
    const breaks = listen(sim, "broke");
    const comeBy = ({ x, z }) => Math.hypot(x - spawn.x, z - spawn.z);
    const run = drive(sim, 15, { throttle: 1 }, (now) => comeBy(now) > metres);
    sim.dispose();
    expect(comeBy(run.at(-1))).toBeGreaterThan(metres);
    expect(breaks).toEqual([]);
    expect(run.at(-1).up.y).toBeGreaterThan(0.9);
    return run;
  }

  test("crosses the pass on its bridge", () => {
    const run = driveInto("Mountain pass", 110);
    expect(highest(run, ({ altitude }) => altitude)).toBeGreaterThan(18);
    expect(lowest(run, ({ y }) => y)).toBeGreaterThan(run[0].y - 1);
  });

  test("jumps through the stunt park's hoop, and lands", () => {
    expect(highest(driveInto("Stunt park", 135), ({ altitude }) => altitude)).toBeGreaterThan(5);
  });

  test.each([
    ["Castle", 50],
    ["Village", 80],
    ["Race circuit", 150],
    ["Harbour", 70],
  ])("gets into the %s", (name, metres) => {
    driveInto(name, metres);
  });
});
