import { expect, onTestFinished, test, vi } from "vitest";
import { buildPreset } from "../../src/content/presets.js";
import { createSimulation, createTerrain } from "../../src/index.js";
import { createNode } from "../../src/level/prefab.js";
import { json, save } from "../scenes/command.js";

const machine = "preset:buggy";

async function start(options) {
  const sim = await createSimulation({ machine, ...options });
  onTestFinished(() => sim.dispose());
  return sim;
}

function drive(sim, ticks, actions = { throttle: 1 }) {
  for (let tick = 0; tick < ticks; tick++) sim.step(actions);
  return sim;
}

const tank = JSON.stringify(buildPreset("tank"));
const moon = JSON.stringify({ root: createNode("root", { Terrain: { landscape: "moon" } }) });

test.each([
  [
    "a preset, a seed and a rival",
    { level: "dunes", terrain: { seed: 7 }, rivals: ["preset:truck"] },
    [machine, "--level", "dunes", "--seed", "7", "--rival", "preset:truck"],
  ],
  ["the text of files", { machine: tank, level: moon }, [save(tank), "--level", save(moon)]],
])("with %s it gives the command's samples and hash", async (_, options, args) => {
  const sim = await start(options);
  const samples = [sim.sample()];
  while (samples.length <= 10) samples.push(drive(sim, 12).sample());
  const ran = json("run", ...args, "--seconds", "1", "--input", "throttle=1");
  expect(JSON.stringify(samples)).toBe(JSON.stringify(ran.samples));
  expect(sim.hash()).toBe(ran.hash);
});

test("a machine drives up a program's own hill", async () => {
  const terrain = createTerrain({ elevation: (_, z) => 50 + 0.1 * Math.max(z - 10, 0) });
  const { position, ground } = drive(await start({ terrain }), 600).sample();
  expect(ground).toBeGreaterThan(52);
  expect(ground).toBe(terrain.heightAt(position[0], position[2]));
  expect(position[1] - ground).toBeCloseTo(1, 0);
});

test("a snapshot goes back, and forward into another simulation, bit for bit", async () => {
  const options = () => ({ terrain: { elevation: (x, z) => 0.02 * x + 0.01 * z } });
  const first = drive(await start(options()), 60);
  const bytes = first.snapshot();
  const hash = drive(first, 60).hash();
  for (const sim of [first, await start(options())]) {
    sim.restore(bytes);
    expect(sim.sample().t).toBe(0.5);
    expect(drive(sim, 60).hash()).toBe(hash);
  }
});

const bumpAt = (atX, atZ) => ({ elevation: (x, z) => (x === atX && z === atZ ? 1 : 0) });
const level = { elevation: () => 0 };

test.each([
  ["seeds", { landscape: "moon", seed: 1 }, { landscape: "moon", seed: 2 }],
  ["a landscape and a function", {}, { elevation: () => 1 }],
  ["functions that differ at one point", level, bumpAt(100, -30)],
  ["functions that differ only far away", level, { elevation: (x) => Math.max(x - 5000, 0) }],
])("a snapshot is refused across %s, and nothing changes", async (_, one, other) => {
  const [from, to] = [await start({ terrain: one }), await start({ terrain: other })];
  const hash = to.hash();
  expect(() => to.restore(from.snapshot())).toThrow("another level or terrain");
  expect(to.hash()).toBe(hash);
});

test("far from the origin, one changed height beside the machine refuses a snapshot", async () => {
  const spawn = createNode("spawn", { Transform: { position: [1000, 0, 1000] }, Spawn: {} });
  const far = JSON.stringify({ root: createNode("root", {}, [spawn]) });
  const from = await start({ level: far, terrain: level });
  const to = await start({ level: far, terrain: bumpAt(1002, 1010) });
  expect(() => to.restore(from.snapshot())).toThrow("another level or terrain");
});

test("listeners hear their own kind of event, until they stop", async () => {
  const sim = await start({ machine: "preset:tank" });
  const [shot, stopped, splash] = [vi.fn(), vi.fn(), vi.fn()];
  sim.on("shot", shot);
  sim.on("splash", splash);
  sim.on("shot", stopped)();
  drive(sim, 30, { fire: true });
  expect(shot).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ type: "shot", point: expect.any(Object) }));
  expect(stopped).not.toHaveBeenCalled();
  expect(splash).not.toHaveBeenCalled();
});

test("what a level leaves out is said", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await start({ level: JSON.stringify({ root: createNode("root", { Teleporter: {} }) }) });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("Teleporter"));
});

test.each([
  [undefined, /Simulation must be an object/],
  [{}, /machine: It is missing/],
  [{ machine: "car.json" }, /machine: "car.json" is not preset:ID, a link or a file's text/],
  [{ machine: { nodes: [] } }, /machine: It must be text/],
  [{ machine: "preset:nope" }, /Unknown preset "nope"/],
  [{ machine: moon }, /holds a level, where a machine is needed/],
  [{ machine, level: "mars" }, /level: Unknown level "mars"/],
  [{ machine, seed: 3 }, /no option "seed"/],
  [{ machine, terrain: { heightAt: () => 0 } }, /no option "heightAt"/],
  [{ machine, level: "first-drive", terrain: { seed: 2 } }, /A challenge has its own terrain/],
  [{ machine, rivals: machine }, /rivals must be a list/],
  [{ machine, rivals: Array(8).fill(machine) }, /at most 7/],
  [{ machine, rivals: [machine, "{"] }, /rivals\[1\]: The file is cut off/],
])("the options %j are refused", async (options, message) => {
  await expect(createSimulation(options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("bad calls are refused, and leave the simulation as it was", async () => {
  const sim = await start();
  const hash = sim.hash();
  expect(() => sim.step({ throttle: 2 })).toThrow(/"throttle" must be a number from -1 to 1/);
  expect(() => sim.step({ steer: NaN })).toThrow(/not NaN/);
  expect(() => sim.step(1 / 60)).toThrow(/must be a plain object/);
  expect(() => sim.on("crash", () => {})).toThrow(/Unknown event "crash". The events are: collisionEnter/);
  expect(() => sim.on("shot")).toThrow(/must be a function/);
  expect(() => sim.restore("bytes")).toThrow(/Uint8Array/);
  expect(() => sim.restore(new Uint8Array(99))).toThrow(/not a snapshot/);
  expect(() => sim.restore(sim.snapshot().slice(0, -1))).toThrow(/damaged/);
  expect(sim.hash()).toBe(hash);
  sim.dispose();
  expect(() => sim.step()).toThrow(/disposed/);
});

test("ground that runs out ends the simulation, naming the place", async () => {
  const sim = await start({ terrain: { elevation: (_, z) => (z < 100 ? 0 : undefined) } });
  expect(sim.snapshot().length).toBeGreaterThan(0);
  expect(() => drive(sim, 2400)).toThrow(/elevation\(.*, 100\) must give a finite number, not undefined/);
  expect(() => sim.sample()).toThrow(/ended in a fault/);
});

test("the computer drives as the command's does, and goes on from a snapshot bit for bit", async () => {
  const options = { level: "first-drive", driver: "auto", skill: "easy", rivals: [machine] };
  const sim = drive(await start(options), 126, {});
  const bytes = sim.snapshot();
  const hash = drive(sim, 114, {}).hash();
  const flags = ["--level", "first-drive", "--driver", "auto", "--skill", "easy", "--rival", machine];
  const ran = json("run", machine, ...flags, "--seconds", "2");
  expect(ran.hash).toBe(hash);
  expect(ran.rivals).toHaveLength(1);
  for (const { samples } of [ran, ...ran.rivals]) expect(Math.hypot(...samples.at(-1).velocity)).toBeGreaterThan(3);
  const other = await start({ level: "first-drive" });
  other.restore(bytes);
  expect(drive(other, 114, {}).hash()).toBe(hash);
  await expect(createSimulation({ machine, skill: "ace" })).rejects.toThrow(/skill must be one of easy, normal, hard/);
});
