import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { digest } from "../../src/checks/digest.js";
import { grounded } from "../../src/content/levels/nodes.js";
import { createNode } from "../../src/level/prefab.js";
import { loadLevel } from "../../src/content/on-demand.js";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { openPage } from "../scenes/page.js";
import { bestOf, recordOf, RELEASED, storeAsReleased } from "../scenes/released.js";

const sample = (name) => readFileSync(`tests/files/samples/${name}`, "utf8");

/** It is won in about two seconds by holding the throttle. */
const SPRINT = {
  root: createNode("root", { Terrain: { landscape: "flat" }, Challenge: {} }, [
    grounded("goal", [0, 0, 12], { Goal: {} }),
  ]),
};
const oldSprintIn = (time) =>
  bestOf(digest(new TextEncoder().encode(JSON.stringify(SPRINT.root))), { ...RELEASED, level: SPRINT, time });

async function visit(level) {
  const page = openPage();
  page.opener.openPreset(BUGGY);
  page.modes.playLevel(level);
  await expect.poll(() => page.races.ghost.value).toBeDefined();
  return page;
}

async function finishRun(page) {
  await page.modes.startDriving();
  page.keyDown("KeyW");
  for (let second = 0; second < 10 && !page.modes.drive.value.isOver; second++) page.play(1);
  page.keyUp("KeyW");
  const { won, seconds } = page.modes.drive.value.outcome.value;
  expect(won).toBe(true);
  await expect.poll(() => page.races.bests.value.current?.run.result.time, { timeout: 60_000 }).toBe(seconds);
  return seconds;
}

const ghostTime = (page) => page.races.ghost.value.replay.run.result.time;

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

test("the release's database opens whole", async () => {
  const machine = sample("machine-v1.json");
  const records = [
    recordOf("car", "machine", machine),
    recordOf("arm", "piece", machine),
    recordOf("course", "level", sample("level-v1.json")),
    bestOf("first-drive", RELEASED),
    // The release knew this level of the player's own by this digest.
    bestOf("1f6911ba636ea322", { ...RELEASED, level: JSON.parse(sample("level-v1.json")) }),
  ];
  await storeAsReleased(records, [{ id: "car", text: machine, savedAt: 500 }]);
  const page = openPage();
  expect(await page.opener.resume()).toBe(true);
  await page.garage.refresh();
  expect(page.garage.listing.value).toMatchObject({ entries: [{ id: "car" }, { id: "course" }], damaged: [] });
  expect(page.garage.pieces.value).toHaveLength(1);
  await page.importer.importText(sample("level-v1.json"));
  await expect.poll(() => page.races.bests.value.earlier?.run.result.time).toBe(RELEASED.time);

  const { entries } = JSON.parse(await page.garage.writeBackup());
  for (const { id, text } of records) expect(entries.find((entry) => entry.id === id).text).toBe(text);
  expect(entries.find(({ id }) => id === "car").versions).toHaveLength(1);
});

test("a best from the release keeps its ghost, unverified, and outlasts a slower run", async () => {
  await storeAsReleased([oldSprintIn(0.5)]);
  const page = await visit(SPRINT);
  expect(page.races.bests.value.current).toBeUndefined();
  expect(page.races.ghost.value.replay.verdict.value).toBe("unverifiable");
  const slower = await finishRun(page);
  expect(page.shown.ghosts).toHaveLength(1);
  expect(ghostTime(page)).toBe(0.5);

  const next = await visit(SPRINT);
  expect(ghostTime(next)).toBe(0.5);
  next.races.raceBest(next.races.otherBest.value);
  expect(ghostTime(next)).toBe(slower);
  await expect.poll(() => next.races.ghost.value.replay.verdict.value).toBe("verified");
});

test("a faster run takes over from an earlier version's best, which stays stored", async () => {
  const old = oldSprintIn(19);
  await storeAsReleased([old]);
  const page = await visit(SPRINT);
  const faster = await finishRun(page);
  expect(ghostTime(page)).toBe(faster);
  expect(page.races.bests.value.earlier).toBeUndefined();
  expect(await page.garage.store.get(old.id)).toEqual(old);
});

test("a best on the hill climb's old steps is from an earlier version, whatever its physics", async () => {
  const solution = JSON.parse(readFileSync("tests/solutions/hill-climb.json", "utf8"));
  await storeAsReleased([bestOf("hill-climb", { ...solution, revision: undefined })]);
  const page = await visit(await loadLevel("hill-climb"));
  expect(page.races.bests.value.earlier.run.result.time).toBe(solution.time);
  expect(page.races.ghost.value.replay.verdict.value).toBe("unverifiable");
});

test("a faster best in a restored backup counts", async () => {
  await storeAsReleased([bestOf("first-drive", { ...RELEASED, time: 19 })]);
  await openPage().garage.restoreBackup({ entries: [{ ...bestOf("first-drive", RELEASED), versions: [] }] });
  expect(ghostTime(await visit(await loadLevel("first-drive")))).toBe(RELEASED.time);
});
