import { decode, encode } from "fast-png";
import { readFileSync } from "node:fs";
import { expect, test } from "./game.js";

/** Counts calls of a method in the page. */
const countCalls = (page, owner, method) =>
  page.addInitScript(
    ([owner, method]) => {
      const original = window[owner].prototype[method];
      window.calls = 0;
      window[owner].prototype[method] = function (...args) {
        window.calls++;
        return original.apply(this, args);
      };
    },
    [owner, method],
  );
const calls = (page) => page.evaluate(() => window.calls);
const control = (page, name) => page.locator(".lil-controller", { hasText: name }).first();

test("an idle build mode does not redraw, and the island fits the low budget", async ({ game, page }) => {
  await countCalls(page, "WebGL2RenderingContext", "clear");
  await game.open("");
  let before;
  const redrawsInASecond = async () => {
    before = await calls(page);
    await game.frames(60);
    return (await calls(page)) - before;
  };
  // Workers' tiles and the trial's result each bring a redraw, whenever they come.
  await expect.poll(redrawsInASecond).toBe(0);
  expect((await game.state()).triangles).toBeLessThanOrEqual(120_000);
  await game.orbitTo(0);
  await game.frames();
  expect(await calls(page)).toBeGreaterThan(before);
});

test("the sandbox drops props, pauses, steps, draws overlays and counts the world", async ({ game, page }) => {
  await game.open();
  await game.button("Sandbox").click();
  await game.button("Drop 100").click();
  await page.getByRole("button", { name: /Statistics/ }).click();
  await game.until(page.locator(".statistics", { hasText: /1\d\d awake/ }));
  await page.getByLabel("Pause", { exact: true }).check();
  const { tick, drawCalls } = await game.state();
  await game.wait(0.5);
  await game.button("Clear").click();
  await game.button("Single step").click();
  await game.until(page.locator(".statistics", { hasText: /^Dynamic bodies(5 awake, 0|0 awake, 5) asleep/ }));
  expect((await game.state()).tick).toBe(tick + 1);
  const cleared = (await game.state()).drawCalls;
  expect(cleared).toBeLessThan(drawCalls);
  await page.getByRole("button", { name: /Overlays/ }).click();
  await page.getByLabel("Colliders").check();
  await game.until((state) => state.drawCalls === cleared + 1);
});

test("bad terrain leaves the world as it was; a heightmap and the spawn pin change it", async ({ game, page }) => {
  await game.open();
  await game.newMachine();
  await game.button("Sandbox").click();
  const { position } = await game.state();
  const seed = control(page, "Seed").locator("input");
  await seed.fill("-4");
  await seed.press("Enter");
  await expect(page.getByRole("alert")).toContainText("seed must be from 0 to");
  await expect(seed).toHaveValue("1");
  const importMap = (bytes) => game.upload(() => game.button("Import a heightmap PNG…").click(), "map.png", bytes);
  await importMap("these are words and not an image");
  await expect(page.getByText("The heightmap is not a PNG image.")).toBeVisible();
  expect((await game.state()).position).toEqual(position);

  await game.drag(game.at(0, 0.6, 0), game.at(0, -0.5, 4));
  await game.until((state) => Math.abs(state.position[2] - 4) < 0.2);
  await importMap(encode({ width: 2, height: 2, channels: 1, depth: 16, data: new Uint16Array(4).fill(32_768) }));
  await game.until((state) => Math.abs(state.position[1] - 192.5) < 1);
});

test.describe("in pictures", () => {
  test.use({ drawing: "on demand" });

  test(
    "each camera gives another picture, which the screenshot key saves",
    { tag: "@long" },
    async ({ game, page }) => {
      await game.open("level=moon");
      await game.startDriving();
      const pictures = [];
      for (const camera of ["Chase", "Seat"]) {
        await expect(page.getByText(`${camera} camera`)).toBeVisible();
        const { name, path } = await game.whileDrawing(() => game.download(() => page.keyboard.press("F2")));
        expect(name).toBe("Buggy.png");
        pictures.push(decode(readFileSync(path)));
        await page.keyboard.press("KeyC");
      }
      await expect(page.getByText("Free camera")).toBeVisible();
      const [chase, seat] = pictures.map(({ data }) => data);
      expect(new Set(chase).size).toBeGreaterThan(200);
      expect(chase.filter((value, i) => Math.abs(value - seat[i]) > 30).length).toBeGreaterThan(chase.length / 20);
    },
  );
});

test("placing a block makes a sound unless the game is muted, and muting is remembered", async ({ game, page }) => {
  await countCalls(page, "AudioScheduledSourceNode", "start");
  await game.open();
  await game.buildRow();
  expect(await calls(page)).toBeGreaterThan(0);
  await game.button("Mute").click();
  await game.reload();
  await game.buildRow();
  expect(await calls(page)).toBe(0);
});

test.describe("on the real clock", () => {
  test.use({ clock: "real" });

  test("a scene too heavy for the device slows down, says so, and still answers", async ({ game, page }) => {
    await game.open();
    await game.button("Sandbox").click();
    await game.button("Drop 1,000").click();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await expect(page.getByText(/A heavy scene: running at \d+% speed/)).toBeVisible();
    await page.keyboard.press("Enter");
    await game.until(({ mode }) => mode === "build");
  });
});

test("a challenge runs at full speed whatever the sandbox was set to, and waits while a sheet is open", async ({
  game,
  page,
}) => {
  await game.open();
  await game.button("Sandbox").click();
  const speed = control(page, "Speed of time").locator("input");
  const slowDown = async () => {
    await game.retype(speed, "0.1");
    await page.keyboard.press("Enter");
  };
  await slowDown();
  await page.getByRole("checkbox", { name: "Pause" }).check();
  await game.button("Challenges").click();
  await page.getByRole("button", { name: /First drive/ }).click();
  await slowDown();
  await expect(page.getByRole("alert")).toContainText("A challenge is played as it was made");
  await expect(speed).toHaveValue("1");
  await game.button("Close").click();
  await game.startDriving();
  const started = await game.state();
  await game.wait(1);
  expect((await game.state()).tick).toBe(started.tick + 120);
  await page.keyboard.press("KeyH");
  const { tick } = await game.state();
  await game.frames(4);
  expect((await game.state()).tick).toBe(tick);
});

test("a press that ends some typing still counts, and gravity stays as it was set through a rewind", async ({
  game,
  page,
}) => {
  await game.open();
  await game.retype(page.getByLabel("Name", { exact: true }), "Floater");
  await game.button("Drive").hover();
  await page.mouse.down();
  await game.frames(3);
  await page.mouse.up();
  await game.until(({ tick }) => tick > 60);

  await game.button("Sandbox").click();
  await game.retype(control(page, "Gravity").locator("input"), "0");
  await page.keyboard.press("Enter");
  await game.frames(3);
  await page.keyboard.down("b");
  await game.until(({ tick }) => tick === 0);
  await page.keyboard.up("b");
  await game.until(({ tick }) => tick > 60);
  const [, standing] = (await game.state()).position;
  // Setting it upright leaves it a little above the ground, where with no gravity it stays.
  await page.keyboard.press("r");
  const { tick } = await game.state();
  await game.until((state) => state.tick > tick + 120);
  expect((await game.state()).position[1]).toBeGreaterThan(standing + 0.1);
});
