import fc from "fast-check";
import { expect, test } from "vitest";
import { massShapeOf, supportOf } from "../../src/machine/shape.js";
import { convexOverlap } from "../../src/math/convex.js";
import { MassSum } from "../../src/math/mass.js";
import { facing, fromEuler, rotate } from "../../src/math/quat.js";
import { seededRandom } from "../../src/math/random.js";
import { transform } from "../../src/math/transform.js";
import { atan2, cos, sin } from "../../src/math/trig.js";
import { distance, length, normalize, toTriple, UNIT, vec3 } from "../../src/math/vec3.js";

const number = (limit) => fc.integer({ min: -1e6, max: 1e6 }).map((n) => (n * limit) / 1e6);
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 1000 });

test("repeatable trigonometry agrees with the platform's to twelve places", () => {
  check(number(100), number(100), (a, b) => {
    expect(sin(a)).toBeCloseTo(Math.sin(a), 12);
    expect(cos(a)).toBeCloseTo(Math.cos(a), 12);
    expect(atan2(a, b)).toBeCloseTo(Math.atan2(a, b), 12);
  });
});

test("facing points +Z along any direction", () => {
  check(number(1), number(1), number(1), (x, y, z) => {
    const direction = normalize(vec3(x, y, z));
    if (length(direction) > 0) expect(distance(rotate(facing(direction), UNIT.z), direction)).toBeLessThan(1e-9);
  });
});

test("a seeded stream is even and repeats", () => {
  const [first, second] = [7, 7].map((seed) => Array.from({ length: 10_000 }, seededRandom(seed)));
  expect(first).toEqual(second);
  expect(first.reduce((a, b) => a + b) / first.length).toBeCloseTo(0.5, 1);
});

test("a box and a ball overlap exactly when the ball is within its radius of the box", () => {
  const rotation = fromEuler(0.3, 1.1, -0.7);
  const box = supportOf({ kind: "box", halfExtents: vec3(1, 0.5, 2) }, transform(vec3(), rotation));
  check(number(2), number(2), number(3), (x, y, z) => {
    const gap =
      Math.hypot(...[Math.abs(x) - 1, Math.abs(y) - 0.5, Math.abs(z) - 2].map((out) => Math.max(out, 0))) - 0.6;
    const ball = supportOf({ kind: "sphere", radius: 0.6 }, transform(rotate(rotation, vec3(x, y, z))));
    if (Math.abs(gap) > 1e-3) expect(convexOverlap(box, ball)).toBe(gap < 0);
  });
});

test("a tumbled box, as a box or as a hull, has the principal moments m(a² + b²)/12", () => {
  const points = [-1, 1].flatMap((x) => [-2, 2].flatMap((y) => [-3, 3].map((z) => vec3(x + 5, y, z))));
  for (const shape of [
    { kind: "box", halfExtents: vec3(1, 2, 3) },
    { kind: "convexHull", points },
  ]) {
    const total = new MassSum();
    total.add(massShapeOf(shape), 12, transform(vec3(4, 5, 6), fromEuler(1, 2, 3)));
    const moments = toTriple(total.total().inertia).sort((a, b) => a - b);
    [20, 40, 52].forEach((moment, i) => expect(moments[i]).toBeCloseTo(moment, 8));
    expect(massShapeOf(shape).volume).toBeCloseTo(48, 9);
  }
});
