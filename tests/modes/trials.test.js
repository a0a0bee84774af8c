import { signal } from "@preact/signals-core";
import { setImmediate as nextTask } from "node:timers/promises";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { buildPreset } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { TrialWorker } from "../../src/engine/in-worker.js";
import { takeJobs } from "../../src/engine/worker-jobs.js";
import { Design, emptyMachine } from "../../src/modes/build/design.js";
import { changeSetting, removeBlocks } from "../../src/modes/build/edits.js";
import { Trials } from "../../src/modes/build/trials.js";
import { CUBE } from "../scenes/blocks.js";
import { simulator } from "../scenes/drive.js";

let workers;
let design;
let trials;

/** Does the real worker's jobs on copies of its messages, but only when the test says so. */
class SteppedWorker {
  inbox = [];
  ended = false;
  answer = takeJobs(simulator);

  constructor() {
    workers.push(this);
  }

  postMessage(job) {
    this.inbox.push(structuredClone(job));
  }

  terminate() {
    this.ended = true;
  }

  /** Returns the jobs that it did. */
  async work() {
    const done = [];
    while (this.inbox.length > 0) {
      done.push(this.inbox.shift());
      this.onmessage({ data: structuredClone(this.answer(done.at(-1))) });
      await nextTask();
    }
    return done;
  }
}

beforeEach(() => {
  workers = [];
  vi.stubGlobal("Worker", SteppedWorker);
  design = signal(designOf(buildPreset("buggy")));
  const worker = new TrialWorker();
  trials = new Trials(design, (machine, stop) => worker.run(machine, stop));
});
afterEach(() => vi.restoreAllMocks());

const designOf = (graph) => new Design({ ...emptyMachine(), graph });
const wheels = () => design.value.plan.behaviors.flatMap(({ kind, blockId }) => (kind === "wheel" ? blockId : []));
const setWheels = (name, value) => changeSetting({ design: design.value }, name, wheels(), name, value);

async function pass(seconds) {
  for (let frame = 0; frame < 20 * seconds; frame++) {
    trials.update(1 / 20);
    await nextTask();
  }
}

async function tried() {
  await pass(1);
  await workers.at(-1).work();
  return trials.result.value;
}

test("a machine that fails is warned of, and mending it clears that, all in one worker", async () => {
  const sketch = new Sketch();
  sketch.put("frame.beam.5", [0, 0, 0]);
  sketch.put("control.seat", [0, 1, 0]);
  for (const z of [2, -2]) sketch.pair("wheel.steering", [1, 0, z]);
  design.value = designOf(sketch.graph);
  setWheels("power", 0);
  const failed = await tried();
  expect(failed.warnings.map(({ code }) => code)).toEqual(["too-little-power"]);
  expect(failed.lit).toEqual(expect.arrayContaining(wheels()));

  design.value.history.undo();
  expect(trials.isOutdated.value).toBe(true);
  const mended = await tried();
  expect(mended).toMatchObject({ kind: "car", warnings: [], lit: [] });
  expect(mended.figures.topSpeed).toBeGreaterThan(20);
  expect(trials.isOutdated.value).toBe(false);
  expect(workers).toHaveLength(1);
});

test("no trial starts while edits keep coming, or again with no edit", async () => {
  for (let speed = 10; speed < 20; speed++) {
    setWheels("topSpeed", speed);
    await pass(0.25);
  }
  expect(workers).toEqual([]);
  await tried();
  await pass(5);
  expect(workers[0].inbox).toEqual([]);
});

test("edits during a trial queue nothing, its result is dropped, and only the last is tried", async () => {
  await pass(0.5);
  for (const speed of [20, 10]) {
    setWheels("topSpeed", speed);
    await pass(0.6);
  }
  expect(await workers[0].work()).toHaveLength(1);
  expect(trials.result.value).toBeUndefined();
  expect((await tried()).figures.topSpeed).toBeCloseTo(10, 0);
});

test("a long trial is left to finish, until an edit outdates it", async () => {
  await pass(10);
  expect(workers[0].ended).toBe(false);
  setWheels("topSpeed", 10);
  expect((await tried()).figures.topSpeed).toBeCloseTo(10, 0);
  expect(workers.map(({ ended }) => ended)).toEqual([true, false]);
});

test("a trial that was stopped for driving is run again on return", async () => {
  await pass(1);
  trials.stop();
  expect((await tried()).kind).toBe("car");
  expect(workers.map(({ ended }) => ended)).toEqual([true, false]);
});

test("a worker that fails takes the card away, and the next edit gets a new one", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  await tried();
  setWheels("topSpeed", 20);
  await pass(1);
  workers[0].onerror({ message: "unreachable", preventDefault() {} });
  await pass(5);
  expect(warn).toHaveBeenCalledOnce();
  expect(trials.result.value).toBeUndefined();
  expect(workers.map(({ ended }) => ended)).toEqual([true]);
  setWheels("topSpeed", 10);
  expect((await tried()).kind).toBe("car");
});

test("another machine, or an empty pad, never shows the last one's result", async () => {
  await tried();
  design.value = designOf(buildPreset("truck"));
  expect(trials.result.value).toBeUndefined();
  await tried();
  removeBlocks(
    { design: design.value },
    design.value.graph.listNodes().map(({ id }) => id),
  );
  expect(trials.result.value).toBeUndefined();
});

test("a large machine goes in slices, and arrives whole", async () => {
  const sketch = new Sketch();
  for (let i = 0; i < 600; i++) sketch.put(CUBE, [i % 20, 0, Math.floor(i / 20)]);
  const factsOf = vi.spyOn(simulator, "factsOf");
  design.value = designOf(sketch.graph);
  await pass(1);
  expect(workers[0].inbox).toHaveLength(1);
  const jobs = await workers[0].work();
  expect(jobs.map(({ slice }) => slice.graph.nodes.length)).toEqual([250, 250, 100]);
  expect(factsOf.mock.calls[0][0].graph).toEqual(sketch.graph.toJSON());
  expect(trials.result.value.kind).toBe("structure");
});

test("a braced joint is lit, and its warning is left to the diagnostics", async () => {
  const sketch = new Sketch();
  sketch.put("frame.anchor.1", [0, 0, 0]);
  const hinge = sketch.put("joint.hinge.servo", [0, 1, 0]);
  sketch.put(CUBE, [0, 2, 0]);
  sketch.brace([0.5, 0, 0], [0.5, 2, 0]);
  design.value = designOf(sketch.graph);
  expect(await tried()).toMatchObject({ warnings: [], lit: [hinge] });
});
