import { expect, test } from "./game.js";

test("a mission opens on a machine that it allows, with a look that a click skips", async ({ game, page }) => {
  const name = page.getByLabel("Name", { exact: true });
  const title = page.locator(".mission-title");
  await game.open("level=gap-jump&preset=semi");
  await expect(page.getByLabel("Objectives").locator(".over").first()).toContainText("of 20 blocks");
  await game.retype(name, "Too big");
  await page.keyboard.press("Enter");
  await game.reload();
  await expect(name).not.toHaveValue("Too big");
  await expect(title).toBeVisible();
  const { blocks } = await game.state();
  await page.mouse.click(640, 360);
  await expect(title).toBeHidden();
  await game.expectState({ mode: "build", blocks });
  const starter = await name.inputValue();
  await game.retype(name, "Mine");

  await game.button("Challenges").click();
  await expect(game.button("Play: next up")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(game.button("First drive")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(name).not.toHaveValue("Mine");
  await expect(title).toContainText("First drive");
  await game.until(page.locator(".interface:has(.mission-title[hidden])"), { within: 15 });

  await game.button("Challenges").click();
  await game.button("Gap jump").click();
  await expect(name).toHaveValue("Mine");
  await game.button("Use the starter").click();
  await expect(name).toHaveValue(starter);
  await expect(game.button("Back to your “Mine”")).toBeVisible();
  await game.button("Garage").click();
  await expect(game.button("Too big")).toBeVisible();
});
