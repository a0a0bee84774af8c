import { expect, test } from "vitest";
import { Builder } from "../../src/kit/builder.js";
import { PROP_IDS } from "../../src/kit/ids.js";
import { structureOf } from "../../src/kit/kit.js";
import { massOf } from "../../src/kit/part.js";
import { findOverloads } from "../../src/kit/stress.js";
import { Structure } from "../../src/kit/structure.js";
import { divideBySupport } from "../../src/kit/support.js";

const whole = ({ all }) => ({ parts: all, cracked: [] });
const FIXED = PROP_IDS.filter((prop) => !structureOf({ prop, size: 1 }).prop.loose);

test.each(FIXED)("every part of the %s reaches the ground, and no joint is overloaded", (prop) => {
  const structure = structureOf({ prop, size: 1 });
  const { falling } = divideBySupport(structure, whole(structure));
  expect(falling.map(([part]) => structure.parts[part].position)).toEqual([]);
  expect(findOverloads(structure, whole(structure), 9.81)).toEqual([]);
});

test("a spire weighs a third of its box, and a gable half", () => {
  const { parts } = [
    [1, 1],
    [0, 0],
    [1, 0],
  ].reduce((b, taper) => b.box([0, 1, 0], [2, 2, 2], { material: "steel", taper }), new Builder());
  expect(parts.map((part) => massOf(part) / massOf(parts[0]))).toEqual(
    [1, 1 / 3, 1 / 2].map((share) => expect.closeTo(share)),
  );
});

test("a column is crushed by the load that its section and its material allow", () => {
  const column = new Structure({ draw: (b) => b.mass([0, 1, 0], [0.5, 2, 0.5], { material: "concrete" }, [1, 1, 1]) });
  const under = (weight) =>
    findOverloads(column, whole(column), 9.81, [{ part: 1, point: { x: 0, y: 2, z: 0 }, weight }]);
  // 300 kPa on ¼ m² is 75 kN.
  expect(under(72_000)).toEqual([]);
  expect(under(76_000)).toMatchObject([{ crushes: 0 }]);
});

test("a post breaks at its foot when the moment of a load passes σ I / c", () => {
  const post = new Structure({ draw: (b) => b.box([0, 1, 0], [0.3, 2, 0.3], { material: "wood" }) });
  const under = (weight) => findOverloads(post, whole(post), 9.81, [{ part: 0, point: { x: 5, y: 2, z: 0 }, weight }]);
  const breaking = (250_000 * (0.3 ** 3 / 6)) / 5;
  expect(under(0.95 * breaking)).toEqual([]);
  expect(under(1.05 * breaking)).toHaveLength(1);
});
