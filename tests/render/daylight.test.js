import { signal } from "@preact/signals-core";
import { expect, test } from "vitest";
import { createNode } from "../../src/level/prefab.js";
import { TimeOfDay } from "../../src/modes/time-of-day.js";
import { DAYLIGHT, setDaylight } from "../../src/render/daylight.js";
import { LOOKS } from "../../src/render/looks.js";
import { NIGHT } from "../../src/render/night.js";
import { createStage } from "../../src/sim/stage.js";

const stageAt = (hour) => createStage({ root: createNode("root", hour === undefined ? {} : { Daylight: { hour } }) });
const brightnessOf = ({ r, g, b }) => (r + g + b) / 3;

test.each(["island", "dunes", "moon"])("on the %s the light never jumps and never goes out", (landscape) => {
  let before;
  for (let minute = 0; minute <= 24 * 60; minute++) {
    setDaylight(LOOKS[landscape], minute / 60);
    const light = DAYLIGHT.lightDirection.value.clone().multiplyScalar(brightnessOf(DAYLIGHT.sun.value));
    expect(light.distanceTo(before ?? light), `minute ${minute}`).toBeLessThan(0.04);
    expect(brightnessOf(DAYLIGHT.skyLight.value)).toBeGreaterThan(0.15);
    before = light;
  }
});

test("day has the landscape's own colours, and night is blue", () => {
  setDaylight(LOOKS.dunes, 9);
  expect(`#${DAYLIGHT.horizon.value.getHexString()}`).toBe(LOOKS.dunes.horizon);
  expect(NIGHT.value).toBe(0);
  setDaylight(LOOKS.dunes, 0);
  expect(DAYLIGHT.horizon.value.b).toBeGreaterThan(2 * DAYLIGHT.horizon.value.r);
  expect(NIGHT.value).toBe(1);
});

test("the player's hour holds until a level names another", () => {
  const stage = signal(stageAt(18));
  const time = new TimeOfDay(stage);
  expect(time.hour.value).toBe(18);
  time.chooseWritten("22.5");
  expect(time.hour.value).toBe(22.5);
  stage.value = stageAt();
  expect(time.hour.value).toBe(22.5);
  stage.value = stageAt(6);
  expect(time.hour.value).toBe(6);
});

test.each(["", "dusk", "-1", "24.5", "1e1"])('the time "%s" is refused', (text) => {
  expect(() => new TimeOfDay(signal(stageAt())).chooseWritten(text)).toThrow("hours from 0 to 24");
});
