import { exampleCatalog } from "../../src/content/catalog.js";
import { buildPreset } from "../../src/content/presets.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { batchColliders } from "../../src/sim/physics/colliders.js";
import { lumpsOf } from "../../src/sim/physics/lumps.js";
import { TICK_RATE } from "../../src/sim/tick-clock.js";
import { runTrial } from "../../src/trial/trial.js";
import { drive, own, RAPIER, sample, simulator, stageOf, start } from "../scenes/drive.js";
import { largeCar } from "../scenes/large.js";
import { boat, helicopter, plane } from "../scenes/machines.js";
import { checkCruise, governed, RUN_UP } from "./cruise.js";
import { between, compare, cpuTime, inTurns, time } from "./measure.js";

const FORWARD = { actions: { throttle: 1 } };
/** Short enough that a machine's turns fit in the open ground ahead of it. */
const TICKS_IN_A_TURN = 20;
/** Seconds. After these, buggies that do not steer begin to meet trees. */
const SPRINT = 8;
/** Metres. A buggy that nothing hinders goes 169 in that time. */
const SPRINT_DISTANCE = 160;

const bareIsland = () => stageOf("island", { nodes: [] });

/** What a simple engine makes of the same machine: a collider for each block, and a plain `world.step()`. */
function makeNaive(sim) {
  for (const body of own(sim).machine.bodies) {
    const isSingle = ({ lumps }) => lumps.length === 1 && lumps[0].solids.length === 1;
    for (const { collider, lumps } of body.surfaces.filter((surface) => !isSingle(surface))) {
      sim.world.removeCollider(collider, true);
      for (const solid of lumps.flatMap(({ solids }) => solids)) {
        const [{ description }] = batchColliders(RAPIER, lumpsOf(RAPIER, [solid]), body.groups);
        sim.world.createCollider(description, body.rigid);
      }
    }
    body.surfaces = body.surfaces.filter(isSingle);
  }
  sim.stepPhysics = () => sim.world.step(sim.environment.contacts.queue);
  return sim;
}

/** Returns the ms of a whole tick, and of the `world.step()` inside it, as means over some ticks. */
function run(sim, ticks, input = FORWARD) {
  let step = 0;
  const laps = [];
  const lap = () => laps.push(performance.now());
  const whole = time(() => {
    for (let i = 0; i < ticks; i++) sim.step([input], lap);
  });
  for (let i = 0; i < laps.length; i += 2) step += laps[i + 1] - laps[i];
  return { whole: whole / ticks, step: step / ticks };
}

function cruising(count, style) {
  const sim = start(governed(largeCar(count, style)), bareIsland());
  drive(sim, RUN_UP, FORWARD.actions);
  return sim;
}

/** The ms of CPU time in a tick, as a mean over one turn. */
function wholeTick(sim) {
  const ms = cpuTime(() => {
    for (let i = 0; i < TICKS_IN_A_TURN; i++) sim.step([FORWARD]);
  });
  return ms / TICKS_IN_A_TURN;
}

/** The same for Rapier's share alone. */
function stepAlone(sim) {
  const { stepPhysics } = sim;
  let ms = 0;
  sim.stepPhysics = () => (ms += cpuTime(() => stepPhysics.call(sim)));
  wholeTick(sim);
  sim.stepPhysics = stepPhysics;
  return ms / TICKS_IN_A_TURN;
}

function largeMachines(style) {
  const small = { name: "100 blocks", sim: cruising(100, style), measure: wholeTick, speeds: [] };
  const large = { name: "10,000 blocks", sim: cruising(10_000, style), measure: wholeTick, speeds: [] };
  const naive = { name: "naive", sim: makeNaive(cruising(10_000, style)), measure: stepAlone, speeds: [] };
  const rivals = [small, large, naive];
  const turnOf = ({ sim, measure, speeds }) => {
    const ms = measure(sim);
    speeds.push(sample(sim).speed);
    return ms;
  };
  const [smallMs, largeMs, naiveMs] = inTurns(30, ...rivals.map((rival) => () => turnOf(rival)));
  for (const { name, speeds } of rivals) checkCruise(`${name}, ${style}`, speeds);
  const work = `tick, ${large.name}, ${style}`;
  compare(work, largeMs, [naive.name, naiveMs], { faster: 50 }, large.sim.hash());
  compare(work, largeMs, [small.name, smallMs], { atMost: 2 }, small.sim.hash());
  for (const { sim } of rivals) sim.dispose();
}

/** Each buggy is an entrant, and sprints from rest to its top speed. */
function eightBuggies() {
  const stage = bareIsland();
  const distances = [];
  const hashes = new Map();
  const sprint = (count) => {
    const sim = start(new Array(count).fill("buggy"), stage);
    const input = sim.present.map(() => FORWARD);
    const starts = sim.present.map(({ number }) => sample(sim, number));
    const ticks = SPRINT * TICK_RATE;
    const ms = cpuTime(() => {
      for (let i = 0; i < ticks; i++) sim.step(input);
    });
    for (let number = 0; number < count; number++) distances.push(sample(sim, number).z - starts[number].z);
    hashes.set(count, sim.hash());
    sim.dispose();
    return ms / ticks;
  };
  const [one, eight] = inTurns(
    15,
    () => sprint(1),
    () => sprint(8),
  );
  between(`distance in ${SPRINT} s, every buggy`, distances, [SPRINT_DISTANCE, Infinity], "m");
  compare("tick, eight buggies", eight, ["one", one], { atMost: 7 }, hashes.get(8));
}

function hundredBuggies() {
  const { nodes, connections } = buildPreset("buggy").toJSON();
  const fleet = new BlockGraph();
  for (let i = 0; i < 100; i++) {
    const own = (id) => `${i} ${id}`;
    for (const { id, transform, ...node } of nodes) {
      const { x, y, z } = transform.position;
      const position = { x: x + 12 * (i % 10), y, z: z + 16 * Math.floor(i / 10) };
      fleet.addNode({ ...node, id: own(id), transform: { ...transform, position } });
    }
    for (const { a, b } of connections)
      fleet.addConnection({ a: { ...a, blockId: own(a.blockId) }, b: { ...b, blockId: own(b.blockId) } });
  }
  return start(fleet, stageOf("flat"), exampleCatalog);
}

/** The ms of CPU time in a tick, as a mean over some seconds of pulling away. */
function pullingAway(sim, seconds) {
  drive(sim, 1, FORWARD.actions);
  const ms = cpuTime(() => {
    for (let i = 0; i < seconds * TICK_RATE; i++) sim.step([FORWARD]);
  });
  sim.dispose();
  return ms / (seconds * TICK_RATE);
}

const buggyTick = () => pullingAway(start(), 20);

function bulldozerAgainstBuggy() {
  const [buggy, bulldozer] = inTurns(9, buggyTick, () => pullingAway(start("bulldozer"), 20));
  compare("tick, the bulldozer", bulldozer, ["the buggy", buggy], { atMost: 2 });
}

function hundredAgainstOne() {
  const [one, hundred] = inTurns(5, buggyTick, () => pullingAway(hundredBuggies(), 2));
  compare("tick, 100 buggies", hundred, ["one", one], { atMost: 125 });
}

/** Makes a machine up to 100 blocks, with thin plates in stacks at some `[x, z]`. */
const platedAt =
  (...places) =>
  (sketch) => {
    for (let i = 0; sketch.graph.size < 100; i++) {
      const [x, z] = places[i % places.length];
      sketch.put("frame.plate.1", [x, 0.625 + 0.25 * Math.floor(i / places.length), z]);
    }
  };

/** The same, but out from the sides, which leaves the weight in line with a propeller. */
function platedSides(sketch) {
  for (let i = 0; sketch.graph.size < 100; i++)
    sketch.pair("frame.plate.1", [0.625 + 0.25 * Math.floor(i / 2), 0, i % 2 ? 2 : -2], { top: "xp" });
}

/** From the machine as data, as the worker gets it, so compiling counts. */
export function trials() {
  const longer = (sketch) => {
    for (const z of [-3, 3]) for (const x of [-1, 0, 1]) sketch.put("water.float", [x, 0, z]);
    sketch.pair("water.screw", [1, 0, -5]);
  };
  const deck = [-1, 0, 1].flatMap((x) => [-4, -3, -2, 2, 3, 4].map((z) => [x, z]));
  const machines = {
    car: largeCar(100, "hollow"),
    plane: plane({ panels: 3 }, (sketch) => sketch.put("utility.thruster.large", [0, 0, -7]), platedSides),
    helicopter: helicopter({}, platedAt([0, 1], [0, -1], [1, 0], [-1, 0], [2, 0], [-2, 0])),
    boat: boat(longer, platedAt(...deck)),
  };
  for (const [name, graph] of Object.entries(machines)) {
    const trial = () => runTrial(simulator, { name, graph: graph.toJSON(), pack: [] });
    const [warning] = trial().warnings;
    if (warning) throw new Error(`The ${name} must last its whole trial. ${warning.message}`);
    const [tick, ms] = inTurns(9, buggyTick, () => cpuTime(trial));
    compare(`trial, a ${name} of ${graph.size} blocks`, ms, ["the buggy's tick", tick], { atMost: 2400 });
  }
}

export function thousandProps() {
  const sim = start();
  sim.step([{ actions: {}, orders: [{ type: "drop", kind: "cube", count: 1000, at: { x: 0, y: 4, z: 40 } }] }]);
  return sim;
}

function overhead(work, sim, input) {
  drive(sim, 1, input.actions);
  const { whole, step } = run(sim, 240, input);
  compare(work, whole, ["world.step()", step], { atMost: 1.25 }, sim.hash());
  sim.dispose();
}

export function ticks() {
  for (const style of ["solid", "hollow"]) largeMachines(style);
  eightBuggies();
  hundredAgainstOne();
  bulldozerAgainstBuggy();
  overhead("tick, 1,000 props", thousandProps(), { actions: {} });
}
