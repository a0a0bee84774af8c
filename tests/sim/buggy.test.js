import { describe, expect, test } from "vitest";
import { fromEuler } from "../../src/math/quat.js";
import { compose, transform } from "../../src/math/transform.js";
import { distance, vec3 } from "../../src/math/vec3.js";
import { drive, highest, lowest, own, range, sample, stageOf, start, turnedRight } from "../scenes/drive.js";

const reach = (sim, speed) => drive(sim, 20, { throttle: 1 }, (now) => now.speed >= speed);
const slope = (degrees) =>
  stageOf("flat", { landscape: { elevation: (_, z) => z * Math.tan((degrees * Math.PI) / 180) } });

describe.each([
  ["at the origin", {}],
  ["4 km out", { x: 2830, z: 2830, heading: 0.6 }],
])("the buggy on the flat, %s", (_, spawn) => {
  const fresh = () => start("buggy", stageOf("flat", { spawn }));

  test("passes 15 m/s within 5 s, tops 28 m/s, and runs straight and level", () => {
    const run = drive(fresh(), 15, { throttle: 1 });
    expect(run.find(({ speed }) => speed > 15).t).toBeLessThan(5);
    expect(highest(run, ({ speed }) => speed)).toBeGreaterThan(28);
    const [from, to] = [run[0], run.at(-1)];
    const drift = Math.abs((to.x - from.x) * from.nose.z - (to.z - from.z) * from.nose.x);
    expect(drift / distance(from, to)).toBeLessThan(0.01);
    expect(
      range(
        run.filter(({ t }) => t > 2),
        ({ y }) => y,
      ),
    ).toBeLessThan(0.02);
  });

  test("stops from 20 m/s within 35 m", () => {
    const sim = fresh();
    const from = reach(sim, 20).at(-1);
    const to = drive(sim, 5, { brake: 1 }).at(-1);
    expect(to.speed).toBeLessThan(0.01);
    expect(distance(from, to)).toBeLessThan(35);
  });

  test.each([3, 10, 20, 28, 32])(
    "takes full steer at %i m/s, one way and then the other, without rolling over",
    (speed) => {
      const sim = fresh();
      expect(reach(sim, speed).at(-1).speed).toBeGreaterThanOrEqual(speed);
      const [right, left] = [1, -1].map((steer) =>
        drive(sim, 4, (now) => ({ steer, throttle: now.speed < speed ? 1 : 0 })),
      );
      expect(turnedRight(right)).toBeGreaterThan(0.9);
      expect(turnedRight(left)).toBeLessThan(-0.7);
      expect(lowest([...right, ...left], ({ up }) => up.y)).toBeGreaterThan(0.95);
    },
  );

  test("parked, moves under 1 cm in 10 s", () => {
    const sim = fresh();
    const from = sample(sim);
    expect(highest(drive(sim, 10), (now) => distance(now, from))).toBeLessThan(0.01);
  });
});

test("the buggy reverses", () => {
  expect(drive(start(), 3, { throttle: -1 }).at(-1).z).toBeLessThan(-15);
});

test("the buggy climbs 25° from a standstill", () => {
  const run = drive(start("buggy", slope(25)), 8, { throttle: 1 });
  expect(run.at(-1).y - run[0].y).toBeGreaterThan(15);
});

test("the buggy holds on 15° with the brake", () => {
  const sim = start("buggy", slope(15));
  const from = drive(sim, 2, { brake: 1 }).at(-1);
  expect(distance(from, drive(sim, 10, { brake: 1 }).at(-1))).toBeLessThan(0.01);
});

test("an overturned buggy is set upright where it lies", () => {
  const sim = start();
  for (const body of own(sim).machine.bodies)
    body.place(compose(transform(vec3(30, 3, 40), fromEuler(0, 1, Math.PI)), body.plan.origin));
  const lying = drive(sim, 3).at(-1);
  expect(lying.up.y).toBeLessThan(0);
  sim.step([{ actions: {}, orders: [{ type: "upright" }] }]);
  const standing = drive(sim, 2).at(-1);
  expect(standing.up.y).toBeGreaterThan(0.999);
  expect(distance(lying, standing)).toBeLessThan(2);
});

test("the buggy jumps the island's big ramp and drives on", () => {
  const run = drive(start("buggy", stageOf("island", { spawn: { x: -22, z: 10 } })), 7, { throttle: 1 });
  expect(highest(run, ({ altitude }) => altitude)).toBeGreaterThan(6);
  expect(run.at(-1).up.y).toBeGreaterThan(0.9);
});
