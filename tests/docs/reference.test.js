// What is written by hand is held against the code.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { PRESETS } from "../../src/content/presets.js";
import { OPTIONS } from "../../src/cli/options.js";
import { LIMITS, LONGEST_LINK } from "../../src/files/limits.js";
import * as library from "../../src/index.js";
import { COMPONENTS } from "../../src/level/components/registry.js";
import { EFFECTS, MEASURES } from "../../src/level/course.js";
import { layOutLevel } from "../../src/level/lay-out.js";
import { definitionSchema } from "../../src/machine/definition.js";
import * as three from "../../src/three.js";
import { PAGES, proseOf, read, rowsOf, sectionOf, spansOf } from "./pages.js";

/** The code spans in the first column of a section's tables. */
const namesIn = (page, heading) => rowsOf(sectionOf(page, heading)).flatMap(([first]) => spansOf(first));
const expectSame = (written, actual) => expect([...written].sort()).toEqual([...actual].sort());
const figure = (number) => number.toLocaleString("en");

describe.each(PAGES)("%s", (page) => {
  const anchorsOf = (path) =>
    [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  test("links to pages and headings that exist", () => {
    const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
    const broken = links.filter((link) => {
      const [file, anchor] = link.split("#");
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  test("names paths and npm scripts that exist", () => {
    const paths = spansOf(proseOf(page)).filter((span) =>
      /^((src|tests|docs|\.ci|\.github)\/[\w./-]+|\w+\.config\.\w+)$/.test(span),
    );
    expect(paths.filter((path) => !existsSync(path))).toEqual([]);
    const { scripts } = JSON.parse(read("package.json"));
    const called = [...read(page).matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name);
    expect(called.filter((name) => !scripts[name])).toEqual([]);
  });
});

test("the README leads to every page", () => {
  for (const page of PAGES.slice(1)) expect(read("README.md")).toContain(`](${page})`);
});

test("the README counts the blocks and the presets", () => {
  expect(read("README.md")).toContain(`**${library.exampleCatalog.list().length} blocks**`);
  expect(read("README.md")).toContain(`**${PRESETS.length} presets**`);
});

test("the table of layers has every folder of src", () => {
  const folders = readdirSync("src", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expectSame(
    namesIn("docs/architecture.md", "Layers"),
    folders.map(({ name }) => name),
  );
});

test("the limits are the code's", () => {
  const section = sectionOf("docs/files.md", "Limits");
  const { MOST_NODES, DEEPEST, MOST_TRIANGLES, ...written } = Object.fromEntries(
    rowsOf(section).map(([name, limit]) => [
      spansOf(name)[0],
      parseInt(limit.replaceAll(",", "")) * (limit.endsWith("MB") ? 1024 * 1024 : 1),
    ]),
  );
  expect(written).toEqual(LIMITS);

  let root = { id: "leaf" };
  for (let depth = 0; depth <= DEEPEST; depth++) root = { id: `node${depth}`, children: [root] };
  expect(() => layOutLevel({ root }, { landmarks: [] })).toThrow(
    `${MOST_NODES} nodes, ${DEEPEST} deep, and ${MOST_TRIANGLES} triangles`,
  );

  const headlines = sectionOf("README.md", "Limits");
  expect(headlines).toContain(`${figure(LIMITS.blocks)} blocks and ${figure(LIMITS.joints)} joints`);
  for (const text of [section, headlines]) expect(text).toContain(`${figure(LONGEST_LINK)} characters`);
});

test("every export is described", () => {
  expectSame(namesIn("docs/library.md", "`snapyard`"), Object.keys(library));
  expectSame(namesIn("docs/library.md", "`snapyard/three`"), Object.keys(three));
});

test("every field of a block definition is described", () => {
  expectSame(namesIn("docs/library.md", "Block definitions"), Object.keys(definitionSchema.entries));
});

test("every flag of the command is described", () => {
  const flags = namesIn("docs/library.md", "The command").flatMap((span) => /^--(\w+)/.exec(span)?.[1] ?? []);
  expectSame(flags, Object.keys(OPTIONS));
});

test("every component type and every event is described", () => {
  const described = [...namesIn("docs/levels.md", "Components"), ...namesIn("docs/missions.md", "Rules")];
  expectSame(described, COMPONENTS.keys());
  expectSame(namesIn("docs/missions.md", "Triggers"), [...EFFECTS, ...MEASURES]);
  const [events] = /type SimulationEvent =[^]*?^$/m.exec(read("src/sim/events.ts"));
  expectSame(namesIn("docs/levels.md", "Events"), events.match(/(?<=type: [^;]*")\w+(?=")/g));
});

test("the Pages workflow publishes the folder that the site is built into", () => {
  const [, published] = /path: (.*)/.exec(read(".github/workflows/pages.yml"));
  expect(read("vite.config.ts")).toContain(`outDir: "${published}"`);
  expect(spansOf(proseOf("docs/deployment.md"))).toContain(published);
});
