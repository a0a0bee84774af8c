import { crc32, deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { SUPPLIES } from "../../src/content/supplies.js";
import { readHeightmap } from "../../src/files/heightmap-png.js";
import { writeFragment } from "../../src/files/link.js";
import { machineDocument } from "../../src/files/machine-file.js";
import { looksOpenable } from "../../src/files/recognise.js";
import { restore } from "../../src/files/restore.js";
import { compileMachinePlan } from "../../src/machine/compile.js";
import { fromAxisAngle } from "../../src/math/quat.js";
import { IDENTITY } from "../../src/math/transform.js";
import { length, UNIT, vec3 } from "../../src/math/vec3.js";
import { drive, own, stageOf, start } from "../scenes/drive.js";

const open = (json, pack) => restore(JSON.stringify(json), { ...SUPPLIES, pack });
const reopen = (machine) => restore(writeFragment(machineDocument(machine)), SUPPLIES).machine;
const cube = { kind: "box", halfExtents: vec3(0.5, 0.5, 0.5), mass: 2 };

/** The chassis's motion after half a second with no gravity. */
function motionOf({ graph, catalog }, actions) {
  const sim = start(graph, stageOf(), catalog);
  sim.step([{ actions: {}, orders: [{ type: "gravity", value: 0 }] }]);
  const { chassis } = own(sim);
  chassis.place({ ...chassis.motion, position: vec3(0, 50, 0) });
  drive(sim, 0.5, actions);
  return chassis.motion;
}

// A block on its side, whose +Y is the machine's −X. 4 N on 2 kg give 1 m/s in half a second.
const ON_ITS_SIDE = fromAxisAngle(UNIT.z, Math.PI / 2);
const thruster = { kind: "thruster", props: { force: 4, localDirection: UNIT.y }, input: { action: "lift" } };
const jet = { id: "jet", name: "Jet", colliders: [cube], anchors: [], behaviors: [thruster] };
const jetGraph = { nodes: [{ id: "a", typeId: "jet", transform: { rotation: ON_ITS_SIDE } }] };

test("an envelope's thruster pushes along its body's axes, from its body's origin", () => {
  const part = { blockId: "a", partId: "main" };
  const localTransform = { position: vec3(2, 0, 1), rotation: ON_ITS_SIDE };
  const plan = {
    bodies: [{ id: "body", kind: "dynamic", origin: IDENTITY, colliders: [{ ...part, ...cube, localTransform }] }],
    mounts: [{ ...part, blockTypeId: "jet", bodyId: "body", localTransform }],
    joints: [],
    behaviors: [{ ...part, ...thruster, id: "push", props: { ...thruster.props, localPoint: vec3(2, -0.5, 1) } }],
  };
  const { machine } = open({ schemaVersion: 1, plan });
  for (const each of [machine, reopen(machine)]) {
    const { velocity, spin } = motionOf(each, { lift: 1 });
    expect(velocity.y).toBeCloseTo(1, 0);
    expect(velocity.x).toBeCloseTo(0, 3);
    expect(length(spin)).toBeCloseTo(0, 3);
  }
});

test("a snap-machines pack's thruster does so too, and still does once it is saved", () => {
  const { pack } = open({ schemaVersion: 1, catalogVersion: "1", blocks: [jet] });
  const { machine } = open(jetGraph, pack);
  for (const each of [machine, reopen(machine)]) expect(motionOf(each, { lift: 1 }).velocity.y).toBeCloseTo(1, 0);
});

test.each([
  ["a list", [jet]],
  ["a pack", { blocks: [jet] }],
  ["a pack with a version", { schemaVersion: 1, blocks: [jet] }],
  ["a borrowed header", { schemaVersion: 1, catalogVersion: "1", blocks: [{ ...jet, strength: 500 }] }],
])("a thruster written for Snapyard turns with its block: %s", (_, file) => {
  const { machine } = open(jetGraph, open(file).pack);
  for (const each of [machine, reopen(machine)]) expect(motionOf(each, { lift: 1 }).velocity.x).toBeCloseTo(-1, 0);
});

const turntable = {
  id: "turntable",
  name: "Turntable",
  parts: [{ id: "base", rigidBodyKind: "fixed" }, { id: "top" }],
  colliders: [cube, { ...cube, partId: "top", transform: { position: vec3(0, 1.5, 0) } }],
  anchors: [],
  joint: {
    kind: "revolute",
    partA: "base",
    partB: "top",
    pivot: vec3(),
    motor: { mode: "velocity", damping: 50, input: { action: "motorSpin", scale: 2 } },
  },
};
const tuned = (motor, typeId = "turntable") => ({
  nodes: [{ id: "a", typeId, transform: {}, metadata: { builder: { motor } } }],
});

function spinOf({ graph, catalog }, actions) {
  const sim = start(graph, stageOf(), catalog);
  drive(sim, 1, actions);
  return own(sim).machine.bodies[1].motion.spin.y;
}

test.each([
  [{ targetVelocity: 3 }, {}, 3],
  [{ input: { scale: 5 } }, { motorSpin: 1 }, 5],
  [{ input: { action: "armYaw", invert: true } }, { armYaw: 1 }, -2],
])("a graph's motor values %j replace its block's", (motor, actions, spin) => {
  const { machine } = open(tuned(motor), [turntable]);
  for (const each of [machine, reopen(machine)]) expect(spinOf(each, actions)).toBeCloseTo(spin, 1);
});

test("in a saved machine, metadata goes on meaning nothing", () => {
  const saved = {
    format: "snapyard",
    version: 1,
    kind: "machine",
    graph: tuned({ targetVelocity: 3 }),
    blocks: [turntable],
  };
  expect(spinOf(open(saved).machine, {})).toBeCloseTo(0, 3);
});

test("motor values that cannot be used are named", () => {
  expect(open(tuned({ damping: "high" }), [turntable]).notes).toEqual([
    expect.stringMatching(/"a".*damping must be number/),
  ]);
  const { graph, catalog } = open(tuned({ damping: 1 }, "frame.cube.1")).machine;
  expect(compileMachinePlan(graph, catalog).diagnostics).toMatchObject([{ code: "no-motor", blockIds: ["a"] }]);
});

const NAME = 'A ``` "cube" #sy1.';
const FILE = {
  format: "snapyard",
  version: 1,
  kind: "machine",
  name: NAME,
  graph: { nodes: [{ id: "a", typeId: "frame.cube.1", transform: {} }] },
};
test.each([
  "```json\nTEXT\n```",
  "```\r\nTEXT\r\n```\r\n",
  "[Sam] Try this:\n\n````JSON title=cube\nTEXT\n````\nIt {mostly} works.",
  "```sh\nsnapyard check cube.json\n```\n\n~~~json\nTEXT\n~~~",
  "```TEXT``` there",
  "```json\nTEXT",
  "TEXT",
])("a machine opens from %j", (message) => {
  const text = message.replace("TEXT", JSON.stringify(FILE, null, 1));
  expect(looksOpenable(text)).toBe(true);
  expect(restore(text, SUPPLIES).machine.name).toBe(NAME);
});

test("a fault in a fence is reported at its line of the message, and other code is not for the game", () => {
  expect(() => restore('Here:\n```json\n{"nodes": NaN}\n```', SUPPLIES)).toThrow(/line 3, column 11/);
  expect(looksOpenable("```js\nif (a) { b(); }\n```")).toBe(false);
});

/** An interlaced PNG whose palette is greys, 10 apart. */
function interlacedPng(width, height, depth, indexAt) {
  const ORDER = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];
  const lines = [];
  for (const pass of "1234567") {
    let above = [];
    for (let y = 0; y < height; y++) {
      let bits = "";
      for (let x = 0; x < width; x++)
        if (ORDER[y % 8][x % 8] === pass) bits += indexAt(x, y).toString(2).padStart(depth, "0");
      if (bits === "") continue;
      const row = bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
      // Filter 2 stores each byte's difference from the one above it.
      lines.push(2, ...row.map((byte, i) => byte - (above[i] ?? 0)));
      above = row;
    }
  }
  const word = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", [...word(width), ...word(height), depth, 3, 0, 0, 1]),
    chunk(
      "PLTE",
      Array.from({ length: 3 << depth }, (_, i) => 10 * Math.floor(i / 3)),
    ),
    chunk("IDAT", deflateSync(Buffer.from(lines))),
    chunk("IEND", []),
  ]);
}

test.each([
  [1, 2, 2],
  [1, 19, 9],
  [2, 3, 11],
  [4, 13, 10],
])("an interlaced palette PNG of %i bits, %i by %i, gives each pixel's height", (depth, width, height) => {
  const indexAt = (x, y) => (x * x + 3 * y) % (1 << depth);
  const png = interlacedPng(width, height, depth, indexAt);
  const heights = Array.from({ length: width * height }, (_, i) => 2570 * indexAt(i % width, Math.floor(i / width)));
  expect([...readHeightmap(png).samples]).toEqual(heights);
  expect(() => readHeightmap(png.subarray(0, -20))).toThrow(/cut short/);
  png[png.length - 22] ^= 1;
  expect(() => readHeightmap(png)).toThrow(/CRC/);
});
