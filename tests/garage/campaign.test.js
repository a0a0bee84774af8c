import { IDBFactory } from "fake-indexeddb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { loadChallenges, loadLevel } from "../../src/content/on-demand.js";
import { RELEASED_TIMES } from "../../src/garage/released-medals.js";
import { openPage } from "../scenes/page.js";
import { bestOf, recordOf, RELEASED, storeAsReleased } from "../scenes/released.js";
import { driveToResult, sprint } from "../scenes/sprint.js";

const MISSIONS = await loadChallenges();
const [FIRST, SECOND] = MISSIONS;

const newProfile = () => void vi.stubGlobal("indexedDB", new IDBFactory());
beforeEach(newProfile);

async function standingAfterReload(mission) {
  const { campaign } = openPage();
  await campaign.refresh();
  return campaign.standingOn(mission);
}

describe("stars", () => {
  test("add up over runs and over tabs, and a worse run takes none away", async () => {
    const [one, other] = [openPage(), openPage()];
    await one.campaign.earn(FIRST, [true, true, false]);
    await other.campaign.earn(FIRST, [true, false, true]);
    await one.campaign.earn(FIRST, [false, false, false]);
    expect((await standingAfterReload(FIRST)).stars).toEqual([true, true, true]);
    expect((await standingAfterReload(SECOND)).stars).toEqual([false, false, false]);
  });

  test("go with the export, as does the mission's machine, and an import only adds to them", async () => {
    const home = openPage();
    await home.missions.open(FIRST);
    home.design.value.rename("Mine");
    await home.campaign.earn(FIRST, [true, true, false]);
    await home.campaign.earn(SECOND, [true, false, false]);
    await home.campaign.refresh();
    const backup = await home.garage.writeBackup();

    newProfile();
    const away = openPage();
    await away.campaign.earn(FIRST, [true, false, true]);
    await away.campaign.earn(SECOND, [true, true, true]);
    await away.importer.importText(backup);
    for (const mission of [FIRST, SECOND])
      expect((await standingAfterReload(mission)).stars).toEqual([true, true, true]);
    await away.missions.open(FIRST);
    expect(away.design.value.name).toBe("Mine");
    expect(away.garage.listing.value.damaged).toEqual([]);
  });

  test("outlast a damaged record beside them", async () => {
    await storeAsReleased([recordOf("progress+x", "progress", "{"), recordOf("best first-drive", "best", "null")]);
    await openPage().campaign.earn(FIRST, [true, false, false]);
    expect((await standingAfterReload(FIRST)).stars).toEqual([true, false, false]);
  });

  test("pick out the first unfinished mission, then the first with a star left, then none", async () => {
    const { campaign } = openPage();
    const next = () => campaign.nextAmong([FIRST, SECOND]);
    await campaign.earn(FIRST, [true, false, false]);
    expect(next()).toBe(SECOND);
    await campaign.earn(SECOND, [true, true, true]);
    expect(next()).toBe(FIRST);
    await campaign.earn(FIRST, [true, true, true]);
    expect(next()).toBeUndefined();
  });
});

describe("the release's medals", () => {
  test.each([
    { medal: "gold", timeFor: ([gold]) => gold, stars: [true, true, true] },
    { medal: "silver", timeFor: ([gold]) => gold + 0.01, stars: [true, true, false] },
    { medal: "bronze", timeFor: ([, , bronze]) => bronze, stars: [true, false, false] },
    { medal: undefined, timeFor: ([, , bronze]) => bronze + 1, stars: [true, false, false] },
  ])("count as stars on all twelve, by the times of the release: $medal", async ({ medal, timeFor, stars }) => {
    const twelve = Object.entries(RELEASED_TIMES);
    expect(twelve).toHaveLength(12);
    await storeAsReleased(twelve.map(([level, times]) => bestOf(level, { ...RELEASED, level, time: timeFor(times) })));
    const { campaign } = openPage();
    await campaign.refresh();
    for (const [id] of twelve) expect(campaign.standingOn(await loadLevel(id)), id).toMatchObject({ medal, stars });
  });

  test("come with a backup from then, and add to what is won now", async () => {
    const mission = await loadLevel("first-drive");
    const page = openPage();
    await page.campaign.earn(mission, [true, false, true]);
    await page.garage.restoreBackup({
      entries: [{ ...bestOf("first-drive", { ...RELEASED, time: 11 }), versions: [] }],
    });
    expect(await standingAfterReload(mission)).toMatchObject({ medal: "silver", stars: [true, true, true] });
  });

  test("are not given for a time on a later revision", async () => {
    await storeAsReleased([bestOf("first-drive", { ...RELEASED, revision: 2 })]);
    expect((await standingAfterReload(await loadLevel("first-drive"))).medal).toBeUndefined();
  });
});

describe("a course's table", () => {
  const SPRINT = sprint();
  const NAME = "<b>Bolt</b>";

  /** A friend's finish, as its file holds it. The profile is a new one afterwards. */
  async function friendsRun() {
    const friend = openPage();
    await friend.missions.open(SPRINT);
    friend.design.value.rename(NAME);
    await driveToResult(friend);
    await expect.poll(() => friend.races.bests.value.current).toBeDefined();
    await friend.openWork.flush();
    newProfile();
    return JSON.parse(JSON.stringify(friend.races.latest().document()));
  }

  async function tableOf({ friendsTimes, bestRuns, stage }) {
    const { prefab } = stage.value;
    return friendsTimes.tableOn(prefab, (await bestRuns.on(prefab)).current);
  }
  const namesIn = async (page) => (await tableOf(page)).map(({ entry, isOwn }) => (isOwn ? "own" : entry.name));

  test("takes a friend's verified finish once, ranks it with the player's best, and goes with the export", async () => {
    const replay = JSON.stringify(await friendsRun());
    const page = openPage();
    await page.importer.importText(replay);
    await expect.poll(() => namesIn(page)).toEqual([NAME]);
    await page.friendsTimes.rename((await tableOf(page))[0], "Sam");
    await page.importer.importText(replay);

    await page.modes.startDriving();
    page.play(0.5);
    page.keyDown("KeyW");
    page.play(4);
    await expect.poll(() => namesIn(page)).toEqual(["Sam", "own"]);
    expect(page.campaign.standingOn(page.stage.value.prefab).stars[0]).toBe(true);

    const backup = await page.garage.writeBackup();
    newProfile();
    const other = openPage();
    await other.importer.importText(backup);
    other.modes.playLevel(page.stage.value.prefab);
    expect(await namesIn(other)).toEqual(["Sam", "own"]);
    const raced = other.races.raceTime((await tableOf(other))[0]);
    expect(other.races.ghost.value).toMatchObject({ name: "Sam", isBest: false });
    await expect.poll(() => raced.verdict.value).toBe("verified");
  });

  test("leaves out an altered run, takes a sender's name, and gives the player no star for a friend's", async () => {
    const replay = await friendsRun();
    const page = openPage();
    await page.importer.importText(JSON.stringify({ ...replay, time: 0.5 }));
    await expect.poll(() => page.races.ghost.value.replay.verdict.value).toBe("unverifiable");
    await page.importer.importText(JSON.stringify({ ...replay, driver: " Sam ".padEnd(99, "m") }));
    await expect.poll(async () => (await tableOf(page)).map(({ run }) => run.result.time)).toEqual([replay.time]);
    expect(await namesIn(page)).toEqual(["Sam ".padEnd(40, "m")]);
    expect((await standingAfterReload(page.stage.value.prefab)).stars).toEqual([false, false, false]);
  });

  test("drops a row that was altered in a backup, when it is raced", async () => {
    const replay = await friendsRun();
    const page = openPage();
    await page.importer.importText(JSON.stringify(replay));
    await expect.poll(() => namesIn(page)).toEqual([NAME]);
    const [{ entry }] = await tableOf(page);
    await page.garage.restoreBackup({
      entries: [{ ...entry, name: "Cheat", text: JSON.stringify({ ...replay, time: 0.5 }), savedAt: 1, versions: [] }],
    });
    page.races.raceTime((await tableOf(page))[0]);
    await expect.poll(() => page.toasts.at(-1).text).toContain('"Cheat" cannot be verified');
    expect(await namesIn(page)).toEqual([NAME]);
  });
});
