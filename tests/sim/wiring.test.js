import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { drive, lowest, start, turnedRight } from "../scenes/drive.js";
import { randomCar } from "../scenes/random-car.js";

function simpleCar(front, rear, seat = {}) {
  const sketch = new Sketch();
  for (const z of [-1, 0, 1]) sketch.put("frame.cube.1", [0, 0, z]);
  sketch.put("control.seat", [0, 1, 0], seat);
  sketch.pair(front, [1, 0, 1]);
  sketch.pair(rear, [1, 0, -1]);
  return sketch.graph;
}

test.each(Array.from({ length: 40 }, (_, i) => i + 1))(
  "random car %i drives forward on throttle and right on right steer",
  (seed) => {
    const { graph, description } = randomCar(seed);
    const sim = start(graph);
    const straight = drive(sim, 3, { throttle: 1 });
    const turning = drive(sim, 3, { throttle: 0.5, steer: 1 });
    const [from, to] = [straight[0], straight.at(-1)];
    expect(to.z - from.z, description).toBeGreaterThan(10);
    expect(Math.abs(to.x - from.x), description).toBeLessThan(0.1 * (to.z - from.z));
    expect(turnedRight(turning), description).toBeGreaterThan(0.25);
    expect(turning.at(-1).x, description).toBeLessThan(to.x - 1);
    expect([...straight, ...turning].every(({ x, y, z, speed }) => Number.isFinite(x + y + z + speed))).toBe(true);
    sim.dispose();
  },
);

test.each([
  ["wheel.steering", "wheel.powered"],
  ["wheel.powered", "wheel.steering"],
  ["wheel.steering", "wheel.steering"],
  ["wheel.steering", "wheel.free"],
  ["wheel.powered", "wheel.powered"],
])("a seat, three cubes, %s in front and %s behind make a car that stays on its wheels", (front, rear) => {
  const sim = start(simpleCar(front, rear));
  const [straight, turning, braking] = [{ throttle: 1 }, { throttle: 1, steer: 1 }, { brake: 1 }].map((actions) =>
    drive(sim, 3, actions),
  );
  expect(straight.at(-1).z).toBeGreaterThan(12);
  expect(turnedRight(turning)).toBeGreaterThan(0.5);
  expect(lowest([...straight, ...turning, ...braking], ({ up }) => up.y)).toBeGreaterThan(0.95);
});

test("with no steering wheel a machine turns on the spot like a tank", () => {
  const run = drive(start(simpleCar("wheel.powered", "wheel.powered")), 3, { steer: 1 });
  expect(turnedRight(run)).toBeGreaterThan(3);
  expect(Math.hypot(run.at(-1).x, run.at(-1).z)).toBeLessThan(1);
});

test("forward is where the seat faces", () => {
  const run = drive(start(simpleCar("wheel.powered", "wheel.steering", { front: "zn" })), 3, ({ t }) => ({
    throttle: 1,
    steer: t > 2 ? 1 : 0,
  }));
  expect(run.at(-1).z).toBeLessThan(-10);
  expect(turnedRight(run)).toBeGreaterThan(0.2);
});
