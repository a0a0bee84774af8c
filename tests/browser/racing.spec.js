import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "./game.js";

const component = (type, properties) => ({ [type]: { type, properties } });
const WALLED = JSON.stringify({
  name: "Walled",
  root: {
    id: "root",
    components: component("Terrain", { landscape: "flat" }),
    children: [
      {
        id: "wall",
        components: {
          ...component("Transform", { position: [0, 4, 170] }),
          ...component("Geometry", { geometryType: "box", args: [80, 8, 4] }),
          ...component("Physics", { type: "fixed" }),
        },
      },
    ],
  },
});

/** Runs in the page: a gamepad whose stick holds one gentle curve to the left, from the first arch on. */
function steerThroughArches() {
  navigator.getGamepads = () => {
    const [, , z] = window.snapyard.state().position;
    return [{ connected: true, axes: [z > 30 && z < 70 ? -0.38 : 0], buttons: [] }];
  };
}

/** s. From a fast screen's frame to a stall that is too long to be caught up on. */
const UNEVEN_FRAMES = [1 / 144, 0.09, 1 / 60, 0.004, 0.3, 1 / 30, 0.061, 0.17];

async function stutter(game) {
  for (const seconds of UNEVEN_FRAMES) await game.frames(1, seconds);
}

const verify = (path) => spawnSync(process.execPath, ["dist/node/cli.js", "verify", path], { encoding: "utf8" });

test(
  "a minute with a crash, a rewind and uneven frames verifies in Node",
  { tag: "@long" },
  async ({ game, page }, info) => {
    const { keyboard } = page;
    await page.setViewportSize({ width: 640, height: 400 });
    await game.open();
    await game.drop(["walled.json", WALLED]);
    await expect(page.getByLabel("Level", { exact: true })).toContainText("Walled");
    await game.startDriving();
    await keyboard.down("w");
    await stutter(game);
    await game.until(({ speed }) => speed > 28);
    const crashed = await game.until(({ speed }) => speed < 8);
    await keyboard.down("b");
    await stutter(game);
    await game.until(({ tick, speed }) => tick < crashed.tick - 120 && speed > 20);
    await keyboard.up("b");
    await game.until(({ speed }) => speed < 8);
    await keyboard.up("w");
    await keyboard.press("g");
    await keyboard.down("s");
    while ((await game.state()).tick < 60 * 120) {
      for (const key of ["a", "d"]) {
        await keyboard.down(key);
        await stutter(game);
        await keyboard.up(key);
      }
    }
    await keyboard.up("s");

    await game.button("More").click();
    await game.button("Share").click();
    const { path } = await game.download(() => game.button("Save file").click());
    expect((await game.offeredLink()).length).toBeLessThan(8000);
    expect(verify(path).status).toBe(0);
    const replay = JSON.parse(readFileSync(path));
    expect(replay.rewound).toBe(true);
    replay.time -= 1;
    writeFileSync(info.outputPath("altered.json"), JSON.stringify(replay));
    expect(verify(info.outputPath("altered.json")).status).toBe(1);
  },
);

test("a challenge is won, kept as the best, watched, and sent to a friend as a ghost", async ({ game, page }) => {
  await page.addInitScript(steerThroughArches);
  // The buggy is allowed, so it stays in hand.
  await game.open("level=first-drive");
  await game.startDriving();
  await expect(page.getByLabel("The way to go")).toBeVisible();
  await page.keyboard.down("w");
  const result = page.getByLabel("Result");
  await game.until(result.filter({ hasText: "Your best" }));
  await page.keyboard.up("w");
  const time = await result.locator(".clock").textContent();
  await game.button("Challenge a friend").click();
  await page.getByLabel("Your name").fill("<b>Sam</b>");
  const link = await game.offeredLink();

  const stars = await result.locator(".stars").getAttribute("aria-label");
  await page.keyboard.press("n");
  await expect(result).toBeHidden();
  await expect(page.getByLabel("Objectives").getByRole("heading")).not.toHaveText("First drive");
  await expect(game.button("Mute")).toHaveAttribute("aria-pressed", "false");
  await game.reload();
  await game.button("Challenges").click();
  await expect(page.getByRole("article").first()).toContainText(time);
  await expect(game.button("First drive")).toHaveAccessibleDescription(new RegExp(`^${stars}`));
  await expect(page.getByRole("article").nth(1).getByRole("button")).toHaveAttribute("aria-current", "step");

  const friend = await game.sendToFriend(link);
  await expect(friend.page.getByLabel("Ghost", { exact: true })).toContainText(`Finished in ${time} · Verified`);
  await friend.button("Times").click();
  await expect(friend.page.getByRole("dialog").getByRole("listitem")).toContainText(time);
  await friend.button("Watch <b>Sam</b>").click();
  await friend.button("Play or pause").click();
  await friend.page.getByLabel("Timeline").fill("600");
  await friend.until(({ tick, position }) => tick === 600 && position[2] > 50);
  await friend.wait(0.5);
  expect((await friend.state()).tick).toBe(600);
  await friend.page.getByLabel("Timeline").fill("60");
  await friend.until(({ position }) => position[2] < 10);
  await friend.page.close();
});

test("a replay from other physics says that it cannot be verified, and still plays", async ({ game, page }) => {
  const replay = JSON.parse(readFileSync("tests/solutions/first-drive.json"));
  await game.open();
  await game.drop(["old.json", JSON.stringify({ ...replay, physics: replay.physics + 1 })]);
  await expect(page.getByLabel("Ghost", { exact: true })).toContainText("Cannot be verified");
  await game.button("Watch").click();
  await game.until(({ tick }) => tick > 300);
});

test("the driver climbs out, walks, jumps and climbs back in", async ({ game, page }) => {
  const { keyboard } = page;
  await game.open();
  await game.startDriving();
  // Walking goes the way the camera looks. Until that has swung round behind the buggy, it leads into its side.
  await game.wait(3);
  await keyboard.press("v");
  await game.until(page.getByText("Climb in"));
  await game.until(({ speed }) => speed < 0.1);
  const [, floor] = (await game.state()).position;
  await keyboard.down("Space");
  await game.until(({ position }) => position[1] > floor + 0.4);
  await keyboard.up("Space");
  await keyboard.press("v");
  await game.until(page.getByText("Throttle"));
  await keyboard.press("v");
  await keyboard.down("w");
  await game.until(({ position }) => Math.hypot(position[0], position[2]) > 12);
  await keyboard.press("v");
  await expect(page.getByText("Walk up to the machine")).toBeVisible();
});
