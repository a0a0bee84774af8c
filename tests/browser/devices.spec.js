import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { expect, Game, serveSite, test } from "./game.js";

const RELEASED_BEST = readFileSync("tests/garage/released-first-drive.json", "utf8");

test("the garage warns of eviction and of a failed read, and marks an earlier version's best", async ({
  page,
  site,
}) => {
  const game = new Game(page, site.url, { evictable: true });
  await game.open();
  const entries = [{ id: "best first-drive", kind: "best", name: "Best", text: RELEASED_BEST, savedAt: 1 }];
  await game.drop(["backup.json", JSON.stringify({ format: "snapyard", version: 1, kind: "garage", entries })]);
  await expect(page.getByText("seven days")).toBeVisible();
  const { path } = await game.download(() => game.button("Export").click());
  expect(JSON.parse(readFileSync(path)).entries).toMatchObject(entries);

  await game.button("Challenges").click();
  await expect(page.getByRole("article").first()).toContainText("7.18 s in an earlier version");
  await expect(page.locator(".medal.gold")).toHaveCount(1);
  await expect(game.button("First drive")).toHaveAccessibleDescription(/^3 of 3 stars/);
  await game.button("First drive").click();
  for (const card of ["Objectives", "Ghost"])
    await expect(page.getByLabel(card, { exact: true })).toContainText("7.18 s in an earlier version");
  await game.button("Watch").click();
  await expect(page.getByLabel("Replay", { exact: true })).toContainText("it is from an earlier version");
  await page.keyboard.press("Enter");

  await page.evaluate(() => {
    IDBObjectStore.prototype.getAll = () => {
      throw new DOMException("Connection lost", "UnknownError");
    };
  });
  await game.button("Garage").click();
  await expect(page.getByRole("alert")).toContainText("could not read the garage");
  await expect(page.getByText("Whatever you build")).toBeHidden();
  expect(game.errors).toEqual([]);
});

test("a French keyboard has its own names for keys, and a context that stays lost is reported", async ({
  game,
  page,
}) => {
  await page.addInitScript(() => (navigator.keyboard.getLayoutMap = async () => new Map([["KeyW", "z"]])));
  await game.open();
  await page.keyboard.press("h");
  await expect(game.button("Forward: Z")).toBeVisible();
  await expect(game.button("Undo: Ctrl+Z")).toBeVisible();
  await page.keyboard.press("Escape");

  await page.evaluate(() => {
    document.querySelector(".world").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
  });
  await game.frames(24, 0.25);
  await expect(page.getByRole("alert")).toContainText("taken the graphics away");
  await Promise.all([page.waitForEvent("load"), game.button("Reload").click()]);
});

test.describe("on a phone on its side", () => {
  const [WIDTH, NOTCH] = [844, 47];
  test.use({ viewport: { width: WIDTH, height: 390 }, hasTouch: true, isMobile: true });

  test("nothing lies under the notch, no input is small enough to zoom, and Safari selects no control", async ({
    game,
    page,
  }) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setSafeAreaInsetsOverride", { insets: { left: NOTCH, right: NOTCH } });
    await game.open();
    await page.keyboard.press("h");
    for (const selector of [".top-bar", ".mode-button", ".sheet"]) {
      const { x, width } = await page.locator(selector).boundingBox();
      expect(x, selector).toBeGreaterThanOrEqual(NOTCH);
      expect(x + width, selector).toBeLessThanOrEqual(WIDTH - NOTCH);
    }
    const sizes = await page
      .locator("input, select")
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).fontSize));
    expect(new Set(sizes)).toEqual(new Set(["16px"]));
    const styles = await page.request.get(
      await page
        .locator("link[rel=stylesheet]")
        .first()
        .evaluate(({ href }) => href),
    );
    expect(await styles.text()).toMatch(/\.interface\{[^}]*-webkit-user-select:none/);
  });
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test(
    "an update's Reload works in both of two tabs, and a Draco model then opens offline",
    { tag: "@long" },
    async ({ context }, { outputDir }) => {
      cpSync("dist/site", outputDir, { recursive: true });
      const site = await serveSite(outputDir);
      const tabs = [new Game(await context.newPage(), site.url), new Game(await context.newPage(), site.url)];
      for (const tab of tabs) {
        await tab.open();
        await tab.page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 100 });
      }
      writeFileSync(`${outputDir}/sw.js`, readFileSync(`${outputDir}/sw.js`, "utf8").replace('"id":"', '"id":"next'));
      const [game] = tabs;
      await game.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      for (const tab of tabs) await expect(tab.button("Reload")).toBeVisible();
      site.close();
      for (const tab of tabs) await Promise.all([tab.page.waitForEvent("load"), tab.button("Reload").click()]);

      await tabs[1].page.close();
      await game.ready();
      await game.button("Challenges").click();
      await game.button("Make a level").click();
      await game.expectState({ mode: "level" });
      await game.drop(["pyramid.glb", readFileSync("tests/browser/models/pyramid-draco.glb")]);
      await expect(game.page.getByText("model-1").first()).toBeVisible();
      expect((await game.savedFile()).assets["pyramid.glb"].mesh.indices).toHaveLength(18);
    },
  );
});
