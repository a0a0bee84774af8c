import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { exampleCatalog } from "../../src/index.js";
import { boundsOf } from "../../src/machine/shape.js";
import { multiply, unrotate } from "../../src/math/quat.js";
import { seededRandom } from "../../src/math/random.js";
import { sum } from "../../src/math/scalar.js";
import { compose, transformPoint } from "../../src/math/transform.js";
import { distance, dot, length, stretch } from "../../src/math/vec3.js";
import { USUAL_EFFORT } from "../../src/sim/runtime/solver-effort.js";
import { oneBlock, snapTo } from "../scenes/blocks.js";
import { drive, own, start } from "../scenes/drive.js";
import { largeCar } from "../scenes/large.js";

function worstSeparation(sim, seconds) {
  let worst = 0;
  drive(sim, seconds, () => {
    for (const { a, b, plan } of own(sim).machine.joints.values())
      worst = Math.max(
        worst,
        distance(transformPoint(a.motion, plan.localAnchorA), transformPoint(b.motion, plan.localAnchorB)),
      );
    return {};
  });
  return worst;
}

/** An anchored mast, and hinges in a level line from its top, so that they swing down. */
function gallows(hinges, height) {
  const sketch = new Sketch();
  sketch.put("frame.anchor.1", [0, 0, 0]);
  for (let y = 1; y <= height; y++) sketch.put("frame.cube.1", [0, y, 0]);
  for (let z = 1; z <= hinges; z++) sketch.put("joint.hinge.free", [0, height, z], { top: "zp", front: "yn" });
  return sketch;
}

test("a 100:1 mass ratio across a joint holds within 2 cm", () => {
  const sketch = gallows(2, 12);
  for (let i = 0; i < 8; i++) sketch.put("frame.ballast.1", [i & 1, 12 + ((i >> 1) & 1), 3 + (i >> 2)]);
  const sim = start(sketch.graph);
  const [, link, weight] = own(sim).machine.bodies.map((body) => body.massProperties.mass);
  expect(weight / link).toBeGreaterThanOrEqual(100);
  expect(worstSeparation(sim, 8)).toBeLessThan(0.02);
});

test("a chain of 20 joints holds within 2 cm", () => {
  const sim = start(gallows(20, 24).graph);
  expect(own(sim).machine.joints.size).toBe(20);
  expect(worstSeparation(sim, 8)).toBeLessThan(0.02);
});

/** Things that work with no input are switched off: balloons are empty, hover pads are down, and gyroscopes only damp. */
const SWITCHED_OFF = {
  "air.balloon": { capacity: 0 },
  "air.envelope": { capacity: 0 },
  "air.gyroscope": { levels: false },
  "wheel.hover": { height: 0 },
};

/** Eight blocks in turn from the catalog, each on a random free anchor, among a few cubes. */
function randomMachine(seed) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const types = exampleCatalog.list();
  const { graph } = oneBlock("frame.beam.3");
  for (let i = 0; i < 12; i++) {
    const typeId = i % 3 === 0 ? "frame.cube.1" : types[(seed * 8 + i - Math.ceil(i / 3)) % types.length].id;
    for (let tries = 0, size = graph.size; graph.size === size; tries++) {
      const node = pick(graph.listNodes());
      try {
        snapTo(graph, node, pick(exampleCatalog.get(node.typeId).anchors).id, typeId, {
          settings: SWITCHED_OFF[typeId],
        });
      } catch (fault) {
        if (tries > 500) throw fault;
      }
    }
  }
  return graph;
}

function energyOf(sim) {
  return sum(own(sim).machine.bodies, ({ motion, rigid, massProperties: { mass } }) => {
    const spin = unrotate(multiply(motion.rotation, rigid.principalInertiaLocalFrame()), motion.spin);
    return (
      mass * (9.81 * motion.centre.y + dot(motion.velocity, motion.velocity) / 2) +
      dot(spin, stretch(spin, rigid.principalInertia())) / 2
    );
  });
}

function isRoundAndDown(sim, collider) {
  const pose = compose(own(sim).machine.mountAt(collider.mount).body.motion, collider.localTransform);
  return ["cylinder", "sphere"].includes(collider.kind) && !collider.tyre && boundsOf(collider, pose).min.y < 0.01;
}

const SEEDS = Array.from({ length: 40 }, (_, i) => i);

test("the random machines use every block", () => {
  expect(
    new Set(
      SEEDS.flatMap((seed) =>
        randomMachine(seed)
          .listNodes()
          .map(({ typeId }) => typeId),
      ),
    ).size,
  ).toBe(exampleCatalog.list().length);
});

test.each(SEEDS)("random machine %i gains no energy with its motors off, and comes to rest", (seed) => {
  const graph = randomMachine(seed);
  const kinds = graph
    .listNodes()
    .map(({ typeId }) => typeId)
    .join();
  const sim = start(graph);
  // A preloaded spring starts with this much in it: k·x²/2 = m·g²/2ω².
  const sprung = sum(own(sim).machine.plan.behaviors, ({ kind, props }) =>
    kind === "suspension" ? (props.load * 9.81 ** 2) / (2 * (2 * Math.PI * props.frequency) ** 2) : 0,
  );
  // A millimetre's lift is within the solver's slack on contacts.
  const allowed = energyOf(sim) + sprung + 9.81 * own(sim).facts.mass * 0.001;
  for (let second = 0; second < 40; second++) {
    drive(sim, 1);
    expect(energyOf(sim), kinds).toBeLessThan(allowed);
  }
  // Round blocks roll with no resistance, so a machine that lies on them may go on rocking where it is.
  const rocks = own(sim).facts.plan.bodies.some(({ colliders }) => colliders.some((each) => isRoundAndDown(sim, each)));
  for (const { motion } of own(sim).machine.bodies)
    expect(length(motion.velocity) + length(motion.spin), kinds).toBeLessThan(rocks ? 0.25 : 0.05);
  sim.dispose();
});

test.each(["solid", "hollow"])("a %s car of 10,000 blocks drives whole, in the usual solver effort", (style) => {
  const sim = start(largeCar(10_000, style));
  // With all of its power at the treads, ½·m·v² = P·t bounds its speed.
  const power = 1000 * sum(own(sim).machine.plan.behaviors, ({ kind, props }) => (kind === "wheel" ? props.power : 0));
  const { speed } = drive(sim, 10, { throttle: 1 }).at(-1);
  expect(speed / Math.sqrt((2 * power * 10) / own(sim).facts.mass)).toBeGreaterThan(0.85);
  expect(speed / Math.sqrt((2 * power * 10) / own(sim).facts.mass)).toBeLessThan(1.02);
  expect(own(sim).damage.detached).toBe(0);
  expect(own(sim).machine.linkage.effort).toEqual(USUAL_EFFORT);
  sim.dispose();
});
