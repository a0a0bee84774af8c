import { expect, test } from "vitest";
import { BlockCatalog, exampleCatalog, vec3 } from "../../src/index.js";
import { modelsOf } from "../../src/render/models/built-in-models.js";
import { jointBlock } from "../scenes/blocks.js";

const plain = (more) => ({ id: "a", name: "A", colliders: [{ kind: "sphere", radius: 1 }], anchors: [], ...more });
const register = (...definitions) => new BlockCatalog().registerMany(definitions);

test.each([
  [plain({ colliders: [{ kind: "sphere", radius: -1 }] }), /Block "a": colliders\[0\].radius must be above 0/],
  [plain({ colliders: [{ kind: "blob" }] }), /colliders\[0\].kind must be/],
  [plain({ colliders: [] }), /at least one collider/],
  [plain({ mass: Infinity }), /mass must be a finite number/],
  [plain({ name: undefined }), /name is missing/],
  [plain({ colliders: [{ kind: "sphere", radius: 1, partId: "x" }] }), /has no part "x"/],
  [
    plain({ colliders: [{ kind: "convexHull", points: [vec3(), vec3(1), vec3(0, 1), vec3(1, 1)] }] }),
    /enclose a volume/,
  ],
  [plain({ colliders: [{ kind: "trimesh", vertices: [0, 0, 0], indices: [0, 1, 2] }] }), /past its last vertex/],
  [plain({ anchors: [{ id: "p", type: "s", position: vec3(), normal: vec3() }] }), /normal must not be zero/],
  [jointBlock({ kind: "revolute", anchorA: "gone" }), /missing anchor "gone"/],
  [jointBlock({ kind: "revolute", limits: { min: 1, max: 0 } }), /limits must have min/],
  [null, /Block number 1/],
])("a faulty definition is refused by name and place: %#", (definition, message) => {
  expect(() => register(definition)).toThrow(message);
});

test("a list with one fault adds nothing", () => {
  const catalog = new BlockCatalog();
  expect(() => catalog.registerMany([plain(), plain()])).toThrow(/defined twice/);
  expect(catalog.list()).toEqual([]);
  expect(() => catalog.get("a")).toThrow('Unknown block type "a"');
});

test("a part's mass is its own, else its colliders' sum, else an equal share of the block's", () => {
  const ball = (partId, mass) => ({ kind: "sphere", radius: 1, partId, mass });
  const parts = [{ id: "own", mass: 7 }, { id: "summed" }, { id: "shared" }];
  const type = register(
    plain({ mass: 30, parts, colliders: [ball("own", 1), ball("summed", 2), ball("summed", 3), ball("shared")] }),
  ).get("a");
  expect(type.parts.map((part) => part.mass)).toEqual([7, 5, 10]);
});

test("every built-in block has a description and a model", () => {
  for (const type of exampleCatalog.list()) {
    expect(type.description, type.id).toMatch(/\.$/);
    expect(modelsOf(type), type.id).toHaveLength(1);
  }
});
