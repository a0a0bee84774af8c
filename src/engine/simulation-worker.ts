// Runs simulations other than the live one, so that they never cost the player a frame.
import { exampleCatalog } from "../content/catalog.js";
import { InputLog } from "../recording/input-log.js";
import type { Run } from "../recording/run.js";
import { checkRun } from "../sim/check.js";
import { loadSimulator } from "../sim/simulator.js";

const loading = loadSimulator(exampleCatalog);

addEventListener("message", ({ data: run }: MessageEvent<Run>) => {
  loading
    .then((simulator) => postMessage(checkRun(simulator, { ...run, log: InputLog.from(run.log) })))
    .catch(reportError);
});
