import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { expect, test } from "./game.js";

const component = (type, properties = {}) => ({ [type]: { type, properties } });
const DASH = JSON.stringify({
  name: "Dash",
  root: {
    id: "root",
    components: { ...component("Terrain", { landscape: "flat" }), ...component("Challenge") },
    children: [
      { id: "goal", components: { ...component("Transform", { position: [0, 0, 20] }), ...component("Goal") } },
    ],
  },
});

/** A soft check, so that one run lists the findings of every screen. */
async function check(page, screen) {
  // Colours are measured as they are, so nothing may be half faded in.
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map((each) => each.finish())).catch(() => {}));
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
    );
  expect.soft(serious, screen).toEqual([]);
}

async function checkSheet(game, opener) {
  await game.button(opener).click();
  await expect(game.page.getByRole("dialog")).toBeVisible();
  await check(game.page, opener);
  await game.page.keyboard.press("Escape");
}

test("building and its sheets have no serious finding", async ({ game, page }) => {
  await game.open("preset=plane");
  await game.retype(page.getByLabel("Name", { exact: true }), "Mine");
  await game.wait(1);
  await expect(page.getByLabel("Trial")).toContainText("Takes off");
  await page.keyboard.press("3");
  await page.keyboard.press("Control+a");
  await check(page, "building, with a selection and a trial");
  await page.keyboard.press("5");
  await game.drop(["broken.json", "{"]);
  await check(page, "painting, with an error");
  for (const opener of ["Presets", "Challenges", "Garage", "Share", "Settings", "Help"]) await checkSheet(game, opener);
  await game.button("Sandbox").click();
  await expect(page.getByText("Height scale")).toBeVisible();
  await check(page, "the sandbox panel");
  await game.button("Sandbox").click();
  await game.button("Edit this level").click();
  await game.expectState({ mode: "level" });
  await check(page, "the level editor");
});

test("driving, a result and a replay have no serious finding", async ({ game, page }) => {
  await game.open();
  await game.startDriving();
  await checkSheet(game, "Add a machine");
  await game.button("Add a machine").click();
  await page.getByRole("dialog").getByRole("button", { name: "Tank", exact: true }).click();
  await game.wait(0.2);
  await check(page, "driving with company");

  await game.drop(["run.json", readFileSync("tests/solutions/gap-jump.json")]);
  await expect(page.getByLabel("Ghost", { exact: true })).toBeVisible();
  await check(page, "a challenge with a ghost");
  await game.drop(["dash.json", DASH]);
  await expect(page.getByLabel("Level", { exact: true })).toContainText("Dash");
  await game.startDriving();
  await page.keyboard.down("w");
  await game.until(page.getByLabel("Result"));
  await check(page, "a result");
  await checkSheet(game, "Times");
  await page.getByLabel("Result").getByRole("button", { name: "Watch" }).click();
  await expect(page.getByLabel("Timeline")).toBeVisible();
  await check(page, "a replay");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("building and driving have no serious finding", async ({ game, page }) => {
    await game.open("preset=helicopter");
    await check(page, "building");
    await game.startDriving();
    await check(page, "driving");
  });
});
