import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { nameOfKey } from "../../src/input/key-names.js";
import { compose, invert } from "../../src/math/transform.js";
import { changeSetting } from "../../src/modes/build/edits.js";
import { Mirror } from "../../src/modes/build/mirror.js";
import { poseAt } from "../../src/sim/frame.js";
import { CUBE } from "../scenes/blocks.js";
import { openPage } from "../scenes/page.js";

let page;
beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  page = openPage();
});
afterEach(() => page.openWork.flush());

const open = (draw) => page.opener.openPreset({ id: "own", name: "Own", draw });
const drive = () => page.modes.drive.value;

async function start(draw) {
  open(draw);
  await page.modes.startDriving();
  page.play(0.2);
}

function arm(sketch) {
  sketch.put("frame.anchor.1", [0, 0, 0]);
  sketch.put("joint.turntable", [0, 0.75, 0]);
  [CUBE, "joint.hinge.small", CUBE, "joint.hinge.small", CUBE].forEach((typeId, i) =>
    sketch.put(typeId, [0, 1.5 + i, 0]),
  );
}

/** For each joint, whether it has turned from how it was built. */
function turned() {
  const { facts, map, motions } = drive().followed;
  return facts.plan.joints.map(({ mounts }) => {
    const [a, b] = mounts.map((mount) => poseAt(motions, map.owners[mount]));
    return 2 * Math.acos(Math.min(Math.abs(compose(invert(a), b).rotation.w), 1)) > 0.15;
  });
}

test.each([
  ["KeyE", [true, false, false]],
  ["Digit2", [false, true, false]],
  ["Digit3", [false, false, true]],
])("%s moves one joint of an arm", async (code, expected) => {
  await start(arm);
  page.keyDown(code);
  page.play(0.5);
  expect(turned()).toEqual(expected);
});

test("hints tell an arm's joints apart", async () => {
  await start(arm);
  expect(drive().hints().slice(0, 3)).toEqual([
    { label: "Turntable", keys: ["hingeSpin-", "hingeSpin+"] },
    { label: "First powered hinge", keys: [{ words: "1" }, { words: "2" }] },
    { label: "Second powered hinge", keys: [{ words: "3" }, { words: "4" }] },
  ]);
  expect(["Comma", "BracketLeft", "Minus", "Numpad4"].map(nameOfKey)).toEqual([",", "[", "-", "Num 4"]);
});

test("a gamepad's pad chooses the joint that its bumpers move", async () => {
  await start(arm);
  page.gamepad.jointStep = -1;
  page.play(1 / 60);
  Object.assign(page.gamepad, { jointStep: 0, actions: { hingeSpin: 1 } });
  page.play(0.5);
  expect(turned()).toEqual([false, false, true]);
  expect(page.toasts.at(-1).text).toBe("The bumpers move the second powered hinge.");
});

test("the assist is switched by its key and by its button", async () => {
  await start(BUGGY.draw);
  expect(drive().assist.isOn).toBe(true);
  page.press("KeyU");
  page.play(0.2);
  expect(drive().assist.isOn).toBe(false);
  drive().switchAssist();
  page.play(0.2);
  expect(drive().assist.isOn).toBe(true);
});

test("the button switches an assist that has a key of its own, and a machine with no seat has none", async () => {
  await start((sketch) => sketch.put("control.seat", [0, 0, 0], { controls: { assist: { keys: ["KeyM"] } } }));
  drive().switchAssist();
  page.play(0.2);
  expect(drive().assist.isOn).toBe(false);
  await start(arm);
  expect(drive().assist).toBeUndefined();
});

test("choosing the seat that drives unticks the others in one edit, even in the mirror", () => {
  open((sketch) => {
    sketch.put("control.seat", [0, 0, 0], { settings: { driver: true } });
    sketch.pair("control.seat", [1, 0, 0]);
  });
  const design = page.design.value;
  const ids = design.graph.listNodes().map(({ id }) => id);
  const drivers = () => ids.filter((id) => design.graph.getNode(id).settings?.driver);
  changeSetting({ design, mirror: Mirror.through(design) }, "Drives", [ids[1]], "driver", true);
  expect(drivers()).toEqual([ids[1]]);
  design.history.undo();
  expect(drivers()).toEqual([ids[0]]);
});
