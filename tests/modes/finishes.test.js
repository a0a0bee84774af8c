import { IDBFactory } from "fake-indexeddb";
import { expect, onTestFinished, test, vi } from "vitest";
import { SANDBOXES } from "../../src/content/levels/sandboxes.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { writeFragment } from "../../src/files/link.js";
import { machineDocument } from "../../src/files/machine-file.js";
import { restore } from "../../src/files/restore.js";
import { exampleCatalog as catalog, transform, vec3 } from "../../src/index.js";
import { PAINT_FINISHES } from "../../src/machine/graph-schema.js";
import { cutGroup, movedBy } from "../../src/modes/build/block-group.js";
import { Design } from "../../src/modes/build/design.js";
import { paintBlocks, proposeAdding } from "../../src/modes/build/edits.js";
import { Mirror } from "../../src/modes/build/mirror.js";
import { openPage } from "../scenes/page.js";

const FINISHES = [undefined, ...PAINT_FINISHES];
const finishesOf = ({ graph }) => graph.listNodes().map(({ finish }) => finish);

/** A row of cubes along X, centred on the origin. */
function rowOf(finishes) {
  const sketch = new Sketch();
  finishes.forEach((finish, i) => sketch.put("frame.cube.1", [i - (finishes.length - 1) / 2, 0, 0], { finish }));
  return new Design({ name: "Row", graph: sketch.graph, pack: [], catalog });
}

test("every finish comes back from a file and from a link", () => {
  const document = machineDocument(rowOf(FINISHES).machine);
  for (const source of [JSON.stringify(document), `https://example.org/${writeFragment(document)}`])
    expect(finishesOf(restore(source, { catalog }).machine)).toEqual(FINISHES);
});

test("every finish comes back from a replay and from the garage", async () => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  const items = new Map();
  vi.stubGlobal("localStorage", { getItem: (key) => items.get(key), setItem: (key, value) => items.set(key, value) });
  onTestFinished(() => vi.unstubAllGlobals());
  const page = openPage();
  await page.importer.importText(JSON.stringify(machineDocument(rowOf(FINISHES).machine)));
  page.design.value.rename("Kept");
  await page.modes.startDriving();
  page.play(0.5);
  const replay = JSON.stringify(page.races.latest().document());
  const [{ graph }] = restore(replay, { catalog, levels: SANDBOXES }).run.starters;
  expect(graph.nodes.map(({ finish }) => finish)).toEqual(FINISHES);

  await page.garage.refresh();
  const nextVisit = openPage();
  await nextVisit.opener.resume();
  expect(finishesOf(nextVisit.design.value)).toEqual(FINISHES);
});

test("an unknown finish is refused, with the known ones", () => {
  const text = JSON.stringify(machineDocument(rowOf(["metal"]).machine)).replace('"metal"', '"velvet"');
  expect(() => restore(text, { catalog })).toThrow("plain, metal, glass, glow");
});

test("painting reaches the mirror twin, can bring the sockets back, and is undone", () => {
  const design = rowOf([undefined, "metal", undefined]);
  const target = { design, mirror: new Mirror(design, 0) };
  paintBlocks(target, ["b1"], "#123456", "glass");
  paintBlocks(target, ["b2"], "#123456");
  expect(finishesOf(design)).toEqual(["glass", undefined, "glass"]);
  design.history.undo();
  design.history.undo();
  expect(finishesOf(design)).toEqual([undefined, "metal", undefined]);
});

test("a copy and its mirror image keep the finish", () => {
  const design = rowOf(["glow", "plain", "metal"]);
  const nodes = cutGroup(design.graph, ["b1"]).nodes.map((node) => movedBy(node, transform(vec3(0, 1, 0))));
  proposeAdding({ design, mirror: new Mirror(design, 0) }, "Paste", { nodes, connections: [] }).commit();
  expect(finishesOf(design).slice(3)).toEqual(["glow", "glow"]);
});
