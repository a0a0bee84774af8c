// The page's side of the simulation worker. Ending a worker is the only way to stop a job that it has begun.
import type { Blueprint } from "../machine/blueprint.js";
import type { Run } from "../recording/run.js";
import type { Checked } from "../sim/check.js";
import type { TrialReport } from "../trial/report.js";
import type { Answer, Job } from "./worker-jobs.js";

/** Blocks, connections and a pack's definitions in one message. Copying so many takes the page a millisecond or two. */
const [SLICE_BLOCKS, SLICE_CONNECTIONS, SLICE_DEFINITIONS] = [250, 750, 10];

function startWorker(): Worker {
  return new Worker(new URL("./simulation-worker.ts", import.meta.url), { type: "module" });
}

function ask(worker: Worker, job: Job, stop: AbortSignal): Promise<Answer> {
  const listening = new AbortController();
  return new Promise<Answer>((resolve, reject) => {
    stop.throwIfAborted();
    worker.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
    stop.addEventListener("abort", () => reject(stop.reason), { signal: listening.signal });
    worker.postMessage(job);
  }).finally(() => listening.abort());
}

/** Each check has a worker to itself. */
export async function checkInWorker(run: Run, stop: AbortSignal): Promise<Checked> {
  const worker = startWorker();
  try {
    return (await ask(worker, { type: "check", run }, stop)).checked!;
  } finally {
    worker.terminate();
  }
}

function sliceUp({ name, graph: { version, nodes, connections }, pack }: Blueprint): Blueprint[] {
  const count = Math.ceil(
    Math.max(nodes.length / SLICE_BLOCKS, connections.length / SLICE_CONNECTIONS, pack.length / SLICE_DEFINITIONS, 1),
  );
  return Array.from({ length: count }, (_, i) => {
    const cut = <Item>(list: Item[], size: number): Item[] => list.slice(i * size, (i + 1) * size);
    const graph = { version, nodes: cut(nodes, SLICE_BLOCKS), connections: cut(connections, SLICE_CONNECTIONS) };
    return { name, graph, pack: cut(pack, SLICE_DEFINITIONS) };
  });
}

/** Runs trials, one at a time, in a worker that it starts when first asked and keeps until one fails or is stopped. */
export class TrialWorker {
  private worker?: Worker;

  async run(machine: Blueprint, stop: AbortSignal): Promise<TrialReport | undefined> {
    stop.throwIfAborted();
    const worker = (this.worker ??= startWorker());
    const slices = sliceUp(machine);
    try {
      let answer: Answer = {};
      // Waiting for each slice's answer lets frames in between.
      for (const slice of slices)
        answer = await ask(worker, { type: "trial", slice, isLast: slice === slices.at(-1) }, stop);
      return answer.report;
    } catch (fault) {
      this.dispose();
      throw fault;
    }
  }

  dispose(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
