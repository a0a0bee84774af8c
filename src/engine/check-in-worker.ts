import type { Run } from "../recording/run.js";
import type { Checked } from "../sim/check.js";

/** Each check has a worker to itself, because ending that is the only way to stop a long one. */
export function checkInWorker(run: Run, stop: AbortSignal): Promise<Checked> {
  const worker = new Worker(new URL("./simulation-worker.ts", import.meta.url), { type: "module" });
  return new Promise<Checked>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Checked>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
    stop.addEventListener("abort", () => reject(stop.reason));
    worker.postMessage(run);
  }).finally(() => worker.terminate());
}
