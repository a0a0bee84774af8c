import { exampleCatalog } from "../../src/content/catalog.js";
import { buildPreset } from "../../src/content/presets.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { batchColliders } from "../../src/sim/physics/colliders.js";
import { lumpsOf } from "../../src/sim/physics/lumps.js";
import { drive, own, RAPIER, stageOf, start } from "../scenes/drive.js";
import { largeCar } from "../scenes/large.js";
import { compare, inTurns, time } from "./measure.js";

const FORWARD = { actions: { throttle: 1 } };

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

function largeMachines(style) {
  const ours = [100, 10_000].map((count) => start(largeCar(count, style), stageOf("island", { nodes: [] })));
  const naive = [10_000].map((count) => makeNaive(start(largeCar(count, style), stageOf("island", { nodes: [] }))));
  const [small, large, naiveLarge] = inTurns(
    30,
    ...ours.map((sim) => () => run(sim, 20).whole),
    ...naive.map((sim) => () => run(sim, 20).step),
  );
  compare(`tick, 10,000 blocks, ${style}`, large, ["naive", naiveLarge], { faster: 50 }, ours[1].hash());
  compare(`tick, 10,000 blocks, ${style}`, large, ["100 blocks", small], { atMost: 2 }, ours[0].hash());
  for (const sim of [...ours, ...naive]) sim.dispose();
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

function thousandProps() {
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
  overhead("tick, 100 buggies", hundredBuggies(), FORWARD);
  overhead("tick, 1,000 props", thousandProps(), { actions: {} });
}
