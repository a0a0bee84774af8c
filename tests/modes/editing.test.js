import fc from "fast-check";
import { expect, test } from "vitest";
import { buildPreset } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { exampleCatalog as catalog, compileMachinePlan, transform, vec3 } from "../../src/index.js";
import { findBracingPath, weighUp } from "../../src/machine/analysis.js";
import { spanBetween } from "../../src/machine/attach.js";
import { CUBE_CORNERS, faultOfCorners } from "../../src/machine/forms.js";
import { fromEuler } from "../../src/math/quat.js";
import { compose, invert } from "../../src/math/transform.js";
import { cutGroup, groupOf, movedBy } from "../../src/modes/build/block-group.js";
import { Design } from "../../src/modes/build/design.js";
import { proposeAdding, proposeChanging, removeBlocks, reviseBlocks } from "../../src/modes/build/edits.js";
import { fitGroup, fitOnBlock } from "../../src/modes/build/fitting.js";
import { Mirror } from "../../src/modes/build/mirror.js";
import { paintByBody, previewTravel } from "../../src/modes/build/overlays.js";
import { CUBE, hitOn, oneBlock } from "../scenes/blocks.js";
import { sketched } from "../scenes/machines.js";

const designOf = (graph) => new Design({ name: "Test", graph, pack: [], catalog });
const pick = (list, n) => list[n % list.length];
const quarterTurns = (n) => fromEuler(...[n, n >> 2, n >> 4].map((turns) => ((turns & 3) * Math.PI) / 2));
const commit = (proposal) => proposal.refusal ?? proposal.commit();

/** Each takes a block of the machine and some arbitrary whole numbers. */
const EDITS = {
  place(work, node, hit, a, b) {
    const type = pick(catalog.list(), a);
    const { pose, refusal } = fitOnBlock(work.design, type, quarterTurns(b), hit);
    if (!refusal) commit(proposeAdding(work, "Place", groupOf([{ typeId: type.id, transform: pose }])));
  },
  brace: (work, node, hit, a) =>
    commit(
      proposeAdding(work, "Brace", groupOf([spanBetween("frame.brace", hit.point, vec3(0.5, 0, (a % 5) - 2.25))])),
    ),
  remove: (work, node) => work.design.graph.size > 2 && removeBlocks(work, [node.id]),
  revise: (work, node, hit, a) =>
    reviseBlocks(work, "Revise", [node.id], (each) => ({ ...each, paint: `#00000${a % 10}`, settings: { speed: a } })),
  move(work, node, hit, a, b) {
    const pivot = transform(node.transform.position);
    const move = compose(
      compose(transform(vec3((a % 3) - 1, (a >> 2) % 2, (a >> 4) % 2)), pivot),
      compose(transform(vec3(), quarterTurns(b)), invert(pivot)),
    );
    commit(proposeChanging(work, "Move", [movedBy(node, move)]));
  },
  paste(work, node, hit, a, b) {
    const { graph } = work.design;
    const group = cutGroup(
      graph,
      new Set([
        node.id,
        ...graph
          .getConnectionsForBlock(node.id)
          .slice(0, 2)
          .map(({ a: end }) => end.blockId),
      ]),
    );
    const [{ pose, refusal }] = fitGroup(work.design, group, quarterTurns(b), { hit }, 0);
    if (!refusal)
      commit(proposeAdding(work, "Paste", { ...group, nodes: group.nodes.map((each) => movedBy(each, pose)) }));
  },
  undo: ({ design }) => design.history.undo(),
};

const edits = fc.array(
  fc.tuple(
    fc.constantFrom("place", "place", "place", ...Object.keys(EDITS)),
    ...Array(4).fill(fc.noBias(fc.nat(9999))),
  ),
  { minLength: 15, maxLength: 50 },
);

function play(work, sequence, afterEach = () => {}) {
  for (const [name, block, anchor, a, b] of sequence) {
    const node = pick(work.design.graph.listNodes(), block);
    EDITS[name](work, node, hitOn(node, pick(catalog.get(node.typeId).anchors, anchor).id), a, b);
    afterEach();
  }
}

test("any edit sequence undoes to the exact start, and redoes to the exact end", () => {
  const property = fc.property(edits, fc.boolean(), (sequence, mirrored) => {
    const design = designOf(buildPreset("buggy"));
    const start = JSON.stringify(design.graph);
    play({ design, mirror: mirrored ? Mirror.through(design) : undefined }, sequence);
    const end = JSON.stringify(design.graph);
    let undone = 0;
    while (design.history.undo()) undone++;
    expect(JSON.stringify(design.graph)).toBe(start);
    while (undone--) design.history.redo();
    expect(JSON.stringify(design.graph)).toBe(end);
  });
  fc.assert(property, { seed: 4, numRuns: 80 });
});

test("a mirror that was laid through a seat is adrift once that seat has gone", () => {
  const design = designOf(
    sketched((sketch) => [sketch.put("frame.beam.5", [0, 0, 0]), sketch.put("control.seat", [1, 0, 0])]),
  );
  const mirror = Mirror.through(design);
  expect([mirror.plane, mirror.isAdrift]).toEqual([1, false]);
  removeBlocks({ design }, [design.graph.listNodes()[1].id]);
  expect([mirror.isAdrift, Mirror.through(design).plane]).toEqual([true, 0]);
});

test("a mirrored machine's centre of mass stays on the mirror plane", () => {
  let blocks = 0;
  const property = fc.property(edits, (sequence) => {
    const design = designOf(oneBlock("frame.beam.5", vec3(3, 0, 0)).graph);
    play({ design, mirror: Mirror.through(design) }, sequence, () => {
      const colliders = design.plan.bodies.flatMap(({ origin, colliders }) =>
        colliders.map(({ mass }) => [mass, origin.position.x]),
      );
      expect(colliders.reduce((moment, [mass, x]) => moment + mass * (x - 3), 0)).toBeCloseTo(0, 2);
    });
    blocks += design.graph.size;
  });
  fc.assert(property, { seed: 5, numRuns: 120 });
  expect(blocks / 120).toBeGreaterThan(8);
});

test("an edit that fails part-way leaves nothing behind", () => {
  const design = designOf(oneBlock().graph);
  expect(() =>
    design.edit("Bad", () => [
      design.graph.addNode({ typeId: CUBE, transform: transform() }),
      design.graph.addNode({}),
    ]),
  ).toThrow(/typeId/);
  expect(design.graph.size).toBe(1);
  expect(design.history.canUndo.value).toBe(false);
});

test("a pasted group's wires lead to its own copies", () => {
  const design = designOf(buildPreset("balancer"));
  const group = cutGroup(
    design.graph,
    design.graph.listNodes().map(({ id }) => id),
  );
  const copies = proposeAdding({ design }, "Paste", {
    ...group,
    nodes: group.nodes.map((node) => movedBy(node, transform(vec3(20, 0, 0)))),
  }).commit();
  const wires = copies.flatMap((id) =>
    Object.values(design.graph.getNode(id).controls ?? {}).flatMap(({ wire }) => wire ?? []),
  );
  expect(wires).toHaveLength(5);
  expect(copies).toEqual(expect.arrayContaining(wires));
});

test("a shape block's hull and mass follow its corners, and a flat or runaway shape is refused", () => {
  const stretched = (top) => CUBE_CORNERS.map((corner) => (corner.y > 0 ? { ...corner, y: top } : corner));
  const type = catalog.typeOf({ typeId: "frame.shape", corners: stretched(2.5) });
  expect([type.mass, type.parts[0].centre.y]).toEqual([expect.closeTo(150, 9), expect.closeTo(1, 9)]);
  expect(Object.fromEntries(type.anchors.map(({ id, position }) => [id, position.y]))).toMatchObject({
    yp: 2.5,
    yn: -0.5,
    xp: 0,
  });
  expect([-0.5, -0.48, 9, 0].map((top) => faultOfCorners(stretched(top)))).toEqual([
    "it would be flat",
    "it would be flat",
    expect.stringContaining("8 m"),
    undefined,
  ]);
  expect(() =>
    oneBlock().graph.addNode({ typeId: "frame.shape", transform: transform(), corners: stretched(-0.5) }),
  ).toThrow(/corners do not make a block/);
});

test("the markers are the true centres of mass, lift and thrust", () => {
  const sketch = new Sketch();
  sketch.put("frame.beam.5", [0, 0, 0]);
  sketch.pair("air.wing", [2, 0, 1]);
  sketch.pair("air.fin", [1.25, 0, -2]);
  sketch.put("air.fin", [0, 1.25, -2], { top: "xn" });
  sketch.put("utility.thruster.small", [0, 0, -3]);
  sketch.put("frame.cube.1", [0, 1, 2]);
  sketch.put("utility.thruster.small", [0, 1, 1], { settings: { strength: 300 } });
  const { mass, centreOfMass, centreOfLift, thrust } = weighUp(compileMachinePlan(sketch.graph, catalog));
  expect(centreOfMass.z).toBeCloseTo((48 - 2 * 25.2 - 90 + 100 + 30) / mass, 9);
  expect(centreOfLift.z).toBeCloseTo((12 - 2 * 4.2) / 16.2, 9);
  expect([thrust.force.z, thrust.through.y]).toEqual([16_000, expect.closeTo(0.75, 9)]);
});

test("a braced joint's path is found, and a free one's travel is shown at both limits", () => {
  const sketch = new Sketch();
  sketch.put("frame.anchor.1", [0, 0, 0]);
  const hinge = sketch.put("joint.hinge.servo", [0, 1, 0]);
  const arm = sketch.put(CUBE, [0, 2, 0]);
  const { ghosts } = previewTravel(designOf(sketch.graph), hinge);
  expect(ghosts.map(({ transform: { position } }) => position.z)).toEqual(
    [-1, 1].map((side) => expect.closeTo(side * Math.SQRT1_2, 5)),
  );
  sketch.put(CUBE, [0, 3, 0]);
  sketch.brace([0.5, 0, 0], [0.5, 2, 0]);
  expect(findBracingPath(sketch.graph, catalog, hinge)).toEqual([arm, "b5", "b1"]);
});

test("a wheel has the colour of the body that carries it, and travels with its suspension", () => {
  const design = designOf(buildPreset("buggy"));
  const first = (typeId) => design.graph.listNodes().find((node) => node.typeId === typeId).id;
  const [spring, wheel] = [first("wheel.suspension"), first("wheel.steering")];
  const paints = paintByBody(design.plan);
  expect(paints.get(wheel)).toBe(paints.get(spring));
  expect(paints.get(wheel)).not.toBe(paints.get(first("control.seat")));
  expect(previewTravel(design, spring).ghosts.map(({ typeId }) => typeId)).toEqual(Array(2).fill("wheel.steering"));
  expect(previewTravel(design, wheel)).toEqual({ marks: [], ghosts: [] });
});
