import { exampleCatalog } from "../../src/content/catalog.js";
import { findLevel } from "../../src/content/levels.js";
import { box, FIXED, grounded } from "../../src/content/levels/nodes.js";
import { buildPreset } from "../../src/content/presets.js";
import { createNode } from "../../src/level/prefab.js";
import { blueprintOf } from "../../src/machine/blueprint.js";
import { compileMachinePlan } from "../../src/machine/compile.js";
import { rotate } from "../../src/math/quat.js";
import { length, UNIT } from "../../src/math/vec3.js";
import { loadRapier } from "../../src/sim/physics/rapier.js";
import { loadSimulator } from "../../src/sim/simulator.js";
import { createStage } from "../../src/sim/stage.js";
import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { Simulation } from "../../src/sim/world/simulation.js";

export const RAPIER = await loadRapier();
export const simulator = await loadSimulator(exampleCatalog);

/** A built-in level, with the spawn moved or the landscape's functions replaced. */
export function stageOf(id = "flat", { spawn, landscape, nodes, ...settings } = {}) {
  const prefab = nodes ? { root: createNode("root", { Terrain: { landscape: id } }, nodes) } : findLevel(id);
  const stage = createStage(prefab, settings);
  Object.assign(stage.level.spawn, spawn);
  Object.assign(stage.terrain.landscape, landscape);
  return stage;
}

/** Flat ground, with a wall across the way this many metres ahead. */
export const walled = (z) =>
  stageOf("flat", { nodes: [grounded("wall", [0, 10, z], { ...box([200, 20, 4], "#ffffff"), ...FIXED })] });

/** For tests of something other than damage, in which the machine is thrown about. */
export function unbreakable(sim) {
  sim.step([{ actions: {}, orders: [{ type: "damage", on: false }] }]);
  return sim;
}

/** A preset's id, a graph, or a blueprint already. */
export function blueprint(machine, catalog = exampleCatalog) {
  if (machine.pack) return machine;
  const graph = typeof machine === "string" ? buildPreset(machine) : machine;
  return blueprintOf(
    { name: typeof machine === "string" ? machine : "Machine", graph, pack: [], catalog },
    compileMachinePlan(graph, catalog),
  );
}

/** One machine, or a list of them. */
export function start(machines = "buggy", stage = stageOf(), catalog = exampleCatalog) {
  const starters = [machines].flat().map((machine) => blueprint(machine, catalog));
  return new Simulation(RAPIER, catalog, stage, starters);
}

/** The first entrant. */
export const own = (sim) => sim.entrants[0];

/** Gathers a simulation's events of some types from now on. */
export function listen(sim, ...types) {
  const heard = [];
  const step = sim.step.bind(sim);
  sim.step = (input) => {
    const events = step(input);
    heard.push(...events.filter(({ type }) => types.includes(type)));
    return events;
  };
  return heard;
}

export function sample(sim, entrant = 0) {
  const { centre, velocity, rotation, spin } = structuredClone(sim.entrants[entrant].chassis.motion);
  const [up, nose] = [rotate(rotation, UNIT.y), rotate(rotation, UNIT.z)];
  const altitude = centre.y - sim.stage.terrain.heightAt(centre.x, centre.z);
  return { t: sim.tick / TICK_RATE, ...centre, velocity, spin, speed: length(velocity), up, nose, altitude };
}

/** Holds the actions (or asks a function for them each tick) and returns a sample of every tick. */
export function drive(sim, seconds, actions = {}, until = () => false) {
  const samples = [];
  let now = sample(sim);
  for (let i = 0; i < seconds * TICK_RATE && !until(now); i++) {
    sim.step([{ actions: typeof actions === "function" ? actions(now) : actions }]);
    samples.push((now = sample(sim)));
  }
  return samples;
}

export const lowest = (samples, valueOf) => samples.reduce((least, each) => Math.min(least, valueOf(each)), Infinity);
export const highest = (samples, valueOf) => -lowest(samples, (each) => -valueOf(each));
export const range = (samples, valueOf) => highest(samples, valueOf) - lowest(samples, valueOf);

/** Radians turned to the right over the samples. */
export const turnedRight = (samples) => samples.reduce((total, { spin }) => total - spin.y / TICK_RATE, 0);
