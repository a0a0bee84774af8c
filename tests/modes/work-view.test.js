import { expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { buildPreset } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { invert, transformPoint } from "../../src/math/transform.js";
import { normalize, sub, vec3, ZERO } from "../../src/math/vec3.js";
import { Design } from "../../src/modes/build/design.js";
import { cameraFor, subjectOf } from "../../src/modes/drive/subject.js";
import { pickBlock } from "../../src/render/blocks/pick.js";
import { emptyFrame, machinePoseOf } from "../../src/sim/frame.js";
import { blueprint, simulator, stageOf } from "../scenes/drive.js";

/** Where the chase camera comes to rest, in the machine's space. */
function settledEye(graph, velocity = ZERO) {
  const stage = stageOf();
  const timeline = simulator.start(stage, [blueprint(graph)], "none");
  const [entrant] = timeline.writeFrame(emptyFrame()).entrants;
  timeline.dispose();
  const camera = cameraFor(entrant, vec3(0, 0, 1000), stage);
  let eye;
  for (let frame = 0; frame < 300; frame++)
    ({ eye } = camera.update({ ...subjectOf(entrant), velocity }, stage.terrain, 1 / 60));
  return transformPoint(invert(machinePoseOf(entrant)), eye);
}

/** The type of the first block that is drawn on the line from the eye to a point. */
function seenToward(graph, origin, point) {
  const { index } = new Design({ name: "", graph, pack: [], catalog: exampleCatalog });
  const hit = pickBlock(index, { origin, direction: normalize(sub(point, origin)) });
  return hit && graph.getNode(hit.blockId).typeId;
}

/** A tall cab with a magnet on a hinge in front of it. */
function salvager() {
  const sketch = new Sketch();
  sketch.put("frame.beam.5", [0, 0, 0]);
  sketch.put("control.seat", [0, 1, -1]);
  sketch.put("frame.beam.5", [0, 3, 2], { front: "yp", top: "zp" });
  sketch.put("joint.hinge.small", [0, 2, 3], { top: "zp", front: "yn" });
  sketch.put("frame.cube.1", [0, 2, 4]);
  sketch.put("joint.magnet", [0, 1, 4]);
  return sketch.graph;
}

test.each([
  ["the crane", () => buildPreset("crane"), "joint.grabber"],
  ["a machine with a magnet behind a mast", salvager, "joint.magnet"],
])("the chase camera of %s sees its tool, and the ground below that", (_, build, typeId) => {
  const graph = build();
  const { x, y, z } = graph.listNodes().find((node) => node.typeId === typeId).transform.position;
  // A horseshoe has nothing at its centre.
  const position = vec3(x, y + 0.3, z);
  const eye = settledEye(graph);
  expect(seenToward(graph, { ...eye, x: 0 }, position), "from straight behind").not.toBe(typeId);
  expect(seenToward(graph, eye, position)).toBe(typeId);
  expect(seenToward(graph, eye, { ...position, y: -0.5 })).toBeUndefined();
});

test("it is straight behind a machine with no tool, and behind any machine at speed", () => {
  expect(settledEye(buildPreset("buggy")).x).toBeCloseTo(0, 1);
  expect(settledEye(salvager(), vec3(0, 0, 12)).x).toBeCloseTo(0, 1);
});
