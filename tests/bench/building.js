import { exampleCatalog as catalog } from "../../src/content/catalog.js";
import { compileMachinePlan } from "../../src/machine/compile.js";
import { NO_ROTATION } from "../../src/math/quat.js";
import { vec3 } from "../../src/math/vec3.js";
import { groupOf } from "../../src/modes/build/block-group.js";
import { Design } from "../../src/modes/build/design.js";
import { proposeAdding } from "../../src/modes/build/edits.js";
import { fitOnBlock, markFreeAnchors } from "../../src/modes/build/fitting.js";
import { BlockMeshes } from "../../src/render/blocks/block-meshes.js";
import { pickBlock } from "../../src/render/blocks/pick.js";
import { Timeline } from "../../src/sim/time/timeline.js";
import { own, stageOf, start, walled } from "../scenes/drive.js";
import { largeCar } from "../scenes/large.js";
import { compare, inTurns, time } from "./measure.js";

const compile = (graph) => () => time(() => compileMachinePlan(graph, catalog));

function starting(style) {
  const [medium, large] = [1000, 10_000].map((count) => largeCar(count, style));
  const text = JSON.stringify(large.toJSON());
  const stage = stageOf("island");
  let hash;
  const firstTick = () => {
    let timeline;
    const ms = time(() => (timeline = new Timeline(start(large, stage), "recent")).play([]));
    hash = timeline.sim.hash();
    timeline.sim.dispose();
    return ms;
  };
  const parse = () => time(() => JSON.parse(text));
  const [parsing, ofMedium, ofLarge, entering] = inTurns(11, parse, compile(medium), compile(large), firstTick);
  const work = `compile 10,000 ${style}, ${large.listConnections().length.toLocaleString("en")} connections`;
  compare(work, ofLarge, ["JSON.parse", parsing], { atMost: 3 });
  compare(work, ofLarge, ["1,000 blocks", ofMedium], { atMost: 15 });
  compare(`compile to first tick, 10,000 ${style}`, entering, ["JSON.parse", parsing], { atMost: 8 }, hash);
}

/** Points at the side of a machine, and does what the place tool does there. */
function editing(count) {
  const design = new Design({ name: "Bench", graph: largeCar(count), pack: [], catalog });
  const cube = catalog.get("frame.cube.1");
  const meshes = new BlockMeshes();
  meshes.showAll(design);
  design.graph.watch(({ of, removed, added }) => {
    if (of === "block" && removed) meshes.remove(removed.id);
    if (of === "block" && added) meshes.add(added, catalog.typeOf(added));
  });
  const redraw = () => {
    design.index.bounds();
    meshes.group.updateMatrixWorld();
  };
  const ray = { origin: vec3(design.index.bounds().max.x + 6, 0.1, 0.1), direction: vec3(-1, 0, 0) };
  const propose = () => {
    const hit = pickBlock(design.index, ray);
    markFreeAnchors(design, cube, hit.point);
    const { pose } = fitOnBlock(design, cube, NO_ROTATION, hit);
    return proposeAdding({ design }, "Place", groupOf([{ typeId: cube.id, transform: pose }]));
  };
  const placeAndUndo = () => {
    propose().commit();
    redraw();
    design.history.undo();
    redraw();
  };
  return [propose, placeAndUndo].map((work) => () => time(() => Array.from({ length: 50 }, work)) / 50);
}

function splitting(style) {
  const graph = largeCar(1000, style);
  const stage = walled(30);
  let hash;
  const split = () => {
    const sim = start(graph, stage);
    for (const body of own(sim).machine.bodies) body.launch(vec3(0, 0, 30));
    let ms;
    for (const whole = own(sim).machine.bodies; own(sim).machine.bodies === whole;) {
      if (sim.tick > 240) throw new Error("The machine did not split");
      ms = time(() => sim.step([{ actions: {} }]));
    }
    hash = sim.hash();
    sim.dispose();
    return ms;
  };
  // A split runs its code once a round, so it takes more rounds than the rest to warm up.
  const [ms, compiling] = inTurns(90, split, compile(graph));
  compare(`the tick of a split, 1,000 ${style}`, ms, ["compile", compiling], { atMost: 1 }, hash);
}

export function building() {
  for (const style of ["solid", "hollow"]) starting(style);
  const [hoverSmall, placeSmall, hoverLarge, placeLarge] = inTurns(21, ...editing(100), ...editing(10_000));
  compare("hover and snap, 10,000 blocks", hoverLarge, ["100 blocks", hoverSmall], { atMost: 2 });
  compare("place and undo, 10,000 blocks", placeLarge, ["100 blocks", placeSmall], { atMost: 2 });
  for (const style of ["solid", "hollow"]) splitting(style);
}
