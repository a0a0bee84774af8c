import { expect, test } from "./game.js";

const RIVALS = ["Truck", "Tank", "Crane", "Helicopter", "Plane", "Catapult", "Rocket"];

test(
  "eight machines stand on the island, and the player drives whichever they choose",
  { tag: "@long" },
  async ({ game, page }) => {
    await game.open("level=island");
    await game.startDriving();
    const machines = page.getByLabel("Machines");
    for (const name of RIVALS) {
      await machines.getByRole("button", { name: "Add a machine" }).click();
      await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
      await game.until(machines.getByRole("button", { name: `Take ${name} away` }));
    }
    await expect(machines.getByRole("button", { name: /^Drive / })).toHaveCount(8);
    await expect(machines.getByRole("button", { name: "Add a machine" })).toBeHidden();

    await machines.getByRole("button", { name: "Drive Helicopter" }).click();
    await game.wait(0.5);
    await expect(page.locator(".hints")).toContainText("Lift");
    const [, ground] = (await game.state()).position;
    await game.holdKey("x", 3);
    expect((await game.state()).position[1]).toBeGreaterThan(ground + 5);

    await page.keyboard.press("y");
    await game.wait(0.2);
    await expect(machines.getByRole("button", { name: "Drive Plane" })).toHaveAttribute("aria-pressed", "true");
    await machines.getByRole("button", { name: "Take Plane away" }).click();
    await game.wait(0.2);
    await expect(machines.getByRole("button", { name: /^Drive / })).toHaveCount(7);
  },
);

test("on a phone the list of machines is a sheet, and copies are numbered", async ({ game, page }) => {
  await page.setViewportSize({ width: 780, height: 390 });
  await game.open();
  await game.startDriving();
  await game.button("Add a machine").click();
  await page.getByRole("dialog").getByRole("button", { name: "Buggy", exact: true }).click();
  await game.until(game.button("2 machines"));
  await game.button("2 machines").click();
  await page.getByRole("dialog").getByRole("button", { name: "Drive Buggy 2" }).click();
  await game.wait(0.2);
  expect(Math.abs((await game.state()).position[0])).toBeGreaterThan(4);
});
