import { existsSync, writeFileSync } from "node:fs";
import { InputError, messageOf } from "../checks/validate.js";
import { ALL_LEVELS, findLevel } from "../content/levels.js";
import { replayDocument } from "../files/replay-file.js";
import { faultOfEntry } from "../level/goals.js";
import { rotate } from "../math/quat.js";
import { length, toTriple, UNIT, vec3, type Triple } from "../math/vec3.js";
import { loadRapier } from "../sim/physics/rapier.js";
import { Simulation } from "../sim/simulation.js";
import { createStage } from "../sim/stage.js";
import { TICK_RATE } from "../sim/tick-clock.js";
import { Timeline } from "../sim/time/timeline.js";
import { recordRun } from "../sim/time/verify.js";
import { TERRAIN_RANGES } from "../terrain/settings.js";
import { load, loadMachine } from "./load.js";
import { readNumber, type Options, type Report } from "./options.js";

const TICKS_PER_SAMPLE = TICK_RATE / 10;
/** s */
const LONGEST_RUN = 86_400;

/** An action held at a value from one tick until before another. */
interface Hold {
  action: string;
  value: number;
  from: number;
  to: number;
}

interface Sample {
  t: number;
  position: Triple;
  velocity: Triple;
  up: Triple;
  ground: number;
}

function readHold(written: string): Hold {
  const [, action, value, from = "0", to = String(LONGEST_RUN)] =
    /^([^=@\s]+)=([^@]+)(?:@([^-]+)-(.+))?$/.exec(written) ?? [];
  if (!action) throw new InputError(`--input must be ACTION=VALUE or ACTION=VALUE@FROM-TO, not "${written}"`);
  const start = readNumber(`The start of --input ${written}`, from, 0, LONGEST_RUN);
  const end = readNumber(`The end of --input ${written}`, to, start, LONGEST_RUN);
  return {
    action,
    value: readNumber(`The value of --input ${written}`, value, -1, 1),
    from: Math.round(start * TICK_RATE),
    to: Math.round(end * TICK_RATE),
  };
}

function sample(sim: Simulation): Sample {
  const { centre, velocity, rotation } = sim.chassis.motion;
  const ground = sim.stage.terrain.heightAt(centre.x, centre.z);
  return {
    t: sim.tick / TICK_RATE,
    position: toTriple(centre),
    velocity: toTriple(velocity),
    up: toTriple(rotate(rotation, UNIT.y)),
    ground,
  };
}

function write(path: string, document: object): void {
  try {
    writeFileSync(path, JSON.stringify(document));
  } catch (fault) {
    throw new InputError(`Cannot write ${path}: ${messageOf(fault)}`);
  }
}

export async function run(options: Options, name: string): Promise<Report> {
  const ticks = Math.round(TICK_RATE * readNumber("--seconds", options.seconds ?? "10", 0, LONGEST_RUN));
  const holds = (options.input ?? []).map(readHold);
  const seed =
    options.seed === undefined ? {} : { seed: readNumber("--seed", options.seed, ...TERRAIN_RANGES.seed, true) };
  const { level = "flat" } = options;
  const isFile = !ALL_LEVELS.some(({ id }) => id === level) && existsSync(level);
  const stage = createStage(isFile ? load("level", level).prefab : findLevel(level), seed);
  const machine = loadMachine(name, options.blocks);
  const { plan } = machine;
  const { course, problems } = stage.level;
  if (course.challenge && options.seed !== undefined)
    throw new InputError("A challenge has its own terrain, so it takes no --seed");
  const fault = faultOfEntry(course, machine);
  for (const problem of problems) console.warn(problem);

  for (const { code, message } of plan.diagnostics) if (code === "left-out") console.warn(message);

  const sim = new Simulation(await loadRapier(), stage, plan);
  // A machine that may not enter still runs, and cannot win.
  if (fault) sim.referee.fail(fault);
  const timeline = new Timeline(sim, "none");
  const samples = [sample(sim)];
  while (sim.tick < ticks) {
    const held = holds.filter(({ from, to }) => sim.tick >= from && sim.tick < to);
    timeline.play({ actions: Object.fromEntries(held.map(({ action, value }) => [action, value])) });
    if (sim.tick % TICKS_PER_SAMPLE === 0) samples.push(sample(sim));
  }
  const json = { samples, hash: sim.hash(), detached: sim.vehicle.detached };
  if (options.record !== undefined)
    write(options.record, replayDocument({ machine, run: recordRun(timeline) }, ALL_LEVELS));
  const { outcome } = sim.referee.progress;
  const ending = !outcome ? [] : [outcome.won ? `Won in ${outcome.seconds.toFixed(2)} s.` : outcome.reason];
  sim.dispose();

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
      ...ending,
    ],
  };
}
