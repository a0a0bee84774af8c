import { existsSync } from "node:fs";
import { InputError } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { ALL_LEVELS, findLevel } from "../content/levels.js";
import { replayDocument } from "../files/replay-file.js";
import { lineUp } from "../library/line-up.js";
import { warnOfLeftOut } from "../library/sources.js";
import { sum } from "../math/scalar.js";
import { length, vec3 } from "../math/vec3.js";
import { MOST_ENTRANTS } from "../recording/tick-input.js";
import { emptyFrame } from "../sim/frame.js";
import { sampleOf, type Sample } from "../sim/sample.js";
import { loadSimulator } from "../sim/simulator.js";
import { createStage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { TERRAIN_RANGES } from "../terrain/settings.js";
import { LONGEST_RUN, readHolds } from "./holds.js";
import { load, loadMachine } from "./load.js";
import { skipOptimiserIfShort } from "./optimiser.js";
import { readNumber, type Options, type Report } from "./options.js";
import { save } from "./save.js";

const TICKS_PER_SAMPLE = TICK_RATE / 10;

export async function run(options: Options, name: string): Promise<Report> {
  const ticks = Math.round(TICK_RATE * readNumber("--seconds", options.seconds ?? "10", 0, LONGEST_RUN));
  const holds = readHolds(options.input ?? []);
  if (options.driver === "auto" && options.input)
    throw new InputError("With --driver auto the computer drives, so there is nothing for --input to work");
  const names = [name, ...(options.rival ?? [])];
  if (names.length > MOST_ENTRANTS)
    throw new InputError(
      `A world holds at most ${MOST_ENTRANTS} machines, so --rival can be given ${MOST_ENTRANTS - 1} times at most`,
    );
  const seed =
    options.seed === undefined ? {} : { seed: readNumber("--seed", options.seed, ...TERRAIN_RANGES.seed, true) };
  const { level = "flat" } = options;
  const isFile = !ALL_LEVELS.some(({ id }) => id === level) && existsSync(level);
  const stage = createStage(isFile ? load("level", level).prefab : findLevel(level), seed);
  const machines = names.map((each) => loadMachine(each, options.blocks));
  if (stage.level.course.challenge && options.seed !== undefined)
    throw new InputError("A challenge has its own terrain, so it takes no --seed");
  warnOfLeftOut(stage, machines);

  const { starters, field } = lineUp(stage, machines, options, "--");
  const ownRivals = stage.level.course.rivals.length;

  const moving = stage.level.bodies.filter(({ kind }) => kind !== "fixed");
  skipOptimiserIfShort(moving.length + ownRivals + sum(machines, ({ plan }) => plan.bodies.length), ticks);
  const timeline = (await loadSimulator(exampleCatalog)).start(stage, starters, "none");
  const frame = emptyFrame();
  const sampled = machines.map((): Sample[] => []);
  const numberOf = (machine: number): number => (machine === 0 ? 0 : ownRivals + machine);
  for (let tick = 0; tick <= ticks; tick++) {
    if (tick % TICKS_PER_SAMPLE === 0) {
      const { entrants } = timeline.writeFrame(frame);
      sampled.forEach((samples, i) => samples.push(sampleOf(entrants[numberOf(i)]!, tick, stage.terrain)));
    }
    if (tick === ticks) break;
    const [first = holds.inputAt(tick), ...others] = field.inputAt(tick, () => timeline.writeFrame(frame));
    // A replay lists no input for the last machines if nothing drives them.
    timeline.play([first, ...others.slice(0, others.findLastIndex(Boolean) + 1)]);
  }
  const { entrants } = timeline.writeFrame(frame);
  const [{ samples, detached }, ...rivals] = sampled.map((each, i) => ({
    samples: each,
    detached: entrants[numberOf(i)]!.detached,
  }));
  const json = { samples, hash: timeline.hash(), detached, ...(rivals.length > 0 && { rivals }) };
  if (options.record !== undefined)
    save(options.record, JSON.stringify(replayDocument(timeline.record(), isFile ? [] : [stage.prefab])));
  const { outcome } = entrants[0]!.progress;
  const ending = !outcome ? [] : [outcome.won ? `Won in ${outcome.seconds.toFixed(2)} s.` : outcome.reason];
  timeline.dispose();

  const row = (cells: (string | number)[]): string =>
    cells.map((cell) => (typeof cell === "number" ? cell.toFixed(2) : cell).padStart(10)).join("");
  const shown = samples.filter((_, i) => i % 10 === 0 || i === samples.length - 1);
  const table = shown.map(({ t, position, velocity }) => row([t, ...position, length(vec3(...velocity))]));
  return {
    json,
    lines: [
      row(["t (s)", "x", "y", "z", "m/s"]),
      ...table,
      `hash ${json.hash}, ${json.detached} blocks detached`,
      ...rivals.map((rival, i) => {
        const place = rival.samples.at(-1)!.position.map((metres) => metres.toFixed(2));
        return `rival ${i + 1} (${machines[i + 1].name}) ends at ${place.join(", ")}, ${rival.detached} blocks detached`;
      }),
      ...ending,
    ],
  };
}
