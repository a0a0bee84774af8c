import { expect, test } from "./game.js";

const facts = (page) => page.getByRole("region", { name: "Block facts" });
const offered = (page) => page.getByRole("group", { name: "Blocks", exact: true }).getByRole("button");

/** The share of the screen that has anything of the interface painted on it, sampled every 4 pixels. */
function coverOf(page) {
  return page.evaluate(() => {
    const boxes = [...document.querySelectorAll(".interface *")]
      .filter((each) => each.checkVisibility() && getComputedStyle(each).backgroundColor !== "rgba(0, 0, 0, 0)")
      // What scrolls within a panel is inside that panel's box.
      .filter((each) => !each.closest(".block-strip"))
      .map((each) => each.getBoundingClientRect());
    let [covered, all] = [0, 0];
    for (let x = 2; x < innerWidth; x += 4)
      for (let y = 2; y < innerHeight; y += 4, all++)
        if (boxes.some(({ left, right, top, bottom }) => x > left && x < right && y > top && y < bottom)) covered++;
    return covered / all;
  });
}

test.describe("in a small window", () => {
  test.use({ viewport: { width: 960, height: 540 }, drawing: "on demand" });

  test("tools show their names and keys; a block is found by purpose, shown at work, and remembered", async ({
    game,
    page,
  }) => {
    await game.open();
    const tools = page.getByRole("navigation", { name: "Tools" }).getByRole("button");
    await expect(tools).toHaveCount(15);
    for (const tool of await tools.all()) await expect(tool).toHaveText(/^[A-Z][a-z ]+[A-Z1-8]$/);
    for (const each of [...(await tools.all()), ...(await page.locator(".finder .tab").all())])
      await expect(each).toBeInViewport({ ratio: 1 });

    await page.keyboard.press("/");
    await page.keyboard.type("steer");
    await page.keyboard.press("ArrowDown");
    await expect(facts(page)).toContainText(/Steering wheel.*Power45 kW.*ADSteer/);
    await expect(facts(page)).toBeInViewport({ ratio: 1 });
    const picture = () =>
      facts(page)
        .getByRole("img")
        .evaluate((canvas) => canvas.toDataURL());
    const seen = new Set();
    // A blank, and two moments of its motion.
    await game.whileDrawing(() =>
      expect
        .poll(
          async () => {
            await game.frames(1, 0.1);
            return seen.add(await picture()).size;
          },
          { intervals: [20] },
        )
        .toBeGreaterThan(2),
    );
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    await expect(facts(page)).toBeHidden();

    await game.button("Joints").click();
    await game.button("Piston").hover();
    await expect(facts(page)).toContainText("Force40 kN");
    await game.button("Piston").click();
    await expect(facts(page)).toBeHidden();

    // A track is yellow and black, and a gear is blue.
    const blueness = () =>
      facts(page)
        .getByRole("img")
        .evaluate((canvas) => {
          const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          let [blue, yellow] = [0, 0];
          for (let i = 0; i < data.length; i += 4) {
            blue += data[i + 2] > data[i] + 60;
            yellow += data[i] > data[i + 2] + 60;
          }
          return Math.sign(blue - yellow);
        });
    for (const [name, sign] of Object.entries({ Track: -1, Gear: 1 })) {
      await page.getByRole("searchbox").fill(name);
      await game.button(name).hover();
      await expect(facts(page).getByRole("heading")).toHaveText(name);
      await expect.poll(blueness).toBe(sign);
    }
    await game.reload();
    await game.button("Recent").click();
    await expect(offered(page)).toHaveText(["Piston", "Steering wheel"]);
  });
});

test.describe("on a phone on its side", () => {
  test.use({ viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true });

  test("the panels cover a quarter of the screen at most, and a finger reaches all that they fold away", async ({
    game,
    page,
  }) => {
    await game.open();
    await game.until(page.getByLabel("Trial run"));
    await game.button("Skip").tap();
    const building = await coverOf(page);
    expect(building).toBeGreaterThan(0.1);
    expect(building).toBeLessThan(0.25);

    await game.button("All tools").tap();
    await game.button("Mirror").tap();
    await expect(game.button("Mirror")).toHaveAttribute("aria-pressed", "true");
    await expect(game.button("Wire tool")).toBeHidden();

    await game.button("Groups and search").tap();
    await game.button("Machinery").tap();
    await game.button("Thruster").tap();
    await expect(facts(page)).toBeHidden();
    await game.button("About this block").tap();
    await expect(facts(page)).toContainText("Thrust4 kN");
    await expect(facts(page)).toBeInViewport({ ratio: 1 });

    await game.button("Presets").tap();
    await page.getByRole("dialog").getByRole("button", { name: "Water", exact: true }).tap();
    await expect(game.button("Truck")).toBeHidden();
    await game.button("Boat").tap();
    await expect(facts(page)).toBeHidden();
    await game.button("Drive").tap();
    await game.expectState({ mode: "drive" });
    await expect(game.button("Start on water")).toBeVisible();
    await game.button("Dismiss").tap();
    expect(await coverOf(page)).toBeLessThan(0.25);
  });
});

test("at every width from a tablet's up, the machine's name shows, and so do the words Play together", async ({
  game,
  page,
}) => {
  await game.open();
  for (const width of [768, 960, 1060, 1280, 1420, 1920]) {
    await page.setViewportSize({ width, height: 720 });
    expect((await page.getByLabel("Name", { exact: true }).boundingBox()).width, `at ${width}`).toBeGreaterThan(70);
    await expect(page.getByText("Play together")).toBeVisible();
  }
});
