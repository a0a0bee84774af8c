import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { validateBytes } from "gltf-validator";
import { expect, Game, serveSite, test } from "./game.js";

const card = (page, name) => page.getByRole("article").filter({ has: page.getByRole("button", { name, exact: true }) });
const saved = (page) => expect(page.locator(".save-state")).toHaveText("Saved");

async function rename(page, name) {
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.keyboard.press("Enter");
}

async function anotherTab(game) {
  const tab = new Game(await game.page.context().newPage(), game.url);
  await tab.open();
  return tab;
}

test("closing the tab just after an edit loses nothing", async ({ game, page }) => {
  await game.open();
  await game.buildRow();
  await game.click(0, 0.5, 0);
  await page.close();
  await (await anotherTab(game)).expectBlocks(4);
});

test("two tabs never overwrite each other", async ({ game, page }) => {
  await game.open();
  await game.buildRow();
  await saved(page);
  const other = await anotherTab(game);
  await other.click(0, 0.5, 0);
  await saved(other.page);
  await page.bringToFront();
  for (const z of [1, -1]) await game.click(0, 0.5, z);
  await expect(page.getByText("kept as a copy")).toBeVisible();
  await game.button("Garage").click();
  await game.button("My machine").click();
  await game.expectBlocks(4);
  await game.button("Garage").click();
  await game.button("My machine (copy)").click();
  await game.expectBlocks(5);
});

test("the garage renames, duplicates, searches, deletes with undo, keeps versions, and exports and restores", async ({
  game,
  page,
  browser,
}) => {
  await game.open();
  await game.buildRow();
  await game.reload();
  await game.click(0, 0.5, 0);
  await game.button("Garage").click();
  await card(page, "My machine").getByLabel("Duplicate").click();
  await card(page, "My machine (copy)").getByLabel("Rename").click();
  await game.retype(page.getByLabel("New name"), "Tower");
  await page.keyboard.press("Enter");
  await game.retype(page.getByLabel("Search the garage"), "tow");
  await expect(page.getByRole("article")).toHaveCount(1);
  await card(page, "Tower").getByLabel("Delete").click();
  await expect(page.getByRole("article")).toHaveCount(0);
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await page.getByLabel("Search the garage").fill("");
  await expect(page.getByRole("article")).toHaveCount(2);
  const backup = await game.download(() => game.button("Export all").click());
  await card(page, "My machine").getByLabel("Earlier versions").click();
  await game.button("Open as a copy").first().click();
  await game.expectBlocks(3);

  const elsewhere = new Game(await browser.newPage(), game.url);
  await elsewhere.open();
  await elsewhere.button("Garage").click();
  await elsewhere.upload(() => elsewhere.button("Restore").click(), "backup.json", readFileSync(backup.path));
  await expect(elsewhere.page.getByText("Restored 2 of 2")).toBeVisible();
  await elsewhere.button("Garage").click();
  await elsewhere.button("Tower").click();
  await elsewhere.expectBlocks(4);
  await elsewhere.page.close();
});

test("with storage full the game says so, plays on, and offers a download", async ({ game, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await game.open();
  await game.buildRow();
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expect(page.locator(".save-state")).toHaveText("Not saved");
  const { path } = await game.download(() => game.button("Download").click());
  expect(JSON.parse(readFileSync(path)).graph.nodes).toHaveLength(3);
  await game.newMachine();
  await game.button("Garage").click();
  await game.button("My machine").click();
  await game.expectBlocks(3);
  await game.startDriving();
});

test("with storage denied the game still opens and drives", async ({ game, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await game.open();
  await rename(page, "Mine");
  await expect(page.getByRole("alert")).toContainText("will not store anything");
  await game.startDriving();
});

test("a damaged record is kept aside while the rest opens", async ({ game, page }) => {
  await game.open();
  await rename(page, "Sound");
  await game.buildRow();
  await saved(page);
  await page.evaluate(async () => {
    const settled = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await settled(indexedDB.open("snapyard")))
      .transaction("entries", "readwrite")
      .objectStore("entries");
    const entry = (await settled(store.getAll())).find(({ name }) => name === "My machine");
    await settled(store.put({ ...entry, text: entry.text.slice(0, 200) }));
  });
  await game.reload();
  await expect(page.getByRole("alert")).toContainText('"My machine" is damaged');
  await game.button("Garage").click();
  await expect(game.button("Sound")).toBeVisible();
  expect(readFileSync((await game.download(() => game.button("Download My machine").click())).path)).toHaveLength(200);
});

test("a link carries a machine with a hostile name, which stays text, and replaces no work", async ({ game, page }) => {
  const name = '<img src=x onerror="window.hit=1">../../a';
  await game.open();
  await rename(page, name);
  await game.button("Share").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  expect((await game.download(() => game.button("Save file").click())).name).toMatch(/^[\w ]+\.snapyard\.json$/);
  await page.keyboard.press("Escape");
  await game.buildRow();

  await game.open("level=flat", `${new URL(link).hash}).`);
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue(name);
  await game.button("Garage").click();
  await expect(game.button(name)).toBeVisible();
  await game.button("My machine").click();
  await game.expectBlocks(3);
  await page.evaluate((link) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", link);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, link);
  await game.expectBlocks(18);
  expect(await page.evaluate(() => [window.hit, document.querySelectorAll("img[src=x]").length])).toEqual([
    undefined,
    0,
  ]);
  expect(await page.locator("meta[http-equiv]").getAttribute("content")).toContain("default-src 'self'");
});

test("a dropped graph names the blocks that it lacks and opens with their pack; an envelope drives by its keys", async ({
  game,
  page,
}) => {
  await game.open();
  await game.drop([
    "arm.txt",
    JSON.stringify({ version: 1, nodes: [{ id: "a", typeId: "test.joint", transform: {} }], connections: [] }),
  ]);
  await expect(page.getByRole("alert")).toContainText("test.joint");
  await game.drop([
    "pack.json",
    JSON.stringify({
      schemaVersion: 1,
      blocks: JSON.parse(readFileSync("tests/files/samples/machine-v1.json")).blocks,
    }),
  ]);
  await game.expectBlocks(1);
  await game.reload();
  expect(await game.savedFile()).toMatchObject({ name: "arm", blocks: [{ id: "test.joint" }] });

  const envelope = JSON.parse(readFileSync("tests/files/samples/envelope-v1.json"));
  envelope.plan.bodies[0].kind = "dynamic";
  envelope.plan.behaviors[0].props.force = 80;
  await game.drop(["paddle.json", JSON.stringify(envelope)]);
  await game.expectBlocks(2);
  await game.startDriving();
  await page.keyboard.down("Space");
  await game.until(({ speed }) => speed > 1);
});

test("an exported GLB has the machine's parts and colours, and passes the Khronos validator", async ({ game }) => {
  await game.open("level=flat&preset=crane");
  await game.button("Share").click();
  const bytes = readFileSync((await game.download(() => game.button("Export GLB").click())).path);
  const { issues } = await validateBytes(new Uint8Array(bytes));
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  const { nodes, meshes } = JSON.parse(bytes.subarray(20, 20 + bytes.readUInt32LE(12)));
  expect(nodes.map(({ name }) => name)).toEqual(expect.arrayContaining(["Crane", "hook", "drum"]));
  expect(meshes.every(({ primitives }) => "COLOR_0" in primitives[0].attributes)).toBe(true);
});

test.describe("in pictures", () => {
  test.use({ drawing: "on demand" });

  test("a lost WebGL context is restored to the same picture", async ({ game, page }) => {
    await game.open("level=dunes");
    const picture = () => game.picture({ clip: { x: 200, y: 130, width: 400, height: 260 } });
    await game.frames(20);
    const before = await picture();
    await page.evaluate(async () => {
      const canvas = document.querySelector(".world");
      const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      await new Promise((resolve) => (canvas.addEventListener("webglcontextlost", resolve), control.loseContext()));
      setTimeout(() => control.restoreContext());
      await new Promise((resolve) => canvas.addEventListener("webglcontextrestored", resolve));
    });
    await expect.poll(async () => (await picture()).equals(before)).toBe(true);
  });
});

test("a physics panic returns to build mode with the design intact", async ({ game, page }) => {
  await page.addInitScript(() => {
    const { instantiateStreaming } = WebAssembly;
    WebAssembly.instantiateStreaming = async (...args) => {
      const exports = { ...(await instantiateStreaming(...args)).instance.exports };
      const name = Object.keys(exports).find((each) => each.endsWith("stepWithEvents"));
      const step = exports[name];
      exports[name] = (...values) => {
        if (window.panic) throw new WebAssembly.RuntimeError("unreachable");
        return step(...values);
      };
      return { instance: { exports } };
    };
  });
  await game.open();
  await game.startDriving();
  await page.evaluate(() => (window.panic = true));
  await game.frames();
  await expect(page.getByRole("alert")).toContainText("The physics broke down");
  expect(await game.state()).toMatchObject({ mode: "build", blocks: 18 });
  await page.evaluate(() => (window.panic = false));
  await game.startDriving();
});

test(
  "200 switches between build and drive leave GPU resources as they were",
  { tag: "@long" },
  async ({ game, page }) => {
    await page.setViewportSize({ width: 240, height: 160 });
    await page.addInitScript(() => {
      window.live = 0;
      for (const kind of ["Buffer", "Texture", "Program", "VertexArray", "Framebuffer"]) {
        for (const [verb, change] of [
          ["create", 1],
          ["delete", -1],
        ]) {
          const original = WebGL2RenderingContext.prototype[verb + kind];
          WebGL2RenderingContext.prototype[verb + kind] = function (...args) {
            window.live += change;
            return original.apply(this, args);
          };
        }
      }
    });
    await game.open();
    const switches = async (count) => {
      for (let i = 0; i < count; i++) {
        await page.keyboard.press("Enter");
        if (i % 5 === 0) await game.frames(1);
      }
      await game.frames();
      return page.evaluate(() => window.live);
    };
    const warm = await switches(20);
    expect(await switches(200)).toBe(warm);
  },
);

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the game starts offline after one visit, and a half-uploaded deployment is not taken", async ({ page }, {
    outputDir,
  }) => {
    cpSync("dist/site", outputDir, { recursive: true });
    const site = await serveSite(outputDir);
    const game = new Game(page, site.url);
    await game.open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const { installabilityErrors } = await (
      await page.context().newCDPSession(page)
    ).send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

    // A new worker whose list does not match the files on the host.
    appendFileSync(`${outputDir}/index.html`, "<!-- half-way -->");
    writeFileSync(`${outputDir}/sw.js`, readFileSync(`${outputDir}/sw.js`, "utf8").replace('"id":"', '"id":"next'));
    const fate = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
    });
    expect(fate).toBe("redundant");

    site.close();
    await game.open("level=island");
    await game.button("Sandbox").click();
    await game.button("Drop 1").click();
    await game.until(({ tick }) => tick > 0);
    expect(await page.content()).not.toContain("half-way");
  });
});
