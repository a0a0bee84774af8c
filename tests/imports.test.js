import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const FILES = readdirSync("src", { recursive: true })
  .map((path) => `src/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".ts"));

const textOf = (file) => readFileSync(file, "utf8");

function resolve(file, names) {
  return names
    .filter((name) => name.startsWith(".") && name.endsWith(".js"))
    .map((name) => posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts"));
}

/** Imports of types and imports on demand count too. */
function allImportsOf(file) {
  const names = ts.preProcessFile(textOf(file)).importedFiles.map(({ fileName }) => fileName);
  return resolve(file, names);
}

/** Those that must arrive before the file can run. */
function eagerImportsOf(file) {
  const names = ts
    .createSourceFile(file, textOf(file), ts.ScriptTarget.Latest)
    .statements.filter((each) => each.moduleSpecifier && !each.isTypeOnly && !each.importClause?.isTypeOnly)
    .map(({ moduleSpecifier }) => moduleSpecifier.text);
  return resolve(file, names);
}

function findCircles(files, importsOf) {
  const circles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!finished.has(file)) {
      for (const imported of importsOf(file)) visit(imported, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of files) visit(file, []);
  return circles;
}

test("a circle of imports is found and spelled out", () => {
  const imports = { a: ["b", "d"], b: ["c", "d"], c: ["a"], d: [] };
  expect(findCircles(["a"], (file) => imports[file])).toEqual(["a → b → c → a"]);
});

test("no files import each other in a circle", () => {
  expect(findCircles(FILES, allImportsOf)).toEqual([]);
});

test("the first screen waits for no challenge, reader of files or driving panel, and no preset but the buggy", () => {
  const needed = new Set(["src/main.ts"]);
  for (const file of needed) for (const imported of eagerImportsOf(file)) needed.add(imported);
  expect([...needed].filter((file) => /files\/(restore|link)\.ts|ui\/drive\//.test(file))).toEqual([]);
  // The sandboxes' places come with them, and the props that they are built of do not.
  expect([...needed].filter((file) => file.startsWith("src/kit/props/"))).toEqual([]);
  expect([...needed].filter((file) => /^src\/content\/(levels(?!\/places)|presets)/.test(file)).sort()).toEqual([
    "src/content/levels/nodes.ts",
    "src/content/levels/sandboxes.ts",
    "src/content/levels/yard.ts",
    "src/content/presets/buggy.ts",
    "src/content/presets/preset.ts",
    "src/content/presets/sketch.ts",
  ]);
});
