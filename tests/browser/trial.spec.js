import { decode } from "fast-png";
import { expect, test } from "./game.js";

test.use({ drawing: "on demand" });

/** Pixels of the red that lights a block at fault. */
async function litPixels(game) {
  const { data, channels } = decode(await game.picture({ clip: { x: 200, y: 230, width: 560, height: 200 } }));
  let count = 0;
  for (let i = 0; i < data.length; i += channels) if (data[i] > 90 && data[i] > 2 * data[i + 1]) count++;
  return count;
}

test("a machine that fails gets its warning and lit blocks, and mending it clears them", async ({ game, page }) => {
  const card = page.getByRole("region", { name: "Trial run" });
  const warning = card.getByRole("button", { name: /power|motor|engine/i });
  await game.open("level=flat&preset=buggy");
  await game.until(card.getByText("Top speed", { exact: true }), { within: 1 });
  await expect(card.getByRole("heading")).toHaveText("Car");
  await expect(card.getByRole("button")).toHaveCount(0);
  const unlit = await litPixels(game);

  await page.keyboard.press("Control+a");
  await game.retype(page.getByRole("spinbutton", { name: "Power" }), "0");
  await game.button("Deselect").click();
  await game.until(warning, { within: 1 });
  const lit = await litPixels(game);
  expect(lit).toBeGreaterThan(unlit + 2000);

  await game.button("Undo").click();
  await game.until(async () => !(await warning.isVisible()), { within: 1 });
  await expect(card).toContainText("Top speed");
  expect(await litPixels(game)).toBeLessThan(unlit + 200);
});
