import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { PRESETS } from "../../src/content/presets.js";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { nameOfKey } from "../../src/input/key-names.js";
import { rotate } from "../../src/math/quat.js";
import { compose, invert } from "../../src/math/transform.js";
import { dot, normalize, sub, UNIT } from "../../src/math/vec3.js";
import { changeSetting } from "../../src/modes/build/edits.js";
import { Mirror } from "../../src/modes/build/mirror.js";
import { poseAt } from "../../src/sim/frame.js";
import { blocksOfKind } from "../../src/sim/working-blocks.js";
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
    { label: "Swing", keys: ["hingeSpin-", "hingeSpin+"] },
    { label: "Boom", keys: [{ words: "1" }, { words: "2" }] },
    { label: "Arm", keys: [{ words: "3" }, { words: "4" }] },
  ]);
  expect(["Comma", "BracketLeft", "Minus", "Numpad4"].map(nameOfKey)).toEqual([",", "[", "-", "Num 4"]);
});

test.each([
  ["excavator", ["Swing", "Boom", "Arm", "Bucket"]],
  ["tank", ["Turret", "Barrel", "Fire"]],
  ["trebuchet", ["Release"]],
  ["submarine", ["Throttle", "Surface, dive"]],
  ["sailboat", ["Sheet in", "Steer"]],
  ["helicopter", ["Lift"]],
])("the hints of the %s name jobs", async (id, jobs) => {
  await start(PRESETS.find((preset) => preset.id === id).draw);
  expect(drive().handles.value.map(({ label }) => label)).toEqual(expect.arrayContaining(jobs));
});

test("a refusal does not outlast the mode that gave it", async () => {
  open(BUGGY.draw);
  page.notices.refuse({ text: "No room", at: { x: 0, y: 0 } });
  await page.modes.startDriving();
  expect(page.notices.besidePointer).toBeUndefined();
});

test("a gamepad's pad chooses the joint that its bumpers move", async () => {
  await start(arm);
  page.gamepad.jointStep = -1;
  page.play(1 / 60);
  Object.assign(page.gamepad, { jointStep: 0, actions: { hingeSpin: 1 } });
  page.play(0.5);
  expect(turned()).toEqual([false, false, true]);
  expect(page.toasts.at(-1).text).toBe("The bumpers move the arm.");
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

function gunner(sketch) {
  sketch.put("frame.anchor.1", [0, 0, 0]);
  sketch.put("joint.turntable", [0, 0.75, 0]);
  sketch.put("tool.gun", [0, 1.5, 0]);
  for (const x of [-1, 1]) sketch.put("utility.camera", [x, 0, 0], { front: x > 0 ? "xp" : "xn" });
}

test("M makes a turret follow the camera, by input that is logged and can be wound back", async () => {
  await start(gunner);
  const barrel = () => rotate(blocksOfKind(drive().followed, "cannon")[0].pose.rotation, UNIT.z);
  drive().aim(10);
  page.press("KeyM");
  drive().orbit(200, 0);
  page.play(5);
  const { eye, target } = drive().aim(0);
  const looking = normalize({ ...sub(target, eye), y: 0 });
  expect(Math.abs(looking.x)).toBeGreaterThan(0.5);
  expect(dot(barrel(), looking)).toBeGreaterThan(0.999);

  const [before, { tick, timeline }] = [barrel(), drive()];
  expect(drive().record().log.entrants[0].actions.at(-1)[1].aimX).toBeCloseTo(looking.x, 2);
  timeline.seek(30, Infinity);
  timeline.seek(tick, Infinity);
  timeline.writeFrame(drive().frame);
  expect(rotate(blocksOfKind(drive().frame.entrants[0], "cannon")[0].pose.rotation, UNIT.z)).toEqual(before);

  page.press("KeyM");
  drive().orbit(200, 0);
  page.play(1);
  expect(dot(barrel(), looking)).toBeGreaterThan(0.999);
});

test("the camera key goes through each camera block after the seat", async () => {
  await start(gunner);
  const views = [1, 2, 3, 4].map(() => {
    page.press("KeyC");
    const { eye, target } = drive().aim(0);
    const name = drive().cameraName.value;
    return name === "Block" ? Math.round(target.x - eye.x) : name;
  });
  expect(views).toEqual(["Seat", -1, 1, "Free"]);
});
