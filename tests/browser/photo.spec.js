import { decode } from "fast-png";
import { readFileSync } from "node:fs";
import { expect, test } from "./game.js";

test.use({ drawing: "on demand", viewport: { width: 640, height: 480 } });

function meanOf({ data, channels }) {
  const sums = [0, 0, 0];
  for (let at = 0; at < data.length; at += channels) for (const i of [0, 1, 2]) sums[i] += data[at + i];
  const [red, green, blue] = sums.map((sum) => sum / (data.length / channels));
  return { red, green, blue, light: (red + green + blue) / 3 };
}

test("photo mode holds a run still, and saves it by night and by day from a camera of its own", async ({
  game,
  page,
}) => {
  const save = async () => {
    await game.frames();
    const { path } = await game.whileDrawing(() => game.download(() => game.button("Save picture").click()));
    return decode(readFileSync(path));
  };
  await game.open("level=flat&time=22.5");
  await game.startDriving();
  await game.holdKey("w", 1);
  await game.button("More").click();
  await game.button("Photo mode").click();
  await expect(page.getByLabel("Hour")).toHaveAttribute("aria-valuetext", "22:30");
  await expect(game.button("More")).toBeHidden();
  const held = await game.state();

  const night = meanOf(await save());
  expect(night.blue).toBeGreaterThan(night.red);
  expect(night.light).toBeGreaterThan(35);
  await game.button("Day").click();
  const day = await save();
  expect(meanOf(day).light).toBeGreaterThan(1.6 * night.light);

  await game.holdKey("e", 0.5);
  await page.keyboard.press("KeyT");
  const moved = await save();
  expect(moved.data.filter((value, i) => Math.abs(value - day.data[i]) > 20).length).toBeGreaterThan(20_000);
  expect(await game.state()).toMatchObject({ tick: held.tick, position: held.position });

  await page.keyboard.press("Escape");
  await game.wait(0.2);
  expect((await game.state()).tick).toBeGreaterThan(held.tick);
  await game.button("More").click();
  await game.button("Time of day").click();
  await expect(page.getByLabel("Hour")).toHaveAttribute("aria-valuetext", "9:00");
});
