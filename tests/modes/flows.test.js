import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { STRUCTURE } from "../../src/content/blocks/structure.js";
import { grounded } from "../../src/content/levels/nodes.js";
import { ISLAND } from "../../src/content/levels/sandboxes.js";
import { loadLevel, loadPreset, loadPresets } from "../../src/content/on-demand.js";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { graphOf } from "../../src/content/presets/preset.js";
import { writeFragment } from "../../src/files/link.js";
import { createNode } from "../../src/level/prefab.js";
import { distance, length } from "../../src/math/vec3.js";
import { follow } from "../../src/modes/follow.js";
import { chassisMotionOf, machinePoseOf } from "../../src/sim/frame.js";
import { blueprint, walled } from "../scenes/drive.js";
import { openPage } from "../scenes/page.js";

const SOLUTION = readFileSync("tests/solutions/first-drive.json", "utf8");

let page;
beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  page = openPage();
  page.opener.openPreset(BUGGY);
});
afterEach(() => page.openWork.flush());

const modeName = () => page.modes.current.value.name;
const lastToast = (tab = page) => tab.toasts.at(-1)?.text;
const fileOf = (name, json) => new File([JSON.stringify(json)], name);

async function garageOf(tab) {
  await tab.garage.refresh();
  return tab.garage.listing.value.entries;
}

async function namesInGarage(tab = page) {
  return (await garageOf(tab)).map(({ name }) => name).sort();
}

describe("opening", () => {
  test("a pasted link is stored at once, and the page's own address is not", async () => {
    const link = writeFragment({ ...page.design.value.document(), name: "Sent" });
    await page.importer.importAddress(link);
    expect(page.design.value.name).toBe("Sent");
    expect(await namesInGarage()).toEqual([]);
    await page.importer.importText(link);
    expect(await namesInGarage()).toEqual(["Sent"]);
  });

  test("a damaged file is named, and the file beside it still opens", async () => {
    await page.importer.importFiles([new File(["{"], "bad.json"), fileOf("Cart.json", page.design.value.graph)]);
    expect(lastToast()).toMatch(/^bad\.json: /);
    expect(page.design.value.name).toBe("Cart");
  });

  test("a machine that lacks its pack opens when the pack follows", async () => {
    const cube = { ...STRUCTURE.find(({ id }) => id === "frame.cube.1"), id: "own.cube" };
    const nodes = [{ id: "a", typeId: cube.id, transform: { position: { x: 0, y: 0, z: 0 } } }];
    await page.importer.importFiles([fileOf("Odd.json", { nodes, connections: [] })]);
    expect(lastToast()).toContain("Drop the pack on the page");
    expect(page.design.value.name).toBe("Buggy");
    await page.importer.importFiles([fileOf("pack.json", { blocks: [cube] })]);
    expect(page.design.value.name).toBe("Odd");
  });

  test("a boat starts on the lake, and the next machine back in the yard", async () => {
    page.modes.playLevel(ISLAND);
    const { home } = page.stage.value;
    page.opener.openPreset(await loadPreset("boat"));
    expect(page.stage.value.level.spawn).not.toEqual(home);
    page.opener.openNew();
    expect(page.stage.value.level.spawn).toEqual(home);
  });
});

describe("saving", () => {
  test("a preset is stored only once it is changed, and the next visit resumes it", async () => {
    expect(await namesInGarage()).toEqual([]);
    page.design.value.rename("Mine");
    expect(page.openWork.saveStateOf("machine")).toBe("saving");
    await page.openWork.flush();
    expect(page.openWork.saveStateOf("machine")).toBe("saved");

    const next = openPage();
    expect(await next.opener.resume()).toBe(true);
    expect(JSON.stringify(next.design.value.document())).toBe(JSON.stringify(page.design.value.document()));
  });

  test("opening another machine keeps a change that was not yet saved", async () => {
    page.design.value.rename("First");
    page.opener.openNew();
    page.design.value.rename("Second");
    expect(await namesInGarage()).toEqual(["First", "Second"]);
  });

  test("two tabs that change one machine both keep their work", async () => {
    page.design.value.rename("Shared");
    await page.openWork.flush();
    const other = openPage();
    await other.opener.resume();
    page.design.value.rename("Left");
    await page.openWork.flush();
    other.design.value.rename("Right");
    await other.openWork.flush();
    expect(lastToast(other)).toContain("Another tab changed");
    expect(await namesInGarage(other)).toEqual(["Left", "Right (copy)"]);
  });

  test("with no storage, the player is told and offered the file", async () => {
    vi.stubGlobal("indexedDB", undefined);
    page.design.value.rename("Precious");
    await page.openWork.flush();
    expect(page.openWork.saveStateOf("machine")).toBe("failed");
    page.toasts.at(-1).action.run();
    expect(JSON.parse(page.downloads[0].text).name).toBe("Precious");
  });

  test("a backup brings the garage and the preferences to another browser", async () => {
    page.design.value.rename("Kept");
    page.preferences.change({ volume: 0.25 });
    const backup = await page.garage.writeBackup();
    vi.stubGlobal("indexedDB", new IDBFactory());
    const other = openPage();
    await other.importer.importText(backup);
    expect(await namesInGarage(other)).toEqual(["Kept"]);
    expect(other.preferences.current.volume).toBe(0.25);
  });

  test("a built-in level is edited as a copy, which opens from the garage in the editor", async () => {
    await page.opener.editLevelInPlay();
    expect(page.modes.work.value.name).toBe("My plain");
    page.modes.work.value.rename("Runway");
    const [entry] = await garageOf(page);
    page.modes.playLevel(ISLAND);
    await page.opener.openEntry(entry.id);
    expect(modeName()).toBe("level");
    expect(page.modes.work.value.name).toBe("Runway");
  });
});

describe("switching mode", () => {
  test("Enter drives and goes back, and the machine is as it was built", async () => {
    const built = JSON.stringify(page.design.value.document());
    page.press("Enter");
    await expect.poll(modeName).toBe("drive");
    page.keyDown("KeyW");
    page.play(1);
    page.press("Enter");
    expect(modeName()).toBe("build");
    expect(JSON.stringify(page.design.value.document())).toBe(built);
  });

  test("an empty pad is not driven", async () => {
    page.opener.openNew();
    await page.modes.startDriving();
    expect(modeName()).toBe("build");
    expect(lastToast()).toContain("Place a block first");
  });

  test("a restart begins at tick 0 with the same camera", async () => {
    await page.modes.startDriving();
    page.press("KeyC");
    page.play(0.5);
    page.press("KeyT");
    await expect.poll(() => page.modes.drive.value.tick).toBe(0);
    expect(page.modes.drive.value.cameraName.value).toBe("Seat");
  });

  test("a play-test goes back to the editor, and opening a machine closes it", async () => {
    await page.opener.editLevelInPlay();
    await page.modes.startDriving();
    page.press("Enter");
    expect(modeName()).toBe("level");
    page.opener.openNew();
    expect(modeName()).toBe("build");
    expect(page.modes.editor.value).toBeUndefined();
  });

  test("another level sets time running again, and a challenge refuses slow motion", async () => {
    page.sandbox.setTimeScale(0.5);
    page.modes.playLevel(await loadLevel("first-drive"));
    expect(page.time.scale.value).toBe(1);
    expect(() => page.sandbox.setTimeScale(0.5)).toThrow("as it was made");
  });
});

test("a machine that is deleted while open is not called saved, and an empty garage is not exported", async () => {
  page.design.value.rename("Mine");
  const [entry] = await garageOf(page);
  await page.garage.setDeleted(entry, true);
  expect(page.openWork.saveStateOf("machine")).toBe("deleted");
  await expect(page.garage.writeBackup()).rejects.toThrow("The garage is empty.");
  await page.garage.setDeleted(entry, false);
  expect(page.openWork.saveStateOf("machine")).toBe("saved");
});

describe("racing", () => {
  /** Holds the throttle to the finish, after waiting at the start. */
  async function finishRun(wait) {
    await page.modes.startDriving();
    page.play(wait);
    page.keyDown("KeyW");
    for (let second = 0; second < 30 && !page.modes.drive.value.isOver; second++) page.play(1);
    page.keyUp("KeyW");
    const outcome = page.modes.drive.value.outcome.value;
    expect(outcome).toMatchObject({ won: true });
    return outcome.seconds;
  }

  test("a friend's replay brings its level and a ghost, which is then verified", async () => {
    await page.importer.importText(SOLUTION);
    expect(page.stage.value.prefab).toBe(await loadLevel("first-drive"));
    const { replay, isBest } = page.races.ghost.value;
    expect(isBest).toBe(false);
    await expect.poll(() => replay.verdict.value).toBe("verified");
    expect(replay.document().level).toBe("first-drive");
  });

  test("a ghost's wheels turn, and it loses the blocks that its run lost", async () => {
    page.modes.playLevel(walled(130).prefab);
    await page.modes.startDriving();
    page.keyDown("KeyW");
    page.play(9);
    page.keyUp("KeyW");
    const crashed = structuredClone(page.modes.drive.value.followed);
    expect(crashed.detached).toBeGreaterThan(0);
    await page.importer.importText(JSON.stringify(page.races.latest().document()));
    await expect.poll(() => page.races.ghost.value.replay.verdict.value).toBe("verified");

    await page.modes.startDriving();
    page.play(1);
    const wheel = crashed.facts.plan.behaviors.findIndex(({ kind }) => kind === "wheel");
    const turnOfWheel = () => page.shown.ghosts[0].readings[wheel].turn;
    const [whole, turned] = [page.shown.ghosts[0].map, turnOfWheel()];
    page.play(0.1);
    expect(Math.abs(turnOfWheel() - turned)).toBeGreaterThan(0.5);
    // Stills are two frames apart, so a wheel that was not blended would stand still in every other frame.
    for (let frame = 0; frame < 4; frame++) {
      const before = turnOfWheel();
      page.play(1 / 60);
      expect(Math.abs(turnOfWheel() - before)).toBeGreaterThan(0.03);
    }
    page.play(8);
    expect(page.shown.ghosts[0].map.bodies.length).toBeGreaterThan(whole.bodies.length);
    expect(distance(machinePoseOf(page.shown.ghosts[0]).position, machinePoseOf(crashed).position)).toBeLessThan(0.01);
  });

  test("a replay from other physics moves every machine along its track", async () => {
    await page.modes.startDriving();
    page.modes.drive.value.setDown(blueprint(graphOf(BUGGY)));
    page.play(1);
    page.press("KeyY");
    page.keyDown("KeyW");
    page.play(3);
    const { centre } = chassisMotionOf(page.modes.drive.value.followed);
    await page.importer.importText(JSON.stringify({ ...page.races.latest().document(), physics: 1 }));
    await page.modes.watch(page.races.ghost.value.replay);
    page.play(5);
    const watching = page.modes.watching.value;
    expect(watching.replay.verdict.value).toBe("unverifiable");
    expect(watching.seat.value).toBe(1);
    expect(distance(chassisMotionOf(watching.followed).centre, centre)).toBeLessThan(0.5);
  });

  test("only a faster finish replaces the best, whose ghost is there on the next visit", async () => {
    const level = {
      root: createNode("root", { Terrain: { landscape: "flat" }, Challenge: {} }, [
        grounded("goal", [0, 0, 30], { Goal: {} }),
      ]),
    };
    const bestTime = () => page.races.bests.value.current?.run.result.time;
    page.modes.playLevel(level);

    const first = await finishRun(1);
    await expect.poll(bestTime, { timeout: 60_000 }).toBe(first);
    await finishRun(2);
    expect(page.races.newBest.value).toBe(false);
    const fastest = await finishRun(0);
    await expect.poll(bestTime, { timeout: 60_000 }).toBe(fastest);

    const next = openPage();
    next.modes.playLevel(level);
    await expect.poll(() => next.races.ghost.value?.replay.run.result.time, { timeout: 60_000 }).toBe(fastest);
  });

  test("the last run can be watched to its end, whatever has been done to the machine since", async () => {
    await page.modes.startDriving();
    page.keyDown("KeyW");
    page.play(2);
    const hash = page.modes.drive.value.timeline.hash();
    page.modes.startBuilding();
    const design = page.design.value;
    design.edit("Delete", () => design.graph.removeNode(design.graph.listNodes()[0].id));

    await page.modes.watch(page.races.latest());
    page.play(3);
    expect(page.modes.watching.value.playing.value).toBe(false);
    expect(page.modes.watching.value.timeline.hash()).toBe(hash);
  });
});

describe("company in the sandbox", () => {
  const drive = () => page.modes.drive.value;
  const names = () => drive().seats.machines.value.flatMap((machine) => machine?.name ?? []);
  const speedOf = (entrant) => length(chassisMotionOf(drive().frame.entrants[entrant]).velocity);
  async function setDown(id) {
    const preset = await loadPreset(id);
    drive().setDown({ ...blueprint(graphOf(preset)), name: preset.name });
    page.play(1);
  }
  beforeEach(() => page.modes.startDriving());

  test("the keys work only the machine whose seat the player is in", async () => {
    await setDown("truck");
    page.press("KeyY");
    page.keyDown("KeyW");
    page.play(2);
    expect(speedOf(1)).toBeGreaterThan(3);
    expect(speedOf(0)).toBeLessThan(0.05);
  });

  test("a ninth machine is refused, and says why", async () => {
    for (let more = 0; more < 7; more++) await setDown("buggy");
    await expect(setDown("buggy")).rejects.toThrow("holds 8 machines");
    expect(names()).toHaveLength(8);
  });

  test("a restart keeps the machines, and another level does not", async () => {
    await setDown("tank");
    await page.modes.startDriving();
    expect(names()).toEqual(["Buggy", "Tank"]);
    page.modes.playLevel(ISLAND);
    await page.modes.startDriving();
    expect(names()).toEqual(["Buggy"]);
  });

  test("a restart keeps the player in the same machine", async () => {
    await setDown("truck");
    await setDown("tank");
    drive().takeAway(1);
    drive().takeSeat(2);
    page.play(0.1);
    page.press("KeyT");
    await expect.poll(() => drive().tick).toBe(0);
    page.play(0.1);
    expect(drive().followed.facts.blueprint.name).toBe("Tank");
  });

  test("a ghost has every machine of its run, from when each was set down", async () => {
    page.play(1);
    await setDown("tank");
    await page.importer.importText(JSON.stringify(page.races.latest().document()));
    await expect.poll(() => page.races.ghost.value.replay.verdict.value).toBe("verified");
    await page.modes.startDriving();
    const ghosts = () =>
      page.shown.ghosts.flatMap((ghost) => (ghost?.readings.length ? ghost.facts.blueprint.name : []));
    page.play(0.5);
    expect(ghosts()).toEqual(["Buggy"]);
    page.play(1);
    expect(ghosts()).toEqual(["Buggy", "Tank"]);
  });

  test("a replay can be watched from any of its machines", async () => {
    await setDown("tank");
    await page.modes.watch(page.races.latest());
    page.play(0.5);
    page.press("KeyY");
    page.play(0.1);
    expect(page.modes.watching.value.followed.facts.blueprint.name).toBe("Tank");
  });

  test("taking away the machine in use moves the player out, and rewinding brings both back", async () => {
    await setDown("tank");
    page.press("KeyY");
    page.play(2);
    drive().takeAway(1);
    page.play(0.5);
    expect(names()).toEqual(["Buggy"]);
    expect(drive().seat.value).toBe(0);
    page.keyDown("KeyB");
    page.play(1);
    expect(names()).toEqual(["Buggy", "Tank"]);
    expect(drive().seat.value).toBe(1);
  });
});

test("a panel is drawn once for any number of changes to what it read, and for no others", () => {
  const drawn = [];
  const update = follow(() => drawn.push(page.modes.work.value.name));
  update();
  page.preferences.change({ muted: true });
  update();
  page.design.value.rename("One");
  page.design.value.rename("Two");
  update();
  page.design.value.history.undo();
  update();
  expect(drawn).toEqual(["Buggy", "Two", "One"]);
});

describe("a boat on dry land", () => {
  const offers = () => page.toasts.filter(({ action }) => action?.label === "Start on water");
  const isAfloat = () => {
    const { terrain, level } = page.stage.value;
    return terrain.heightAt(level.spawn.x, level.spawn.z) < terrain.waterLevel;
  };

  test("is offered the island's lake from a level that has none", async () => {
    page.opener.openPreset(await loadPreset("boat"));
    expect(isAfloat()).toBe(false);
    offers()[0].action.run();
    expect(page.stage.value.prefab).toBe(ISLAND);
    expect(isAfloat()).toBe(true);
    await page.modes.startDriving();
    expect(offers()).toHaveLength(1);
  });

  test("is offered water when it comes from a file, and when it is driven, but not on a restart", async () => {
    page.modes.playLevel(ISLAND);
    await page.opener.open({
      kind: "machine",
      machine: { ...page.design.value.machine, graph: graphOf(await loadPreset("boat")) },
      notes: [],
    });
    expect(offers()).toHaveLength(1);
    await page.modes.startDriving();
    await page.modes.startDriving();
    expect(offers()).toHaveLength(2);
    offers()[1].action.run();
    expect(isAfloat()).toBe(true);
  });

  test("is told from an airship, which may have a hull too", async () => {
    const offered = (await loadPresets()).filter((preset) => {
      page.toasts.length = 0;
      page.opener.openPreset(preset);
      return offers().length > 0;
    });
    expect(offered.map(({ id }) => id).sort()).toEqual(["boat", "sailboat", "submarine"]);
  });

  test("gets no offer in a challenge, and nor does a car anywhere", async () => {
    await page.modes.startDriving();
    page.modes.playLevel(await loadLevel("first-drive"));
    page.opener.openPreset(await loadPreset("boat"));
    expect(offers()).toEqual([]);
  });
});
