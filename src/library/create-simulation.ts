import { InputError } from "../checks/validate.js";
import { exampleCatalog } from "../content/catalog.js";
import { findLevel } from "../content/levels.js";
import { SUPPLIES } from "../content/supplies.js";
import { isLink } from "../files/recognise.js";
import { restoreAs } from "../files/restore.js";
import { terrainOf } from "../level/lay-out.js";
import type { Prefab } from "../level/prefab.js";
import { MOST_ENTRANTS } from "../recording/tick-input.js";
import { loadSimulator } from "../sim/simulator.js";
import { createStage, stageOn, type Stage } from "../sim/stage.js";
import { lineUp } from "./line-up.js";
import { checkKeys } from "./options.js";
import { HeadlessGame } from "./simulation.js";
import { compileMachine, presetNamed, warnOfLeftOut, type CompiledMachine } from "./sources.js";
import { resolveTerrain, type TerrainOptions, type TerrainQueries } from "./terrain.js";

export interface SimulationOptions {
  /** `preset:ID`, a link, or a file's text. */
  machine: string;
  /** A built-in level's id, a link, or a file's text. "flat" by default. */
  level?: string;
  /** A terrain in place of the level's, or settings that win over the level's. */
  terrain?: TerrainQueries | TerrainOptions;
  /** More machines, for the next starting places. On a course the computer drives them. */
  rivals?: readonly string[];
  /** With "auto" the computer drives the first machine too. */
  driver?: "auto";
  /** Of the computer, in the machines that are given here. "normal" by default. */
  skill?: "easy" | "normal" | "hard";
}

/** Every file that the game reads is JSON. Text with no brace in it is meant as a name. */
const isName = (source: string): boolean => !source.includes("{") && !isLink(source);

/** Names the option in whatever is wrong with it. */
function readOption<T>(option: string, source: unknown, read: (source: string) => T): T {
  try {
    if (typeof source === "string") return read(source);
    throw new InputError(
      source === undefined ? "It is missing." : "It must be text. JSON.stringify makes that of data.",
    );
  } catch (fault) {
    throw fault instanceof InputError ? new InputError(`${option}: ${fault.message}`) : fault;
  }
}

function readMachine(source: string): CompiledMachine {
  const preset = presetNamed(source);
  if (preset) return compileMachine(preset);
  if (isName(source)) throw new InputError(`"${source.slice(0, 60)}" is not preset:ID, a link or a file's text.`);
  const { machine, notes } = restoreAs("machine", source, SUPPLIES);
  return compileMachine(machine, notes);
}

function readLevel(source: string): Prefab {
  return isName(source) ? findLevel(source) : restoreAs("level", source, SUPPLIES).prefab;
}

function setStage(prefab: Prefab, terrain: SimulationOptions["terrain"]): Stage {
  if (terrain === undefined) return createStage(prefab);
  const stage = stageOn(resolveTerrain(terrain, terrainOf(prefab)), prefab);
  if (stage.level.course.challenge) throw new InputError("A challenge has its own terrain, so it takes no other");
  return stage;
}

/** The game with no screen. It runs as `snapyard run` does, bit for bit. */
export async function createSimulation(options: SimulationOptions): Promise<HeadlessGame> {
  checkKeys(options, ["machine", "level", "terrain", "rivals", "driver", "skill"], "Simulation");
  const { machine, level = "flat", terrain, rivals = [] } = options;
  if (!Array.isArray(rivals) || rivals.length >= MOST_ENTRANTS)
    throw new InputError(`rivals must be a list of at most ${MOST_ENTRANTS - 1} machines`);
  const machines = [
    readOption("machine", machine, readMachine),
    ...Array.from(rivals, (rival, i) => readOption(`rivals[${i}]`, rival, readMachine)),
  ];
  const stage = setStage(readOption("level", level, readLevel), terrain);
  warnOfLeftOut(stage, machines);
  const { starters, field } = lineUp(stage, machines, options);
  const simulator = await loadSimulator(exampleCatalog);
  return new HeadlessGame(simulator.startUnrecorded(stage, starters), stage.terrain, field);
}
