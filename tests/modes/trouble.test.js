import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { loadPreset } from "../../src/content/on-demand.js";
import { createNode } from "../../src/level/prefab.js";
import { readFlight } from "../../src/modes/drive/flight-readings.js";
import { chassisMotionOf } from "../../src/sim/frame.js";
import { openPage } from "../scenes/page.js";

let page;
beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  page = openPage();
});
afterEach(() => page.openWork.flush());

const drive = () => page.modes.drive.value;
const solid = (position, size) => grounded("solid", position, { ...box(size, "#888888"), ...FIXED });
const trouble = () => drive().trouble.found.value;
const readings = () => readFlight(drive().followed, drive().controls.value, drive().stage.terrain);

async function start(machine, nodes = [], landscape = "flat") {
  const spawn = createNode("spawn", { Grounded: {}, Spawn: {} });
  page.modes.playLevel({ name: "Test", root: createNode("root", { Terrain: { landscape } }, [spawn, ...nodes]) });
  page.opener.openPreset(typeof machine === "string" ? await loadPreset(machine) : { name: "Own", draw: machine });
  await page.modes.startDriving();
}

function hold(code, seconds) {
  page.keyDown(code);
  page.play(seconds);
  page.keyUp(code);
}

describe("help is offered", () => {
  test("to no machine that drives, or stands", async () => {
    await start("buggy");
    page.play(4);
    expect(trouble()).toBeUndefined();
    hold("KeyW", 4);
    expect(trouble()).toBeUndefined();
  });

  test("to one that strains against a wall, until it is wound back", async () => {
    await start("buggy", [solid([0, 5, 4.5], [40, 10, 2])]);
    hold("KeyW", 5);
    expect(trouble()).toEqual({ words: "Stuck", isCrash: false, cures: ["rewind", "upright"] });
    hold("KeyB", 0.5);
    expect(trouble()).toBeDefined();
    page.play(0.2);
    expect(trouble()).toBeUndefined();
  });

  test("to one that has toppled", async () => {
    page.preferences.change({ damage: false });
    await start((sketch) => {
      for (let y = 0; y < 7; y++) sketch.put("frame.cube.1", [0, y, 0]);
      sketch.put("frame.ballast.1", [1, 6, 0]);
    });
    page.play(7);
    expect(trouble().words).toBe("Overturned");
    expect(drive().commandForPad("upright")).toBe("upright");
    page.press("KeyR");
    page.play(0.2);
    expect(trouble()).toBeUndefined();
  });

  test("to one that has lost a wheel, and the gamepad's button then repairs it", async () => {
    await start("buggy", [solid([2.2, 1, 100], [1.6, 2, 1])]);
    page.keyDown("KeyW");
    for (let i = 0; i < 100 && drive().followed.detached === 0; i++) page.play(0.1);
    page.keyUp("KeyW");
    expect(trouble()).toEqual({ words: "Lost a wheel", isCrash: true, cures: ["repair", "rewind"] });
    drive().command(drive().commandForPad("upright"));
    page.play(0.1);
    expect(drive().followed.detached).toBe(0);
    expect(trouble()).toBeUndefined();
  });
});

describe("the instruments", () => {
  test("are left out of a car", async () => {
    await start("buggy");
    expect(readings()).toBeUndefined();
  });

  test("give a helicopter's height and climb, its nose going down and its roll to the right", async () => {
    await start("helicopter");
    page.play(0.5);
    expect(readings()).toMatchObject({ measures: "height", metres: expect.closeTo(0, 0) });
    const ground = chassisMotionOf(drive().followed).centre.y;
    hold("KeyX", 4);
    expect(readings().metres).toBeCloseTo(chassisMotionOf(drive().followed).centre.y - ground, 0);
    expect(readings().climb).toBeGreaterThan(1);
    hold("KeyI", 1);
    expect(readings().pitch).toBeLessThan(-0.1);
    hold("KeyL", 1);
    expect(readings().roll).toBeGreaterThan(0.1);
  });

  test("give a submarine's depth", async () => {
    await start("submarine", [], "island");
    hold("KeyZ", 6);
    const { y } = chassisMotionOf(drive().followed).centre;
    expect(y).toBeLessThan(-1);
    expect(readings()).toMatchObject({ measures: "depth", metres: -y });
  });
});
