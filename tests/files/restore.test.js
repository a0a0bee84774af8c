import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { InputError } from "../../src/checks/validate.js";
import { buildPreset, PRESETS } from "../../src/content/presets.js";
import { FORMAT_VERSION } from "../../src/files/document.js";
import { writeFragment } from "../../src/files/link.js";
import { machineDocument } from "../../src/files/machine-file.js";
import { restore } from "../../src/files/restore.js";
import { BlockGraph, exampleCatalog as catalog, compileMachinePlan, transform, vec3 } from "../../src/index.js";
import { blueprintOf, compileBlueprint } from "../../src/machine/blueprint.js";
import { jointBlock, oneBlock } from "../scenes/blocks.js";
import { largeCar } from "../scenes/large.js";
import { randomCar } from "../scenes/random-car.js";

const documentOf = (graph, name = "Тележка 🚗 車", pack = []) => machineDocument({ name, graph, pack });
const linkOf = (document) => `https://example.org/snapyard/${writeFragment(document)}`;
const open = (source) => restore(source, { catalog });
const reopened = (source) => JSON.parse(JSON.stringify(machineDocument(open(source).machine)));
const utf8 = (text) => new TextEncoder().encode(text);

const buggy = documentOf(buildPreset("buggy"));
const [text, link] = [JSON.stringify(buggy, null, 2), linkOf(buggy)];
const plain = () => JSON.parse(text);

test.each(PRESETS.map(({ id }) => id))("the %s comes back whole from a file and from a link", (id) => {
  const document = documentOf(buildPreset(id));
  for (const source of [JSON.stringify(document), linkOf(document)])
    expect(reopened(source)).toEqual(JSON.parse(JSON.stringify(document)));
});

test("any ids, poses, settings and metadata survive both", () => {
  const number = fc
    .oneof(fc.integer({ min: -800, max: 800 }), fc.double({ min: -900, max: 900, noNaN: true }))
    .map((value) => value + 0);
  const word = fc.string({ unit: "grapheme", minLength: 1 });
  const node = fc.record({
    id: fc.oneof(
      word,
      fc.nat().map((n) => `b${n}`),
    ),
    at: fc.tuple(number, number, number),
    w: number,
    speed: number,
    note: word,
  });
  const property = fc.property(
    fc.uniqueArray(node, { selector: ({ id }) => id, maxLength: 30 }),
    word,
    (nodes, name) => {
      const graph = new BlockGraph();
      nodes.forEach(({ id, at, w, speed, note }, i) => {
        graph.addNode({
          id,
          typeId: "frame.cube.1",
          transform: transform(vec3(...at), { x: 1, y: 2, z: 3, w }),
          settings: { speed },
          metadata: { note },
        });
        if (i > 0)
          graph.addConnection({
            id: i % 3 ? undefined : note + i,
            a: { blockId: id, anchorId: "xp" },
            b: { blockId: nodes[i - 1].id, anchorId: "xn" },
          });
      });
      const document = documentOf(graph, name);
      for (const source of [utf8(JSON.stringify(document)), linkOf(document)])
        expect(reopened(source)).toEqual(JSON.parse(JSON.stringify(document)));
    },
  );
  fc.assert(property, { seed: 6, numRuns: 150 });
});

test("the buggy's link is under 1,000 characters, and a 300-block machine's under 4,000", () => {
  expect(link.length).toBeLessThan(1000);
  for (const graph of [largeCar(300, "hollow"), randomCar(29).graph])
    expect(linkOf(documentOf(graph)).length).toBeLessThan(4000);
});

test("a pack wins over built-in blocks, and travels with its machine", () => {
  const pack = [jointBlock({ kind: "revolute" }, { id: "frame.cube.1" })];
  const { machine } = restore(JSON.stringify(oneBlock().graph), { catalog, pack });
  const shared = open(linkOf(machineDocument(machine))).machine;
  expect(compileMachinePlan(shared.graph, shared.catalog).joints).toHaveLength(1);
  expect(catalog.get("frame.cube.1").joints).toEqual([]);
});

const reordered = (value) =>
  Array.isArray(value)
    ? value.map(reordered)
    : typeof value === "object"
      ? Object.fromEntries(
          Object.entries(value)
            .reverse()
            .map(([key, each]) => [key, reordered(each)]),
        )
      : value;
const wrap = (joint) => link.match(/.{1,60}/g).join(joint);

test.each(
  Object.entries({
    "a byte-order mark": utf8(`\ufeff${text}`),
    "UTF-16 LE": Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16 BE": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "UTF-16 with no mark": Buffer.from(text, "utf16le"),
    CRLF: utf8(`${text}\n`.replaceAll("\n", "\r\n")),
    "reordered keys": JSON.stringify(reordered(plain())),
    "unknown keys": text.replaceAll('"typeId"', '"mood": [1], "typeId"').replace('"name"', '"author": {}, "name"'),
    "a link wrapped over lines": wrap("\r\n"),
    "a link quoted in a reply": `> ${wrap("\n> ")}`,
    "a wrapped link from the address bar": wrap("%20"),
    "a link in a sentence": `Look (${link}), it flies!`,
    "a link in emphasis": `_${link}_-.`,
    "a link saved in a file": utf8(`[InternetShortcut]\r\nURL=${link}\r\n`),
  }),
)("%s gives the same machine", (_, source) => {
  expect(reopened(source)).toEqual(plain());
});

function altered(change) {
  const document = plain();
  change(document, document.graph);
  return JSON.stringify(document);
}

test.each([
  [text.slice(0, 900), /cut off: it ends at line \d+, column \d+/],
  [link.slice(0, -40), /link is cut off: it has \d+ of its \d+ characters/],
  [`${link.slice(0, -9)}AAAAAAAAA`, /link is damaged/],
  [link.replace("#sy1", "#sy2"), /version 2, from a newer Snapyard/],
  [altered((document) => (document.version = 7)), /version 7, from a newer Snapyard/],
  [altered((_, graph) => (graph.connections[2].a.blockId = "b99")), /Connection "c3" leads to the missing block "b99"/],
  [altered((_, graph) => (graph.connections[2].a.anchorId = "elbow")), /Connection "c3" leads to anchor "elbow"/],
  [altered((_, graph) => (graph.nodes[3].id = "b1")), /Two blocks have the id "b1"/],
  [
    altered((_, graph) => (graph.nodes[3].typeId = graph.nodes[4].typeId = "warp")),
    /block pack with these types: warp\./,
  ],
  [text.replace('"x": 0', '"x": 1e999'), /nodes\[0\].transform.position.x must be a finite number/],
  [text.replace('"x": 0', '"x": NaN'), /not finite at line \d+/],
  [text.replace('"x": 0', '"x": null'), /nodes\[0\].transform.position.x must be number, not null/],
  [text.replace('"x": 0', '"x": 5000'), /Block "b1" reaches x = 5000, and the limit is ±1000 m/],
  [text.replace('"x": 0,', '"x": 0'), /not valid JSON at line \d+/],
  [Buffer.from(text.replace(/"name": ".*"/, '"name": "Café"'), "latin1"), /not UTF-8 or UTF-16 text \(line 5/],
  ["", /empty/],
  ['{"hello": 1}', /not a machine/],
])("a fault is named, with its place: %#", (source, message) => {
  expect(() => open(source)).toThrow(message);
});

test.each([
  [() => new Uint8Array(65 * 1024 * 1024), /too large: 65 MB, and the limit is 64 MB/],
  [() => linkOf({ padding: " ".repeat(60_000_000) }), /unpacks to too much: (9|10) MB/],
  [() => JSON.stringify({ nodes: Array(50_001).fill(0) }), /Too many blocks: 50,001/],
  [
    () =>
      JSON.stringify({
        nodes: Array.from({ length: 2001 }, (_, i) => ({ id: `h${i}`, typeId: "joint.ball", transform: {} })),
      }),
    /Too many joints: 2,001/,
  ],
  [() => "[".repeat(1_000_000), /nested too deeply: 101/],
  [
    () =>
      JSON.stringify({ blocks: [{ id: "a", name: "A", anchors: [], colliders: [{ kind: "sphere", radius: 1e9 }] }] }),
    /Block "a" reaches/,
  ],
])("past a limit, a file is refused at the first sign: %#", (make, message) => {
  expect(() => open(make())).toThrow(message);
});

test("20,000 blocks are well within the limits", () => {
  expect(open(utf8(JSON.stringify(documentOf(largeCar(20_000))))).machine.graph.size).toBe(20_000);
});

/** A mutated source must give an InputError, or something that compiles to finite numbers. */
function expectClearOrValid(source) {
  let restored;
  try {
    restored = open(source);
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return;
  }
  const machine = restored.machine ? blueprintOf(restored.machine) : restored.run?.starters[0];
  if (!machine) return;
  for (const { origin } of compileBlueprint(machine, catalog).plan.bodies)
    expect(Number.isFinite(origin.position.x + origin.position.y + origin.position.z)).toBe(true);
}

const samples = readdirSync("tests/files/samples").map((name) => readFileSync(`tests/files/samples/${name}`, "utf8"));
const anyNumber = fc.noBias(fc.nat());

test("files and links with mutated bytes give a clear error or a valid machine", () => {
  const property = fc.property(
    fc.constantFrom(...samples),
    anyNumber,
    fc.nat(12),
    fc.uint8Array({ maxLength: 3 }),
    (sample, at, cut, put) => {
      const bytes = utf8(sample);
      const start = at % bytes.length;
      expectClearOrValid(Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 1500 });
});

test("documents with any one value replaced do too, in a file or inside a link", async () => {
  const { readLink } = await import("../../src/files/link.js");
  const documents = samples.map((sample) => (sample.startsWith("{") ? sample : readLink(sample)));
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, null, 0, -1, 1e300, 1e-300, "", "__proto__", "constructor", [], {}),
  );
  const property = fc.property(
    fc.constantFrom(...documents),
    anyNumber,
    value,
    fc.boolean(),
    (sample, at, replacement, asLink) => {
      const document = JSON.parse(sample);
      const slots = [];
      const visit = (owner) =>
        Object.entries(owner).forEach(
          ([key, each]) => slots.push([owner, key]) && each && typeof each === "object" && visit(each),
        );
      visit(document);
      const [owner, key] = slots[at % slots.length];
      owner[key] = replacement;
      expectClearOrValid(asLink ? linkOf(document) : JSON.stringify(document));
    },
  );
  fc.assert(property, { seed: 8, numRuns: 4000 });
});

test.each(Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1))(
  "the frozen machine and link of version %i open whole",
  (version) => {
    const [file, frozenLink] = ["json", "link.txt"].map((ending) =>
      readFileSync(`tests/files/samples/machine-v${version}.${ending}`),
    );
    const { machine } = open(file);
    expect(reopened(frozenLink)).toEqual(reopened(file));
    expect(reopened(file).graph).toEqual(JSON.parse(file).graph);
    expect([
      machine.name,
      machine.pack.length,
      compileMachinePlan(machine.graph, machine.catalog).joints.length,
    ]).toEqual(["Sample ✓", 1, 1]);
  },
);
