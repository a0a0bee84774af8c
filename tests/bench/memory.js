import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { Timeline } from "../../src/sim/time/timeline.js";
import { stageOf, start } from "../scenes/drive.js";
import { largeCar } from "../scenes/large.js";
import { limit } from "./measure.js";

/** MB in use: the heap, and outside it the snapshots and Rapier's memory. */
async function megabytes() {
  for (let pass = 0; pass < 2; pass++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** Drives in slow curves with rewind on, turning the other way each minute. */
export async function memory() {
  const timeline = new Timeline(start(largeCar(10_000, "hollow"), stageOf("flat")), "recent");
  const marks = [];
  for (let minute = 1; minute <= 30; minute++) {
    const input = { actions: { throttle: 1, steer: minute % 2 ? 0.25 : -0.25 } };
    for (let tick = 0; tick < 60 * TICK_RATE; tick++) timeline.play([input]);
    if (minute % 5 === 0) marks.push(await megabytes());
  }
  limit("memory over 30 minutes, 10,000 blocks", Math.max(...marks), 500, "MB", timeline.sim.hash());
  limit("memory at 30 minutes over that at 5", marks.at(-1) / marks[0], 1.1, "×");
  timeline.sim.dispose();
}
