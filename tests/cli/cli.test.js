// These run the built command, so `npm run build` must come first; `npm test` sees to that.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { buildPreset } from "../../src/content/presets.js";
import { jointBlock, oneBlock } from "../scenes/blocks.js";
import { json, save, snapyard } from "../scenes/command.js";

test("list names blocks, presets and levels", () => {
  const { blocks, presets, levels } = json("list");
  expect([...blocks, ...presets, ...levels]).toEqual(
    expect.arrayContaining(["frame.cube.1", "wheel.steering", "buggy", "flat", "island"]),
  );
});

test("check gives the same for a preset and for its bare graph", () => {
  const report = json("check", "preset:buggy");
  expect(report).toMatchObject({ bodies: 5, joints: 4, diagnostics: [] });
  expect(json("check", save(buildPreset("buggy")))).toEqual(report);
});

test("check rounds the mass for people, and not for programs", () => {
  const block = { id: "third", name: "Third", mass: 5500 / 3, colliders: [{ kind: "sphere", radius: 1 }], anchors: [] };
  const args = ["check", save(oneBlock("third").graph), "--blocks", save([block])];
  expect(snapyard(...args).stdout).toContain(" 1833.3 kg");
  expect(json(...args).mass).toBeCloseTo(5500 / 3, 6);
});

test("--blocks adds a pack, and without it the missing type is named", () => {
  const machine = save(oneBlock("test.joint").graph);
  const pack = save({ schemaVersion: 1, blocks: [jointBlock({ kind: "revolute" })] });
  expect(json("check", machine, "--blocks", pack)).toMatchObject({ blocks: 1, bodies: 2, joints: 1, mass: 4 });
  expect(snapyard("check", machine)).toMatchObject({ status: 2, stderr: expect.stringContaining("test.joint") });
});

test("run samples every 0.1 s, keeps inputs to their times, and repeats", () => {
  const args = [
    "run",
    "preset:buggy",
    "--level",
    "island",
    "--seed",
    "5",
    "--seconds",
    "3",
    "--input",
    "throttle=1@1-2.5",
  ];
  const { samples, hash, detached } = json(...args);
  expect(samples.map(({ t }) => t)).toEqual(Array.from({ length: 31 }, (_, i) => i / 10));
  expect(samples[10].velocity[2]).toBeCloseTo(0, 1);
  expect(samples[25].velocity[2]).toBeGreaterThan(samples[30].velocity[2]);
  expect(samples[30].velocity[2]).toBeGreaterThan(7);
  expect(samples[0].position[1] - samples[0].ground).toBeCloseTo(1, 0);
  expect([json(...args).hash, detached]).toEqual([hash, 0]);
});

test("a short run starts no optimising of the physics for Node to wait for, and a long one does", () => {
  const compilersOf = (seconds) => {
    const args = ["--trace-wasm-compilation-times", "dist/node/cli.js", "run", "preset:buggy", "--seconds", seconds];
    return new Set(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout.match(/Liftoff|TurboFan/g));
  };
  expect([...compilersOf("0.1")]).toEqual(["Liftoff"]);
  expect(compilersOf("40")).toContain("TurboFan");
});

test.each([
  [["fly"], /Unknown command "fly"/],
  [["check"], /one MACHINE/],
  [["check", "preset:nope"], /Unknown preset "nope"/],
  [["check", "no-such-file.json"], /no-such-file.json/],
  [["check", "preset:buggy", "--seconds", "1"], /no option --seconds/],
  [["run", "preset:buggy", "--level", "mars"], /Unknown level "mars"/],
  [["run", "preset:buggy", "--seconds", "soon"], /--seconds must be a number/],
  [["run", "preset:buggy", "--input", "throttle"], /ACTION=VALUE/],
  [["run", "preset:buggy", "--input", "throttle=1@3-2"], /The end of/],
  [["--port", "99999"], /--port must be/],
  [["--wings"], /Unknown option/],
])("%j exits 2 with one line", (args, message) => {
  const { status, stdout, stderr } = snapyard(...args);
  expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toMatch(message);
});

test("the library's types compile, and name only packages that are installed with it", () => {
  const program = ts.createProgram(["dist/types/index.d.ts", "dist/types/three.d.ts"], {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("node_modules"));
  expect(own.flatMap((file) => program.getSemanticDiagnostics(file)).map(({ messageText }) => messageText)).toEqual([]);
  const named = own.flatMap(({ text }) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName));
  expect([...new Set(named.filter((name) => !name.startsWith(".")))].sort()).toEqual(
    Object.keys(JSON.parse(readFileSync("package.json")).dependencies),
  );
});
