import { expect, test } from "vitest";
import { seededRandom } from "../../src/math/random.js";
import { transform } from "../../src/math/transform.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { GRIP } from "../../src/sim/tyres/grip.js";
import { BARE } from "../../src/terrain/landscape.js";
import { scatterScenery } from "../../src/terrain/scenery.js";
import { oneBlock } from "../scenes/blocks.js";
import { drive, highest, lowest, own, stageOf, start, unbreakable } from "../scenes/drive.js";

const drop = (sim, kind, count, at) => sim.step([{ actions: {}, orders: [{ type: "drop", kind, count, at }] }]);
const altitudeOf = (sim, { motion: { centre } }) => centre.y - sim.stage.terrain.heightAt(centre.x, centre.z);

function fling(sim, position, velocity) {
  const [body] = own(sim).machine.bodies;
  body.place(transform(position));
  body.launch(velocity);
}

test("a body at 200 m/s never passes through terrain", () => {
  const sim = start(oneBlock().graph, stageOf("island"));
  const random = seededRandom(3);
  for (let shot = 0; shot < 40; shot++) {
    const [x, z, dive, heading] = [1500 * random() - 500, 2500 * random(), 0.15 + 1.4 * random(), 7 * random()];
    const velocity = vec3(Math.cos(dive) * Math.sin(heading), -Math.sin(dive), Math.cos(dive) * Math.cos(heading));
    fling(
      sim,
      vec3(x, sim.stage.terrain.heightAt(x, z) + 20, z),
      vec3(200 * velocity.x, 200 * velocity.y, 200 * velocity.z),
    );
    expect(
      lowest(drive(sim, 1.5), ({ altitude }) => altitude),
      `shot ${shot}`,
    ).toBeGreaterThan(0);
  }
});

test("a body at 200 m/s never passes through a ramp", () => {
  const sim = start(oneBlock().graph, stageOf("island"));
  for (let i = 0; i < 12; i++) {
    // Down onto the flat top of the table, 2.38 m up; then level at the big ramp's back wall.
    fling(sim, vec3(24, 40 + 0.14 * i, 44), vec3(0, -200, 0));
    expect(lowest(drive(sim, 0.3), ({ altitude }) => altitude)).toBeGreaterThan(2.38);
    fling(sim, vec3(-22, 12.5, 84 + 0.14 * i), vec3(0, 0, -200));
    expect(lowest(drive(sim, 0.3), ({ z }) => z)).toBeGreaterThan(66);
  }
});

test("1,000 props dropped from 300 m all stay above the ground", () => {
  const sim = start(oneBlock().graph, stageOf("island"));
  ["sphere", "cube", "barrel"].forEach((kind, i) =>
    drop(sim, kind, i === 0 ? 334 : 333, vec3(320 + 64 * i, 300 + sim.stage.terrain.heightAt(384, 384), 384)),
  );
  drive(sim, 14);
  expect(sim.props.bodies).toHaveLength(1000);
  expect(lowest(sim.props.bodies, (prop) => altitudeOf(sim, prop))).toBeGreaterThan(0.3);
  expect(sim.props.bodies.filter((prop) => altitudeOf(sim, prop) < 30).length).toBeGreaterThan(900);
  sim.dispose();
});

test("a machine forced across the island at 100 m/s never falls through", () => {
  const sim = unbreakable(start("buggy", stageOf("island", { spawn: { x: 900, z: -600 } })));
  let deepest = Infinity;
  const run = drive(sim, 85, () => {
    for (const body of own(sim).machine.bodies) {
      if (sim.tick % 30 === 0) body.rigid.setLinvel(vec3(-70.7, Math.min(body.motion.velocity.y, 30), 70.7), true);
      deepest = Math.min(deepest, altitudeOf(sim, body));
    }
    return {};
  });
  expect(distance(run[0], run.at(-1))).toBeGreaterThan(7000);
  expect(deepest).toBeGreaterThan(-1);
  sim.dispose();
});

test("tile seams on sloping ground give no kick", () => {
  const sim = start(
    "buggy",
    stageOf("flat", { spawn: { heading: 0.5 }, landscape: { elevation: (x, z) => 0.06 * x + 0.1 * z } }),
  );
  drive(sim, 9, { throttle: 1 });
  const run = drive(sim, 12, { throttle: 1 });
  expect(distance(run[0], run.at(-1))).toBeGreaterThan(300);
  expect(highest(run, ({ velocity: v }) => Math.abs(v.y - 0.06 * v.x - 0.1 * v.z))).toBeLessThan(0.05);
});

test.each([2, 20])("a box that slides over tile seams at %i m/s is slowed by friction alone", (speed) => {
  const sim = start(oneBlock("frame.plate.3x3").graph, stageOf("flat", { spawn: { x: -1.7, z: -1.7 } }));
  drive(sim, 0.3);
  own(sim).chassis.rigid.setLinvel(vec3(speed, 0, speed), true);
  const run = drive(sim, 8, {}, (now) => now.t > 0.35 && now.speed < 0.1);
  expect(distance(run[0], run.at(-1)) / ((2 * speed * speed) / (2 * 0.5 * 9.81))).toBeGreaterThan(0.8);
  expect(highest(run, ({ altitude }) => altitude)).toBeLessThan(0.14);
});

test("tile and collider counts stay bounded over a ten-minute drive", () => {
  const sim = unbreakable(start("buggy", stageOf("dunes", { heightScale: 0.3, nodes: [] })));
  let [tiles, colliders, travelled] = [0, 0, 0];
  for (let second = 0; second < 600; second++) {
    const run = drive(sim, 1, { throttle: 1, steer: second % 20 === 0 ? 0.5 : 0 });
    if (run.at(-1).speed < 2) {
      sim.step([{ actions: {}, orders: [{ type: "upright" }] }]);
      // It may be up against a boulder.
      drive(sim, 2, { throttle: -1, steer: 1 });
    }
    travelled += distance(run[0], run.at(-1));
    [tiles, colliders] = [
      Math.max(tiles, sim.environment.ground.tileCount),
      Math.max(colliders, sim.world.colliders.len()),
    ];
  }
  expect(travelled).toBeGreaterThan(12_000);
  expect(tiles).toBeLessThanOrEqual(12);
  expect(colliders).toBeLessThanOrEqual(40);
  expect(sim.stage.terrain.cachedTiles).toBeLessThanOrEqual(1024);
});

test("a sleeping prop left far behind is still there on return", () => {
  const sim = start();
  drop(sim, "cube", 1, vec3(20, 2, 0));
  drive(sim, 5);
  const [prop] = sim.props.bodies;
  const left = { ...prop.motion.centre };
  expect(prop.rigid.isSleeping()).toBe(true);
  expect(drive(sim, 30, { throttle: 1 }).at(-1).z).toBeGreaterThan(800);
  drive(sim, 120, { throttle: -1 }, ({ z }) => z < 0);
  prop.rigid.wakeUp();
  drive(sim, 2, { brake: 1 });
  expect(distance(prop.motion.centre, left)).toBeLessThan(0.01);
});

test.each(["sand", "snow"])("braking on %s takes v²/2µg", (surface) => {
  const sim = start(
    "buggy",
    stageOf("flat", { landscape: { cover: (_, z) => ({ ...BARE, [surface]: z > 40 ? 1 : 0 }) } }),
  );
  const from = drive(sim, 20, { throttle: 1 }, ({ z }) => z > 45).at(-1);
  const ideal = from.speed ** 2 / (2 * 1.25 * GRIP[surface] * 9.81);
  const ratio = distance(from, drive(sim, 8, { brake: 1 }).at(-1)) / ideal;
  // No car beats the limit, and brakes that do not shift with the load fall a little short of it.
  expect(ratio).toBeGreaterThan(0.93);
  expect(ratio).toBeLessThan(1.2);
});

test("a tree is solid", () => {
  const stage = stageOf("island");
  const tree = scatterScenery(stage.terrain, { level: 3, x: 0, z: 0 }).find(({ kind }) => kind !== "boulder");
  const sim = start(oneBlock().graph, stage);
  fling(sim, vec3(tree.x - 4, tree.y + 4, tree.z), vec3(15, 0, 0));
  expect(highest(drive(sim, 0.6), ({ x }) => x)).toBeLessThan(tree.x);
});

test("a cube falls as the moon's gravity says", () => {
  const sim = start(oneBlock().graph, stageOf("moon"));
  fling(sim, vec3(0, 200, 0), vec3());
  expect(drive(sim, 2).at(-1).velocity.y).toBeCloseTo(-3.24, 2);
});
