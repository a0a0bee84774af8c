import { expect, test } from "./game.js";

test("the player picks rivals, and races them on the circuit", async ({ game, page }) => {
  await game.open("level=flat");
  await game.startDriving();
  await game.button("Race your garage").click();
  const sheet = page.getByRole("dialog", { name: "Race your garage" });
  await expect(sheet.getByRole("button", { name: "Start the race" })).toBeDisabled();
  for (const name of ["Buggy", "Tank", "Buggy"]) await sheet.getByRole("button", { name, exact: true }).click();
  await sheet.getByRole("button", { name: "Take Tank out" }).click();
  await sheet.getByRole("combobox", { name: "Skill" }).selectOption("easy");
  await sheet.getByRole("button", { name: "Start the race" }).click();

  const tag = page.locator(".name-tag", { hasText: "Buggy 2" });
  await game.until(tag);
  // The player stands still, and they drive off out of sight.
  await game.wait(9);
  await expect(tag).toBeHidden();
});
