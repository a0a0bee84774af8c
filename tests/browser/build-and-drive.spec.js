import { decode } from "fast-png";
import { createServer } from "vite";
import { expect, Game, test } from "./game.js";

test("real clicks build a car from an empty pad, real keys drive it 20 m, and a reload brings it back", async ({
  game,
  page,
}) => {
  await game.open("");
  await game.buildRow();
  await game.hold("Machinery", "Seat");
  await game.click(0, 0.5, 0);
  for (const side of [1, -1]) {
    await game.orbitTo(side * 1.4);
    await game.hold("Wheels", "Steering wheel");
    await game.click(side * 0.5, 0, 1);
    await game.button("Powered wheel").click();
    await game.click(side * 0.5, 0, -1);
  }
  await game.expectBlocks(8);

  await game.startDriving();
  await page.keyboard.down("KeyW");
  await game.until(({ position }) => position[2] > 20);
  await page.keyboard.up("KeyW");
  await page.keyboard.press("KeyT");
  await game.until(({ position, speed }) => position[2] < 1 && speed < 0.1);
  await page.keyboard.press("Enter");
  expect(await game.state()).toMatchObject({ mode: "build", blocks: 8 });

  await game.reload();
  await game.expectBlocks(8);
});

test.describe("on the real clock, with every frame drawn", () => {
  test.use({ clock: "real", drawing: "all" });

  test("the buggy drives over the island, and the picture follows it", { tag: "@long" }, async ({ game, page }) => {
    const picture = () => game.picture({ clip: { x: 250, y: 150, width: 400, height: 240 } });
    await game.open("");
    await game.startDriving();
    const before = await picture();
    await page.keyboard.down("KeyW");
    await game.until(({ position }) => position[2] > 10);
    const after = await picture();
    expect(new Set(decode(after).data).size).toBeGreaterThan(150);
    expect(after.equals(before)).toBe(false);
  });
});

test("blocks are rotated, picked, deleted and undone; a refusal says why; and moving the camera places nothing", async ({
  game,
  page,
}) => {
  await game.open();
  await game.buildRow();
  await game.hold("Wheels", "Powered wheel");
  await game.click(0.5, 0, -1);
  await game.point(0.5, 0.2, 0.4);
  await expect(page.getByText("No room: it would run into the powered wheel")).toBeVisible();
  await game.click(0.5, 0.2, 0.4);
  await game.expectBlocks(4);

  // Only a plank that was turned lengthwise reaches out to z = 3, where it is then deleted.
  await game.point(0, 0, 1.5);
  await page.keyboard.press("KeyQ");
  await expect(game.button("Cube")).toHaveAttribute("aria-pressed", "true");
  await game.click(0, 0.5, 0);
  await game.button("Plank").click();
  await game.point(0, 0.5, 1.1);
  await page.keyboard.press("KeyR");
  await game.click(0, 0.5, 1.1);
  await game.expectBlocks(6);
  await game.point(0, 0.75, 3);
  await page.keyboard.press("KeyX");
  await game.expectBlocks(5);

  for (const [keys, blocks] of [
    ["Control+z", 6],
    ["Control+z", 5],
    ["Control+Shift+z", 6],
  ]) {
    await page.keyboard.press(keys);
    await game.expectBlocks(blocks);
  }
  const [x, y] = game.at(0, 0, 1.5);
  for (const button of ["left", "right", "middle"]) await game.drag([x, y], [x + 12, y], { button });
  await page.mouse.wheel(0, 200);
  await game.frames();
  await game.expectBlocks(6);
});

test("a bad address is reported and the game opens all the same", async ({ game, page }) => {
  await game.open("preset=hovercat&level=flat");
  await expect(page.getByRole("alert")).toContainText('Unknown preset "hovercat"');
  expect((await game.state()).blocks).toBeGreaterThan(10);
});

test("with no WebGL, or no wasm, the page says so plainly", async ({ page, site }) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto(`${site.url}?quality=low&level=flat`);
  await expect(page.locator(".splash")).toContainText("The physics engine did not load");
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.reload();
  await expect(page.locator(".splash")).toContainText("needs WebGL 2");
});

test("the dev server starts cleanly", { tag: "@long" }, async ({ page }) => {
  const server = await (await createServer({ logLevel: "warn", server: { host: "127.0.0.1", port: 0 } })).listen();
  try {
    const game = new Game(page, server.resolvedUrls.local[0]);
    await game.open();
    await game.startDriving();
    expect(game.errors).toEqual([]);
  } finally {
    await server.close();
  }
});

test("Enter drives even in the moment after a sheet has closed", async ({ game }) => {
  await game.open();
  await game.button("Presets").click();
  await game.button("Truck").evaluate((card) => {
    card.click();
    card.dispatchEvent(new KeyboardEvent("keydown", { code: "Enter", bubbles: true }));
  });
  await game.until(({ mode }) => mode === "drive");
});
