import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { PLAIN } from "../../src/content/levels/sandboxes.js";
import { loadChallenges, loadPreset } from "../../src/content/on-demand.js";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { levelDocument } from "../../src/files/level-file.js";
import { writeFragment } from "../../src/files/link.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { FLIGHT, HOLD } from "../../src/modes/mission/opening-look.js";
import { openPage } from "../scenes/page.js";
import { driveToResult, sprint } from "../scenes/sprint.js";

const SPRINT = sprint({ bans: "air." });

let page;
beforeEach(async () => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  page = openPage();
  page.opener.openPreset(await loadPreset("plane"));
});
afterEach(() => page.openWork.flush());

const inHand = (tab = page) => tab.design.value.name;
const offered = async () => (await page.missions.otherOffers()).map(({ role, name }) => `${role} ${name}`);
const take = async (wanted) =>
  page.missions.take((await page.missions.otherOffers()).find(({ role }) => role === wanted));

async function namesInGarage() {
  await page.garage.refresh();
  return page.garage.listing.value.entries.map(({ name }) => name).sort();
}

async function inAnotherTab(mission) {
  await page.openWork.flush();
  await page.campaign.refresh();
  const tab = openPage();
  await tab.missions.open(mission);
  return inHand(tab);
}

describe("a mission opens", () => {
  test("in building on its starter, even from a run", async () => {
    await page.modes.startDriving();
    await page.missions.open(SPRINT);
    expect(page.modes.current.value.name).toBe("build");
    expect(inHand()).toBe(BUGGY.name);
    expect(await offered()).toEqual([]);
    expect(await namesInGarage()).toEqual([]);
  });

  test("on the machine that the player last changed there, with a way to the starter and back", async () => {
    await page.missions.open(SPRINT);
    page.design.value.rename("Mine");
    expect(await inAnotherTab(SPRINT)).toBe("Mine");
    expect(await inAnotherTab(sprint({ budget: 99 }))).toBe(BUGGY.name);

    await take("starter");
    await page.modes.startDriving();
    expect(inHand()).toBe(BUGGY.name);
    expect(await offered()).toEqual(["own Mine"]);
    await take("own");
    expect(inHand()).toBe("Mine");
    expect(await namesInGarage()).toEqual(["Mine"]);
  });

  test("on a preset that was driven there, which takes no place in the garage", async () => {
    const racer = await loadPreset("racer");
    const mission = sprint();
    await page.missions.open(mission);
    page.opener.openPreset(racer);
    expect(await inAnotherTab(mission)).toBe(BUGGY.name);
    await page.modes.startDriving();
    expect(await inAnotherTab(mission)).toBe(racer.name);
    expect(await namesInGarage()).toEqual([]);
  });

  test("on its starter when the player's own has outgrown it, or has been deleted", async () => {
    await page.missions.open(SPRINT);
    const design = page.design.value;
    design.rename("Mine");
    const transform = { position: vec3(0, 9, 0), rotation: { x: 0, y: 0, z: 0, w: 1 } };
    design.edit("Add", () => design.graph.insertNode({ id: "wing", typeId: "air.wing", transform }));
    expect(await inAnotherTab(SPRINT)).toBe(BUGGY.name);
    design.history.undo();
    expect(await inAnotherTab(SPRINT)).toBe("Mine");
    await page.garage.refresh();
    await page.garage.setDeleted(page.garage.listing.value.entries[0], true);
    expect(await inAnotherTab(SPRINT)).toBe(BUGGY.name);
  });

  test("and puts a machine that was only in a link into the garage, from where it can be brought", async () => {
    page.opener.openPreset(BUGGY);
    await page.importer.importAddress(writeFragment({ ...page.design.value.document(), name: "Sent" }));
    await page.missions.open(SPRINT);
    expect(inHand()).toBe(BUGGY.name);
    expect(await namesInGarage()).toEqual(["Sent"]);
    expect(await offered()).toEqual(["brought Sent"]);
    expect(await inAnotherTab(SPRINT)).toBe(BUGGY.name);
  });

  test("from a link on the machine in hand if that is allowed, and else on the starter", async () => {
    const plane = inHand();
    await page.importer.importAddress(writeFragment(levelDocument(sprint())));
    expect(inHand()).toBe(plane);
    await page.importer.importAddress(writeFragment(levelDocument(SPRINT)));
    expect(inHand()).toBe(BUGGY.name);
  });

  test("on the machine in hand when its starter is unknown, and says so", async () => {
    const plane = inHand();
    await page.missions.open(sprint({ suggests: "teapot" }));
    expect(inHand()).toBe(plane);
    expect(page.toasts.at(-1).text).toContain("teapot");
  });

  test("before a run that is asked for while its starter loads", async () => {
    void page.missions.open(SPRINT);
    await page.modes.startDriving();
    expect(page.modes.drive.value.followed.facts.blueprint.name).toBe(BUGGY.name);
    expect(page.toasts).toEqual([]);
  });

  test("last, of two that are asked for at once", async () => {
    const other = sprint({ suggests: "racer" });
    await Promise.all([page.missions.open(other), page.missions.open(SPRINT)]);
    expect(page.stage.value.prefab).toBe(SPRINT);
    expect(inHand()).toBe(BUGGY.name);
  });
});

describe("the opening look", () => {
  const HOME = { eye: vec3(8, 4, -9), target: vec3(0, 1, 0) };
  const film = (conditions) =>
    Array.from({ length: 60 * (HOLD + FLIGHT) + 2 }, () => page.missions.look.aim(HOME, 1 / 60, conditions));
  const longestStep = (views) => Math.max(...views.slice(1).map(({ eye }, i) => distance(eye, views[i].eye)));
  beforeEach(() => page.missions.open(SPRINT));

  test("shows the goal, and flies to the machine with no jump", () => {
    const { from, to } = page.stage.value.level.course.overview;
    const views = film();
    expect(views[0]).toEqual({ eye: from, target: to });
    expect(views.at(-1)).toBe(HOME);
    expect(longestStep(views)).toBeLessThan(distance(from, HOME.eye) / 40);
  });

  test("cuts, for a player who wants less motion", () => {
    expect(new Set(film({ cuts: true }).map(({ eye }) => eye)).size).toBe(2);
  });

  test("ends when the player drives, or goes elsewhere", async () => {
    await page.modes.startDriving();
    expect(film()[0]).toBe(HOME);
    await page.missions.open(SPRINT);
    page.modes.playLevel(PLAIN);
    expect(film()[0]).toBe(HOME);
  });
});

test("a result awards its stars, and a retry takes the result away", async () => {
  const mission = sprint({ medals: [1, 5, 9] });
  await page.missions.open(mission);
  await driveToResult(page);
  expect(page.missions.awarded.value).toEqual({ stars: [true, true, false], before: [false, false, false] });
  expect(page.campaign.standingOn(mission).stars).toEqual([true, true, false]);
  await page.modes.startDriving();
  expect(page.missions.awarded.value).toBeUndefined();
});

test("each of the campaign's missions leads to the next, but not before a result", async () => {
  const all = await loadChallenges();
  await page.missions.open(all[0]);
  expect(await page.missions.following()).toBe(all[1]);
  await page.missions.openNext();
  expect(page.stage.value.prefab).toBe(all[0]);
  await page.missions.open(SPRINT);
  expect(await page.missions.following()).toBeUndefined();
});
