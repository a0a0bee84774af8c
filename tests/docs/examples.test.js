import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { SUPPLIES } from "../../src/content/supplies.js";
import { restore } from "../../src/files/restore.js";
import { folder, json, save } from "../scenes/command.js";
import { examplesOf, PAGES } from "./pages.js";

/** Optimising the physics would take longer than any example runs for. */
const node = (args, options) =>
  spawnSync(process.execPath, ["--liftoff-only", ...args], { encoding: "utf8", ...options });
const exampleNamed = (page, name) => examplesOf(page, "json").find((example) => example.name === name).code;

const scripts = PAGES.flatMap((page) => examplesOf(page, "js").map(({ code }, i) => [i + 1, page, code]));

test.each(scripts)("script %i of %s prints what its comments say", (_, __, code) => {
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
  expect(promised).not.toEqual([]);
  // From the package's own folder, "snapyard" resolves through its exports to the build.
  const { status, stdout, stderr } = node(["--input-type=module"], { input: code });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: promised.join(""), stderr: "" });
});

/** In a page's output, "…" stands for any text. */
function patternOf(output) {
  const pieces = output.split("…").map((piece) => piece.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return new RegExp(`^${pieces.join("[^]+")}$`);
}

const callsOf = (page) => examplesOf(page, "console").flatMap(({ code }) => code.split(/^\$ snapyard /m).slice(1));

test.each(PAGES.filter((page) => callsOf(page).length > 0))("the commands in %s print what it shows", (page) => {
  const cwd = mkdtempSync(join(folder, "page-"));
  for (const { name, code } of examplesOf(page, "json")) if (name) writeFileSync(join(cwd, name), code);
  for (const call of callsOf(page)) {
    const [, line, output] = /^(.*)\n([^]*)/.exec(call);
    const { status, stdout, stderr } = node([resolve("dist/node/cli.js"), ...line.split(" ")], { cwd });
    const shown = expect.stringMatching(patternOf(output));
    expect({ status, stdout, stderr }, line).toEqual(
      output.startsWith("snapyard: ")
        ? { status: 2, stdout: "", stderr: shown }
        : { status: 0, stdout: shown, stderr: "" },
    );
  }
});

test("the example level opens with nothing left out", () => {
  expect(restore(exampleNamed("docs/levels.md", "sprint.json"), SUPPLIES)).toMatchObject({ kind: "level", notes: [] });
});

test("the example pack's jet lifts its seat, and only when asked", () => {
  const [machine, pack] = ["hopper.json", "pack.json"].map((name) =>
    save(exampleNamed("docs/adding-a-block.md", name)),
  );
  const climb = (lift) => {
    const { samples } = json("run", machine, "--blocks", pack, "--seconds", "1", "--input", `lift=${lift}`);
    return samples.at(-1).position[1] - samples[0].position[1];
  };
  expect(climb(1)).toBeGreaterThan(2);
  expect(climb(0)).toBeLessThan(0.01);
});
