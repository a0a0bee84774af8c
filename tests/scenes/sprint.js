import { goal, mission, overview, start } from "../../src/content/missions/mission.js";

/** A mission on flat ground that the buggy wins in about two seconds by holding the throttle. */
export function sprint(rules = {}, nodes = [], length = 18) {
  return mission({
    id: "sprint",
    name: "Sprint",
    rules: { suggests: "buggy", ...rules },
    terrain: { landscape: "flat" },
    nodes: [start(), goal([0, 0, length]), overview([30, 20, 60], [0, 0, length]), ...nodes],
  }).prefab;
}

/** Drives on a page with a key held, or none, until the result. `watch` is shown the run after each frame. */
export async function driveToResult(page, key = "KeyW", watch) {
  await page.modes.startDriving();
  const drive = page.modes.drive.value;
  page.keyDown(key);
  for (let frame = 0; frame < 200 && !drive.isOver; frame++) {
    page.play(1 / 20, 20);
    watch?.(drive);
  }
  page.keyUp(key);
  return drive.outcome.value;
}
