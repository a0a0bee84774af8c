import { expect, test } from "./game.js";

const mapOf = (page) => page.getByRole("dialog", { name: "Map" });
const gap = ({ position: a }, { position: b }) => Math.hypot(a[0] - b[0], a[2] - b[2]);

test.use({ viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true });

test("the map is painted, a tap on it travels while driving, and building goes on there", async ({ game, page }) => {
  await game.open("level=island&place=lake");
  await game.frames();
  const atLake = await game.state();
  expect(gap(atLake, { position: [0, 0, 0] })).toBeGreaterThan(100);
  await game.startDriving();
  await expect(game.button("Presets")).toBeHidden();
  await expect(page.getByRole("region", { name: "Compass" })).toBeVisible();

  await page.keyboard.press("o");
  const map = mapOf(page);
  await expect(map.getByRole("img", { name: "Your machine" })).toBeInViewport();
  const shareOfWater = () =>
    map.getByRole("img", { name: "The land from above" }).evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return (4 * data.filter((red, i) => i % 4 === 0 && data[i + 2] > red + 60).length) / data.length;
    });
  await expect.poll(shareOfWater, { timeout: 60_000 }).toBeGreaterThan(0.02);
  expect(await shareOfWater()).toBeLessThan(0.8);
  await page.keyboard.press("o");
  await expect(map).toBeHidden();

  await game.button("Map").tap();
  await map.getByRole("button", { name: "Airfield" }).tap();
  const atAirfield = await game.until((state) => state.mode === "drive" && gap(state, atLake) > 500, { within: 1 });
  await game.button("Build").tap();
  await game.frames();
  expect(gap(await game.state(), atAirfield)).toBeLessThan(5);
  await game.button("Back to the pad").tap();
  await game.frames();
  expect(gap(await game.state(), { position: [0, 0, 0] })).toBeLessThan(3);
  await expect(game.button("Back to the pad")).toBeHidden();
});
