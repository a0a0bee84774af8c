import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { loadLevel, loadPreset } from "../../src/content/on-demand.js";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { siteMapOf } from "../../src/kit/site-map.js";
import { createNode } from "../../src/level/prefab.js";
import { gapBetween } from "../../src/math/outline.js";
import { vec3 } from "../../src/math/vec3.js";
import { destinationsOf } from "../../src/modes/travel/destinations.js";
import { findOpenSpot } from "../../src/modes/travel/open-spot.js";
import { findSpotToBuild, travelToName } from "../../src/modes/travel/travel.js";
import { checkRun } from "../../src/sim/check.js";
import { chassisMotionOf } from "../../src/sim/frame.js";
import { createStage } from "../../src/sim/stage.js";
import { scatterScenery } from "../../src/terrain/scenery.js";
import { simulator } from "../scenes/drive.js";
import { openPage } from "../scenes/page.js";

const at = (x, z, rotation = [0, 0, 0]) => ({ Transform: { position: [x, 0, z], rotation }, Grounded: {} });
const levelOf = (landscape, ...nodes) => ({
  name: "Test",
  root: createNode("root", { Terrain: { landscape } }, [createNode("spawn", { Grounded: {}, Spawn: {} }), ...nodes]),
});
const TOWN = levelOf(
  "flat",
  createNode("town", { ...at(400, -300, [0, Math.PI / 2, 0]), Place: { name: "Old Town", icon: "house" } }),
  createNode("house", { ...at(100, 100), Structure: { prop: "cottage" } }),
);
const island = createStage(levelOf("island"));

let page;
beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  page = openPage();
  page.opener.openPreset(BUGGY);
  page.modes.playLevel(TOWN);
});
afterEach(() => page.openWork.flush());

const drive = () => page.modes.drive.value;
const centre = () => chassisMotionOf(drive().followed).centre;
const spawn = () => page.stage.value.level.spawn;
const spotFrom = (stage, x, z) => findSpotToBuild(stage, page.design.value, { x, z, heading: 1 });

async function driveAhead(seconds) {
  await page.modes.startDriving();
  page.keyDown("KeyW");
  page.play(seconds);
  page.keyUp("KeyW");
}

describe("travel", () => {
  test("while driving starts a new run at the place, which rewinds no further and verifies", async () => {
    await driveAhead(1);
    travelToName("old-town", page);
    await vi.waitFor(() => expect(drive().tick).toBe(0));
    expect(spawn()).toEqual({ x: 400, z: -300, heading: expect.closeTo(Math.PI / 2) });
    page.keyDown("KeyW");
    page.play(2);
    expect(centre().x).toBeGreaterThan(405);
    expect(checkRun(simulator, drive().record()).matches).toBe(true);
    page.keyDown("KeyB");
    page.play(3);
    expect(gapBetween(centre(), spawn())).toBeLessThan(1);
  });

  test("while building stays in building, and a preset opens there", () => {
    travelToName("town", page);
    page.opener.openPreset(BUGGY);
    expect(page.modes.current.value.name).toBe("build");
    expect(spawn().x).toBe(400);
    travelToName("pad", page);
    expect(page.sandbox.isAway).toBe(false);
  });

  test("and then a larger preset moves the start clear of what stands there", async () => {
    const house = { x: 100, z: 100 };
    const beside = findOpenSpot(
      page.stage.value,
      { ...house, heading: 0 },
      { size: vec3(5, 2, 6), on: "land", room: 0.5, reach: 50 },
    );
    page.sandbox.moveSpawn(beside);
    page.opener.openPreset(await loadPreset("airship"));
    await vi.waitFor(() => expect(gapBetween(spawn(), house)).toBeGreaterThan(gapBetween(beside, house) + 1));
    expect(gapBetween(spawn(), beside)).toBeLessThan(20);
  });

  test("names the places when it does not know one, and is refused in a challenge", async () => {
    expect(() => travelToName("Atlantis", page)).toThrow("places are: Pad, Old Town");
    page.modes.playLevel(await loadLevel("first-drive"));
    expect(() => travelToName(destinationsOf(page.stage.value)[0].name, page)).toThrow("challenge");
  });

  test("puts a plane on the runway's centre line, and a car at each of the island's places", async () => {
    page.modes.playLevel(await loadLevel("island"));
    const { places } = page.stage.value.level;
    expect(places.length).toBeGreaterThan(8);
    for (const place of places) {
      travelToName(place.name, page);
      expect(gapBetween(spawn(), place), place.name).toBeLessThan(21);
    }
    page.opener.openPreset(await loadPreset("plane"));
    travelToName("airfield", page);
    expect(
      gapBetween(
        spawn(),
        places.find(({ name }) => name === "Airfield"),
      ),
    ).toBeLessThan(0.01);
  });

  test("to a shore puts a car on the land and a boat on the water", async () => {
    page.modes.play(island);
    travelToName("Beach", page);
    expect(page.sandbox.startsAfloat).toBe(false);
    page.opener.openPreset(await loadPreset("boat"));
    travelToName("Beach", page);
    expect(page.sandbox.startsAfloat).toBe(true);
    expect(
      gapBetween(
        spawn(),
        island.terrain.landmarks.find(({ name }) => name === "Beach"),
      ),
    ).toBeLessThan(300);
  });
});

describe("building", () => {
  test("goes on where the machine was driven to, and the next run starts there", async () => {
    await driveAhead(3);
    const stopped = centre();
    expect(stopped.z).toBeGreaterThan(20);
    page.press("Enter");
    expect(gapBetween(spawn(), stopped)).toBeLessThan(0.01);
    expect(page.races.latest().run.spawn.z).toBe(0);
    await page.modes.startDriving();
    expect(gapBetween(centre(), stopped)).toBeLessThan(1);
  });

  test("stays on the pad after a few metres, and at a challenge's start after any number", async () => {
    await driveAhead(1);
    page.press("Enter");
    expect(page.sandbox.isAway).toBe(false);
    page.modes.playLevel(await loadLevel("first-drive"));
    await driveAhead(3);
    expect(gapBetween(centre(), spawn())).toBeGreaterThan(20);
    page.press("Enter");
    expect(page.sandbox.isAway).toBe(false);
  });

  test("steps clear of a house", () => {
    const stage = page.stage.value;
    const sites = siteMapOf(stage.level.structures);
    const housesNear = ({ x, z }) => sites.near({ min: vec3(x - 4, 0, z - 4), max: vec3(x + 4, 9, z + 4) });
    expect(housesNear({ x: 100, z: 100 })).toHaveLength(1);
    const spot = spotFrom(stage, 100, 100);
    expect(housesNear(spot)).toEqual([]);
    expect(gapBetween(spot, { x: 100, z: 100 })).toBeLessThan(25);
  });

  test("finds a car dry, level ground away from trees, from all over the island and its lake", () => {
    const { terrain } = island;
    const stops = [[-420, -170]];
    for (let x = -1500; x <= 1500; x += 750) for (let z = 300; z <= 2400; z += 700) stops.push([x, z]);
    for (const [x, z] of stops) {
      const spot = spotFrom(island, x, z);
      expect(terrain.heightAt(spot.x, spot.z)).toBeGreaterThan(terrain.waterLevel);
      expect(terrain.slopeAt(spot.x, spot.z)).toBeLessThan(0.3);
      const things = scatterScenery(terrain, { level: 0, x: Math.floor(spot.x / 64), z: Math.floor(spot.z / 64) });
      expect(Math.min(...things.map((thing) => gapBetween(thing, spot)))).toBeGreaterThan(8);
    }
    expect(spotFrom(island, 9000, -9000)).toBeUndefined();
  });
});

test("the first star of a sandbox says how many there are, and where to look", async () => {
  const star = (id, z) => createNode(id, { ...at(0, z), Pickup: {} });
  page.modes.playLevel(levelOf("flat", star("near", 8), star("far", 900)));
  const say = vi.spyOn(page.notices, "say");
  await driveAhead(2);
  expect(say).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("Star 1 of 2. The map"));
});
