import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { gates } from "../../src/content/levels/nodes.js";
import { atLeast, bonus, mission, rival, start } from "../../src/content/missions/mission.js";
import { loadDaily } from "../../src/content/on-demand.js";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { canBeRaced, raceOn } from "../../src/modes/garage-race.js";
import { chassisMotionOf } from "../../src/sim/frame.js";
import { createStage } from "../../src/sim/stage.js";
import { simulator } from "../scenes/drive.js";
import { openPage } from "../scenes/page.js";

let page;
beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  page = openPage();
  page.opener.openPreset(BUGGY);
});
afterEach(() => page.openWork.flush());

const sprint = (properties) =>
  mission({
    id: "sprint",
    name: "Sprint",
    rules: {},
    terrain: { landscape: "flat" },
    nodes: [start(), gates([[0, 0, 300]], 12), rival("red", [9, 0], properties), bonus("Fast", atLeast(30, "speed"))],
  }).prefab;

async function drive(prefab) {
  page.modes.playLevel(prefab);
  await page.modes.startDriving();
  return page.modes.drive.value;
}

function run(mode, seconds) {
  for (let frame = 0; frame < 20 * seconds; frame++) mode.advance(1 / 20);
}

const reachOf = ({ frame }, entrant) => chassisMotionOf(frame.entrants[entrant]).centre.z;

test("a level's rival is named and painted, drives on after a rewind, and verifies from its logged inputs", async () => {
  const mode = await drive(sprint({ name: "Rex", paint: "#123456" }));
  const { name, graph } = mode.frame.entrants[1].facts.blueprint;
  expect(name).toBe("Rex");
  expect(graph.nodes.some(({ paint }) => paint === "#123456")).toBe(true);
  run(mode, 2);
  const reach = reachOf(mode, 1);
  expect(reach).toBeGreaterThan(8);
  mode.timeline.seek(65);
  run(mode, 2);
  expect(reachOf(mode, 1)).toBeGreaterThan(reach);
  mode.command("nextSeat");
  run(mode, 0.1);
  expect(mode.seat.value).toBe(0);
  expect(simulator.verify(mode.record())).toMatchObject({ matches: true });
  await page.modes.startDriving();
  expect(reachOf(page.modes.drive.value, 1)).toBeLessThan(1);
});

test("a rival whose machine is unknown is named in the refusal", async () => {
  expect(await drive(sprint({ name: "Rex", machine: "bugy" }))).toBeUndefined();
  expect(page.toasts.at(-1).text).toMatch(/The rival "Rex": Unknown preset "bugy"/);
});

test("a race with the garage puts the player's machines in place of a mission's racers, and gives no stars", async () => {
  const stage = createStage(sprint({}));
  const { machine } = page.design.value;
  expect(canBeRaced(stage.level.course)).toBe(true);
  const plan = { player: machine, entries: [{ machine }, { machine }], skill: "easy" };
  const mode = await drive(raceOn(createStage(raceOn(stage, plan)), plan));
  const { course, problems } = mode.stage.level;
  expect(problems).toEqual([]);
  expect(course.rivals.map(({ name }) => name)).toEqual(["Buggy", "Buggy 2"]);
  expect(course.challenge).toBeUndefined();
  expect(course.triggers).toEqual([]);
  run(mode, course.countdown + 2);
  expect(reachOf(mode, 1)).toBeGreaterThan(5);
});

test("a replay of a daily course names it by its id, and opens on it", async () => {
  const daily = await loadDaily("2027-03-09");
  run(await drive(daily), 0.2);
  const replay = page.races.latest().document();
  expect(replay.level).toBe("daily-2027-03-09");
  page.modes.playLevel(sprint({}));
  await page.importer.importText(JSON.stringify(replay));
  expect(page.stage.value.prefab).toBe(daily);
});
