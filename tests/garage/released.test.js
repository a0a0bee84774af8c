// The samples are what the first release wrote: its garage's export, and its link to each thing in that garage.
import { IDBFactory } from "fake-indexeddb";
import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { openPage } from "../scenes/page.js";

const EXPORT = readFileSync("tests/files/samples/garage-v1.json", "utf8");
const LINKS = JSON.parse(readFileSync("tests/files/samples/garage-v1.links.json", "utf8"));
const { entries } = JSON.parse(EXPORT);
const works = entries.filter(({ kind }) => kind === "machine" || kind === "level");

const inHand = ({ modes }) => JSON.parse(JSON.stringify(modes.work.value.document()));

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

test("the release's export restores, and each machine in it opens as it was saved", async () => {
  const page = openPage();
  await page.importer.importText(EXPORT);
  expect(page.toasts.at(-1).text).toContain(`Restored ${entries.length} of ${entries.length}`);
  expect(page.garage.pieces.value).toHaveLength(1);
  const { entries: listed, damaged } = page.garage.listing.value;
  expect([listed.length, damaged]).toEqual([works.length, []]);
  for (const { id, name } of listed.filter(({ kind }) => kind === "machine")) {
    await page.opener.openEntry(id);
    expect(inHand(page)).toEqual(JSON.parse(works.find((each) => each.name === name).text));
  }
});

test.each(works.filter(({ name }) => name in LINKS))("the release's link opens $name whole", async (entry) => {
  const page = openPage();
  await page.importer.importAddress(LINKS[entry.name]);
  const saved = JSON.parse(entry.text);
  if (entry.kind === "machine") expect(inHand(page)).toEqual(saved);
  else expect(page.stage.value.prefab).toMatchObject({ name: saved.name, root: saved.root, assets: saved.assets });
});

test("the release's link to a race opens as a ghost with its time", async () => {
  const page = openPage();
  await page.importer.importAddress(LINKS["Buggy on First drive"]);
  expect(page.stage.value.prefab.id).toBe("first-drive");
  expect(page.races.ghost.value.replay.run.result.time).toBeCloseTo(7.25);
});
