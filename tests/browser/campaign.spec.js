import { readFileSync } from "node:fs";
import { expect, Game, test } from "./game.js";

/** Where each starter's one change is made, in the view that its mission opens on. */
const [NOSE_SIDE, BUMPER_END, MAST] = [
  [391, 347],
  [349, 369],
  [556, 243],
];

async function skipLook(game, name) {
  await expect(game.page.getByLabel("Objectives")).toContainText(name);
  await game.page.keyboard.press("Shift");
  await game.wait(3);
}

async function clickAt(game, spot, blocks) {
  await game.page.mouse.move(...spot);
  await game.frames();
  await game.page.mouse.click(...spot);
  await game.expectBlocks(blocks);
}

/** Holds W, and taps a key to keep the machine heading for `x` at each `z`. Returns the result. */
async function driveAlong(game, xAt = () => 0) {
  const { keyboard } = game.page;
  const result = game.page.getByLabel("Result");
  await game.startDriving();
  await keyboard.down("w");
  let [lastX] = (await game.state()).position;
  for (let i = 0; i < 150 && !(await result.isVisible()); i++) {
    const [x, , z] = (await game.state()).position;
    const error = xAt(z + 20) - (x + 7 * (x - lastX));
    lastX = x;
    if (Math.abs(error) > 1.5) await game.holdKey(error > 0 ? "a" : "d", 0.1);
    else await game.wait(0.1);
  }
  await keyboard.up("w");
  return result;
}

async function expectStars(game) {
  await game.button("Challenges").click();
  for (const name of ["First drive", "Strike", "Limbo"])
    await expect(game.button(name)).toHaveAccessibleDescription(/^[123] of 3 stars/);
  await expect(game.button("Gap jump")).toHaveAccessibleDescription(/^0 of 3 stars/);
  await game.page.keyboard.press("Escape");
}

test("a new player wins the first three missions, and keeps the stars through a reload and an export", async ({
  game,
  page,
  browser,
}) => {
  await game.open();
  await game.button("Challenges").click();
  await game.button("First drive").click();
  await skipLook(game, "First drive");
  await game.button("Mirror").click();
  await game.hold("Wheels", "Steering wheel");
  await clickAt(game, NOSE_SIDE, 8);
  await (await driveAlong(game, (z) => 0.13 * z)).getByRole("button", { name: "Next" }).click();

  await skipLook(game, "Strike");
  await expect(await driveAlong(game)).toContainText("Some are still standing");
  await page.keyboard.press("Enter");
  await game.wait(3);
  await game.button("Mirror").click();
  await game.hold("Structure", "Long beam");
  await page.mouse.move(...BUMPER_END);
  await game.frames();
  await page.keyboard.press("t");
  await clickAt(game, BUMPER_END, 11);
  await expect(await driveAlong(game)).not.toContainText("still standing");
  await page.keyboard.press("n");

  await skipLook(game, "Limbo");
  await game.button("Delete tool").click();
  await clickAt(game, MAST, 6);
  await expect(await driveAlong(game)).toBeVisible();
  await page.keyboard.press("Enter");

  await game.button("Garage").click();
  const backup = await game.download(() => game.button("Export all").click());
  await game.reload();
  await expectStars(game);
  const elsewhere = new Game(await browser.newPage(), game.url);
  await elsewhere.open();
  await elsewhere.drop(["backup.json", readFileSync(backup.path)]);
  await expect(elsewhere.page.getByText("Restored")).toBeVisible();
  await expectStars(elsewhere);
  await elsewhere.page.close();
});
