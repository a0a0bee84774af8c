import { expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { PRESETS } from "../../src/content/presets.js";
import { graphOf } from "../../src/content/presets/preset.js";
import { readLevel } from "../../src/files/level-file.js";
import { structureOf } from "../../src/kit/kit.js";
import { findOverloads } from "../../src/kit/stress.js";
import { divideBySupport } from "../../src/kit/support.js";
import { createNode } from "../../src/level/prefab.js";
import { BlockGraph } from "../../src/machine/graph.js";
import { transform } from "../../src/math/transform.js";
import { vec3 } from "../../src/math/vec3.js";
import { withProperties } from "../../src/modes/level/level-draft.js";
import { nodeOfMachine } from "../../src/modes/level/machine-node.js";
import { machineOf } from "../../src/render/structures/machine-of.js";
import { pickStructure } from "../../src/render/structures/pick-structure.js";
import { createStage } from "../../src/sim/stage.js";
import { start } from "../scenes/drive.js";

const presetNamed = (id) => graphOf(PRESETS.find((preset) => preset.id === id));
const nodeOf = (graph) => nodeOfMachine({ name: "Mine", graph, pack: [], catalog: exampleCatalog });

/** Through a file, as a friend would get it. */
function stageWith(node, position = [0, 0, 40]) {
  const root = createNode("root", { Terrain: { landscape: "flat" } }, [
    withProperties(node, "Transform", { position }),
  ]);
  return createStage(readLevel(JSON.parse(JSON.stringify({ root }))).prefab);
}

test.each(PRESETS)("the $name stands on the ground with a part for each block, and every part is held", (preset) => {
  const graph = graphOf(preset);
  const { level } = stageWith(nodeOf(graph));
  expect(level.problems).toEqual([]);
  const structure = structureOf(level.structures[0]);
  expect(structure.parts).toHaveLength(graph.size);
  expect(
    machineOf(level.structures[0])
      .graph.listNodes()
      .map(({ typeId }) => typeId),
  ).toEqual(graph.listNodes().map(({ typeId }) => typeId));
  const whole = { parts: structure.all, cracked: [] };
  expect(
    divideBySupport(structure, whole)
      .falling.flat()
      .map((part) => graph.listNodes()[part].typeId),
  ).toEqual([]);
  expect(findOverloads(structure, whole, 9.81)).toEqual([]);
});

test("a wheel stays round and a wedge stays a ramp", () => {
  const partOf = (type) => {
    const graph = new BlockGraph();
    graph.addNode({ typeId: type.id, transform: transform() });
    return structureOf(stageWith(nodeOf(graph)).level.structures[0]).parts[0];
  };
  const named = (name) => [...exampleCatalog].find((type) => type.name === name);
  expect(partOf(named("Wedge"))).toMatchObject({ shape: "box", taper: [1, 0] });
  expect(partOf(exampleCatalog.get("wheel.powered")).shape).toBe("round");
});

test("a placed house is as built until the buggy hits it, and then breaks", () => {
  const sim = start(presetNamed("buggy"), stageWith(nodeOf(presetNamed("house")), [0, 0, 60]));
  const standing = () => sim.breakables.structures.active[0]?.standing.length ?? presetNamed("house").size;
  for (let tick = 0; tick < 240; tick++) sim.step([{ actions: {} }]);
  expect(standing()).toBe(presetNamed("house").size);
  for (let tick = 0; tick < 720; tick++) sim.step([{ actions: { throttle: 1 } }]);
  expect(standing()).toBeLessThan(presetNamed("house").size);
});

test("a ray picks a placed machine by its blocks, and misses it above them", () => {
  const { structures } = stageWith(nodeOf(presetNamed("house"))).level;
  const { min, max } = structureOf(structures[0]).bounds;
  const from = (y) => pickStructure(structures, { origin: vec3(min.x + 1.5, y, 0), direction: vec3(0, 0, 1) });
  expect(from(0.5).nodeId).toBe("machine");
  expect(from(0.5).distance).toBeGreaterThan(40 + min.z - 0.01);
  expect(from(0.5).distance).toBeLessThan(40);
  expect(from(max.y + 0.1)).toBeUndefined();
});

test("a machine with parts missing is named, and one of unknown blocks still stands", () => {
  const node = nodeOf(presetNamed("buggy"));
  const { blocks } = node.components.machine.properties;
  expect(stageWith(withProperties(node, "Machine", { parts: [] })).level.problems).toEqual([
    expect.stringMatching(/one part for each/),
  ]);
  expect(stageWith(withProperties(node, "Machine", { ties: [[0, 999]] })).level.problems).toEqual([
    expect.stringMatching(/two of its parts/),
  ]);
  const { level } = stageWith(
    withProperties(node, "Machine", { blocks: blocks.map((block) => ({ ...block, typeId: "unheard-of" })) }),
  );
  expect(structureOf(level.structures[0]).parts).toHaveLength(blocks.length);
  expect(machineOf(level.structures[0])).toBeUndefined();
});
