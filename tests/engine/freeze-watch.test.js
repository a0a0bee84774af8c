import { expect, test } from "vitest";
import { FreezeWatch } from "../../src/engine/freeze-watch.js";

function watch() {
  const seen = { shown: [], logged: [], lost: false };
  const freezeWatch = new FreezeWatch({
    isContextLost: () => seen.lost,
    show: (reason) => seen.shown.push(reason),
    log: (fault) => seen.logged.push(fault),
  });
  let now = 0;
  const play = (seconds, frame = () => {}, gap = 20) => {
    for (let left = 1000 * seconds; left > 0; left -= gap) freezeWatch.run((now += gap), frame);
  };
  return { seen, play };
}

function fail() {
  throw new Error("No such mesh");
}

test("a fault that lasts is shown and logged once, and taken away when it ends", () => {
  const { seen, play } = watch();
  play(3, fail);
  expect(seen.shown).toEqual([expect.stringContaining("No such mesh")]);
  expect(seen.logged).toHaveLength(1);
  play(0.1);
  expect(seen.shown).toEqual([expect.any(String), undefined]);
});

test("a fault that passes is only logged", () => {
  const { seen, play } = watch();
  play(0.2, fail);
  play(3);
  expect(seen.shown).toEqual([]);
  expect(seen.logged).toHaveLength(1);
});

test("a lost context is shown only once it has stayed lost in a tab that shows", () => {
  const { seen, play } = watch();
  play(1);
  seen.lost = true;
  play(600, undefined, 600_000);
  play(2);
  expect(seen.shown).toEqual([]);
  play(4);
  expect(seen.shown).toEqual([expect.stringContaining("graphics")]);
});
