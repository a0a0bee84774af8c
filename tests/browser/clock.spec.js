import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "./game.js";

/** Runs in the page, and keeps it from doing anything else for a fifth of a second. */
function stall() {
  const end = Date.now() + 200;
  while (Date.now() < end);
}

test("on the stepped clock, the same keys end in the same place on a slow machine that stalls", async ({
  game,
  page,
}) => {
  const drive = async (betweenKeys) => {
    await game.open();
    await game.startDriving();
    await page.keyboard.down("w");
    for (const key of ["a", "d"]) {
      await betweenKeys();
      await game.holdKey(key, 0.75);
    }
    await page.keyboard.up("w");
    const { tick, position, speed } = await game.state();
    return { tick, position, speed };
  };
  const smooth = await drive(() => {});
  expect(smooth.speed).toBeGreaterThan(5);

  const devtools = await page.context().newCDPSession(page);
  const troubled = await drive(async () => {
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.evaluate(stall);
  });
  expect(troubled).toEqual(smooth);
});

test("a wait that has used up the game's time still sees a slow import arrive", async ({ game, page }) => {
  await game.open();
  await page.route("**/*.js", async (route) => {
    await sleep(1000);
    await route.continue();
  });
  await game.button("Edit this level").click();
  expect(await game.until(({ mode }) => mode === "level", { within: 0.1 })).toMatchObject({ mode: "level" });
});
