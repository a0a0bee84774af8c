// Runs simulations other than the live one, so that they never cost the player a frame.
import { exampleCatalog } from "../content/catalog.js";
import { loadSimulator } from "../sim/simulator.js";
import { takeJobs, type Job } from "./worker-jobs.js";

const loading = loadSimulator(exampleCatalog).then(takeJobs);

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  loading.then((answer) => postMessage(answer(job))).catch(reportError);
});
