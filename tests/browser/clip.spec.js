import { readFileSync } from "node:fs";
import { ALL_FORMATS, BufferSource, Input } from "mediabunny";
import { expect, test } from "./game.js";

test.use({ drawing: "on demand", viewport: { width: 480, height: 320 } });

const lengthOf = (path) =>
  new Input({ source: new BufferSource(readFileSync(path)), formats: ALL_FORMATS }).computeDuration();

/** Plays a video in the page, and gives a few pixels of its first frame and its last. */
function decode(page, path) {
  return page.evaluate(
    async (base64) => {
      const video = document.createElement("video");
      const once = (type) =>
        new Promise((resolve, reject) => Object.assign(video, { [`on${type}`]: resolve, onerror: reject }));
      video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt())]));
      await once("loadeddata");
      const pen = new OffscreenCanvas(48, 32).getContext("2d");
      const frames = [];
      for (const time of [0.001, video.duration]) {
        video.currentTime = time;
        await once("seeked");
        pen.drawImage(video, 0, 0, 48, 32);
        frames.push([...pen.getImageData(0, 0, 48, 32).data]);
      }
      return { seconds: video.duration, width: video.videoWidth, frames };
    },
    readFileSync(path, "base64"),
  );
}

test("a run and a part of its replay are saved as videos, and the run is left as it was", async ({ game, page }) => {
  await game.open();
  await game.startDriving();
  await game.holdKey("w", 2);
  const { tick, position } = await game.state();
  const whole = await game.download(() => page.keyboard.press("F8"));
  expect(await lengthOf(whole.path)).toBeCloseTo(tick / 120, 1);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await game.expectState({ mode: "drive", tick, position });

  await game.button("All tools").click();
  await game.button("Watch the replay").click();
  await page.getByLabel("Replay", { exact: true }).getByRole("button", { name: "Save clip" }).click();
  await page.getByLabel("Start", { exact: true }).fill("180");
  await page.getByLabel("End", { exact: true }).fill("228");
  await page.getByLabel("Speed of the clip").selectOption("2");
  const part = await game.whileDrawing(() => game.download(() => game.button("Save video").click()));
  // The page's own policy allows it no video.
  const { seconds, width, frames } = await decode(await page.context().newPage(), part.path);
  expect({ seconds, width }).toEqual({
    seconds: expect.closeTo(0.2, 2),
    width: await page.locator("canvas.world").evaluate((canvas) => canvas.width),
  });
  const [first, last] = frames;
  expect(new Set(first).size, "shades in the first frame").toBeGreaterThan(60);
  expect(first.filter((value, i) => Math.abs(value - last[i]) > 20).length, "values that change").toBeGreaterThan(30);
  await game.expectState({ tick: 0 });
});

test.describe(() => {
  test.use({ drawing: "none" });

  test("a clip can be cancelled, and a browser that cannot encode says so", async ({ game, page }) => {
    await game.open();
    await game.startDriving();
    await game.wait(16);
    const { tick } = await game.state();
    let downloads = 0;
    page.on("download", () => downloads++);
    await game.button("All tools").click();
    await game.button("Save clip").click();
    await expect.poll(() => page.getByLabel("Progress").evaluate(({ value }) => value)).toBeGreaterThan(0);
    await game.button("Cancel").click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await game.wait(0.5);
    await game.expectState({ tick: tick + 60 });

    await page.addInitScript(() => delete window.VideoEncoder);
    await game.reload();
    await game.startDriving();
    await game.button("All tools").click();
    await game.button("Save clip").click();
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText("cannot make videos");
    expect(downloads).toBe(0);
  });
});
