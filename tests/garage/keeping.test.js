import { IDBFactory, IDBObjectStore } from "fake-indexeddb";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { openPage } from "../scenes/page.js";

let page;
let persist;
beforeEach(() => {
  const items = new Map();
  persist = vi.fn(async () => true);
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("navigator", { storage: { persist } });
  vi.stubGlobal("localStorage", {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
  page = openPage();
  page.opener.openPreset(BUGGY);
});
afterEach(() => vi.restoreAllMocks());

const names = () => page.garage.listing.value.entries.map(({ name }) => name);

async function save(name, tab = page) {
  tab.design.value.rename(name);
  await tab.garage.refresh();
  return tab.garage.listing.value.entries[0];
}

/** Makes one kind of request fail, in one store, until it is restored. */
function breakStore(method, storeName = "entries") {
  const original = IDBObjectStore.prototype[method];
  return vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (...args) {
    if (this.name === storeName) throw new DOMException("Connection lost", "UnknownError");
    return original.apply(this, args);
  });
}

describe("persistent storage", () => {
  test("is asked for once there is work, and nothing is said if it is granted", async () => {
    await page.garage.refresh();
    expect(persist).not.toHaveBeenCalled();
    await save("One");
    await save("Two");
    expect(persist).toHaveBeenCalledOnce();
    expect(page.toasts).toEqual([]);
  });

  test("is asked for on coming back to stored work", async () => {
    await save("One");
    await openPage().opener.resume();
    expect(persist).toHaveBeenCalledTimes(2);
  });

  test.each([
    ["refused", () => persist.mockResolvedValue(false)],
    ["not offered", () => vi.stubGlobal("navigator", {})],
  ])("when %s is warned of once, with the export", async (_, arrange) => {
    arrange();
    await save("Precious");
    expect(page.toasts).toMatchObject([{ text: expect.stringContaining("seven days"), lasting: true }]);
    page.toasts[0].action.run();
    await expect.poll(() => page.downloads).toHaveLength(1);
    expect(JSON.parse(page.downloads[0].text).entries).toMatchObject([{ name: "Precious" }]);

    const next = openPage();
    await next.opener.resume();
    await save("More", next);
    expect(next.persistence.isRefused.value).toBe(true);
    expect(next.toasts).toEqual([]);
  });
});

describe("a failed read", () => {
  test("is not an empty garage, and is tried again", async () => {
    await save("Kept");
    const broken = breakStore("getAll");
    await page.garage.refresh();
    expect(page.garage.readFault.value.message).toContain("Connection lost");
    broken.mockRestore();
    await page.garage.refresh();
    expect(page.garage.readFault.value).toBeUndefined();
    expect(names()).toEqual(["Kept"]);
  });

  test.each(["entries", "versions"])("of the %s exports nothing, and says so", async (storeName) => {
    await save("Kept");
    breakStore("getAll", storeName);
    await page.exportAll();
    expect(page.downloads).toEqual([]);
    expect(page.toasts.at(-1).text).toMatch(/^Nothing was exported.*could not read/);
  });

  test("still lets work that is only in this tab be exported, as a part", async () => {
    vi.stubGlobal("indexedDB", undefined);
    await save("Unstored");
    await page.exportAll();
    page.toasts.at(-1).action.run();
    await expect.poll(() => page.downloads).toMatchObject([{ name: "Snapyard garage (part)" }]);
    expect(JSON.parse(page.downloads[0].text).entries).toMatchObject([{ name: "Unstored" }]);
  });

  test("of the last machine, or of one that is clicked, is reported", async () => {
    const { id } = await save("Kept");
    breakStore("get");
    const next = openPage();
    expect(await next.opener.resume()).toBe(false);
    expect(next.toasts.at(-1).text).toContain("could not read the garage");
    await expect(next.opener.openEntry(id)).rejects.toThrow("could not read the garage");
  });
});

describe("a delete", () => {
  test("fails if its transaction is lost after the write was taken", async () => {
    const entry = await save("Kept");
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (record) {
      const request = put.call(this, record);
      request.addEventListener("success", () => this.transaction.abort());
      return request;
    });
    await expect(page.garage.setDeleted(entry, true)).rejects.toThrow('"Kept" could not be deleted');
    await page.garage.refresh();
    expect(names()).toEqual(["Kept"]);
  });

  test("of work whose last save failed also deletes what was stored before", async () => {
    await save("Stored");
    const broken = breakStore("put");
    const entry = await save("Unstored");
    broken.mockRestore();
    await page.garage.setDeleted(entry, true);
    expect(names()).toEqual([]);
    expect((await openPage().garage.store.list()).entries).toEqual([]);
  });
});
