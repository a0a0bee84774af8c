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

test("a catalog made from another has the very same types", () => {
  const copy = new BlockCatalog().registerMany(exampleCatalog);
  expect([...copy]).toEqual(exampleCatalog.list());
  copy.register(plain());
  expect(() => exampleCatalog.get("a")).toThrow("Unknown block type");
});

test("each built-in type can be copied under a new id, and keeps its mass", () => {
  const copies = new BlockCatalog().registerMany([...exampleCatalog].map((type) => ({ ...type, id: `my.${type.id}` })));
  for (const { id, mass } of exampleCatalog) expect(copies.get(`my.${id}`).mass, id).toBeCloseTo(mass, 9);
});

test("registerMany takes any iterable, and nothing else", () => {
  function* two() {
    yield plain();
    yield plain({ id: "b" });
  }
  expect(new BlockCatalog().registerMany(two()).list()).toHaveLength(2);
  expect(new BlockCatalog().registerMany(new Set([plain()])).list()).toHaveLength(1);
  for (const bad of [undefined, null, "abc", plain()])
    expect(() => new BlockCatalog().registerMany(bad)).toThrow(/must be a list, a catalog or another iterable/);
});

test("register adds one definition, once", () => {
  const catalog = new BlockCatalog().register(plain());
  expect(catalog.get("a").name).toBe("A");
  expect(() => catalog.register(plain())).toThrow(/defined twice/);
  expect(() => catalog.register()).toThrow(/is missing/);
});

test("an anchor and a part are found by id, and a missing one is named", () => {
  expect(exampleCatalog.getAnchor("frame.cube.1", "yp").position).toEqual(vec3(0, 0.5, 0));
  expect(register(plain({ mass: 3 })).getPart("a", "main").mass).toBe(3);
  expect(() => exampleCatalog.getAnchor("frame.cube.1", "top")).toThrow('"frame.cube.1" has no anchor "top"');
  expect(() => exampleCatalog.getPart("frame.cube.1", "lid")).toThrow('"frame.cube.1" has no part "lid"');
  expect(() => exampleCatalog.getPart("nope", "main")).toThrow('Unknown block type "nope"');
});
