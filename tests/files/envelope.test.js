import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { restore } from "../../src/files/restore.js";
import { exampleCatalog } from "../../src/index.js";
import { findLiveControls } from "../../src/machine/controls.js";
import { json, save, snapyard } from "../scenes/command.js";
import { drive, own, start } from "../scenes/drive.js";

// A fixed post with a paddle on a motor, and a thruster on the paddle.
const sample = () => JSON.parse(readFileSync("tests/files/samples/envelope-v1.json", "utf8"));
const keys = {
  positive: { device: "keyboard", code: "KeyO" },
  negative: { device: "keyboard", code: "KeyP" },
  scale: -4,
  enabled: true,
};
const profiles = (binding) => ({
  defaultProfileId: "mine",
  profiles: [
    { id: "other", kind: "keyboard", bindings: [] },
    { id: "mine", kind: "keyboard", bindings: [{ ...keys, ...binding }] },
  ],
});
const version2 = { ...sample(), schemaVersion: 2, controls: profiles({ target: { kind: "joint", id: "joint:post" } }) };
const version3 = {
  ...sample(),
  schemaVersion: 3,
  controls: {
    bindings: profiles({ kind: "buttonPair", targetId: "joint:joint:post" }),
    controller: { script: "throw new Error('ran')" },
  },
};
version3.controls.bindings.profiles.push({
  id: "pad",
  kind: "gamepad",
  bindings: [
    { kind: "axis", targetId: "joint:joint:post", source: { device: "gamepadAxis", axis: 2 }, scale: 3, invert: true },
  ],
});

const open = (envelope) => restore(JSON.stringify(envelope), { catalog: exampleCatalog });
function spinOn(envelope, actions) {
  const { graph, catalog } = open(envelope).machine;
  const sim = start(graph, undefined, catalog);
  drive(sim, 1, actions);
  return own(sim).machine.bodies[1].motion.spin.y;
}

test("every version drives by its own action, and by its own keys", () => {
  for (const envelope of [sample(), version2, version3]) expect(spinOn(envelope, { motorSpin: 1 })).toBeCloseTo(2, 1);
  expect(spinOn(sample(), { "key:KeyQ": 1 })).toBeCloseTo(-2, 1);
  for (const envelope of [version2, version3]) expect(spinOn(envelope, { "key:KeyP": 1 })).toBeCloseTo(4, 1);
  expect(spinOn(version3, { "pad:axis2": 1 })).toBeCloseTo(-3, 1);
  const { graph, catalog } = open(version2).machine;
  expect([...findLiveControls(own(start(graph, undefined, catalog)).machine.plan).keys.keys()].sort()).toEqual([
    "KeyO KeyP",
    "Space",
  ]);
});

test("a controller script is left out, and the player is told", () => {
  expect(open(version3).notes).toEqual([expect.stringContaining("script was left out")]);
  expect(json("check", save(version3))).toMatchObject({
    blocks: 2,
    bodies: 2,
    joints: 1,
    mass: 6,
    diagnostics: [{ code: "left-out" }],
  });
});

test("a newer or a broken envelope is refused by name", () => {
  expect(snapyard("check", save({ ...sample(), schemaVersion: 4 }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("version 4"),
  });
  const broken = sample();
  broken.plan.joints[0].bodyBId = "body:9";
  expect(() => open(broken)).toThrow(/joint "joint:post" leads to body "body:9"/);
});

const SHARED = "../shared/snap-machines";
test.skipIf(!existsSync(SHARED)).each([
  ["4-wheel-car", 5, 5, 4, 13, "motorSpin"],
  ["hinge-thruster-machine", 4, 2, 1, 4, "throttle"],
  ["rover", 24, 9, 8, 28, "motorSpin"],
])("snap-machines' own %s checks and drives", (name, blocks, bodies, joints, mass, action) => {
  const path = `${SHARED}/${name}.envelope.json`;
  expect(json("check", path)).toEqual({ blocks, bodies, joints, mass, diagnostics: [] });
  const { samples } = json("run", path, "--seconds", "4", "--input", `${action}=1`);
  expect(Math.hypot(...samples.at(-1).position.map((at, i) => at - samples[0].position[i]))).toBeGreaterThan(5);
});
