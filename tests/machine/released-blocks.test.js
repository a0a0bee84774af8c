// The JSON file is frozen. It holds what saved machines depend on, as the first release had it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileMachinePlan, exampleCatalog } from "../../src/index.js";
import { massOf } from "../../src/machine/plan.js";
import { sum } from "../../src/math/scalar.js";
import { toTriple } from "../../src/math/vec3.js";
import { oneBlock } from "../scenes/blocks.js";

const RELEASED = JSON.parse(readFileSync("tests/machine/released-blocks.json", "utf8"));
const mapValues = (record, valueOf) =>
  Object.fromEntries(Object.entries(record).map(([name, each]) => [name, valueOf(each)]));

test.each(Object.entries(RELEASED))("%s keeps its mass, anchors, settings and bindings", (id, { mass, ...rest }) => {
  const { anchors, settings, controls } = exampleCatalog.get(id);
  expect(sum(compileMachinePlan(oneBlock(id).graph, exampleCatalog).bodies, massOf)).toBeCloseTo(mass, 2);
  expect({
    anchors: Object.fromEntries(anchors.map((anchor) => [anchor.id, toTriple(anchor.position).join(" ")])),
    settings: mapValues(settings, (setting) => setting.default),
    controls: mapValues(controls, ({ action }) => action ?? null),
  }).toMatchObject(rest);
});
