import { expect, test } from "vitest";
import { ISLAND } from "../../src/content/levels/sandboxes.js";
import { BUGGY } from "../../src/content/presets/buggy.js";
import { openPage } from "../scenes/page.js";

/** s. Frames begin at every multiple of this at 30, 60 and 144 a second. */
const BEAT = 1 / 6;

/** Drives off, steers, brakes and is set upright, all by key events, for ten seconds. */
async function hashAt(framesPerSecond, steeringBeats = 7) {
  const page = openPage();
  const wait = (beats) => page.play(beats * BEAT, framesPerSecond);
  page.modes.playLevel(ISLAND);
  page.opener.openPreset(BUGGY);
  await page.modes.startDriving();

  page.keyDown("KeyW");
  wait(25);
  page.keyDown("KeyD");
  wait(steeringBeats);
  page.keyUp("KeyD");
  wait(17 - steeringBeats);
  page.keyUp("KeyW");
  page.keyDown("Space");
  wait(5);
  page.keyUp("Space");
  page.press("KeyR");
  page.keyDown("ArrowDown");
  wait(13);

  const { timeline } = page.modes.drive.value;
  expect(timeline.tick).toBe(1200);
  return timeline.hash();
}

test("the same keys give the same hash at 30, 60 and 144 frames a second", async () => {
  const at60 = await hashAt(60);
  expect(await hashAt(30)).toBe(at60);
  expect(await hashAt(144)).toBe(at60);
});

test("a key that is held a little longer gives another hash", async () => {
  expect(await hashAt(60, 8)).not.toBe(await hashAt(60));
});
