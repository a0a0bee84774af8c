import { Triangle } from "three";
import { expect, test } from "vitest";
import { buildPreset } from "../../src/content/presets.js";
import { BlockGraph, compileMachinePlan, exampleCatalog, transform, vec3 } from "../../src/index.js";
import { byFileName } from "../../src/machine/by-file-name.js";
import { BlockMeshes } from "../../src/render/blocks/block-meshes.js";
import { ANIMATED } from "../../src/render/models/animation.js";
import { geometryOf } from "../../src/render/models/block-geometry.js";
import buggyModels from "../../src/render/models/buggy-models.js";

/** What the picture would animate in a machine of this one block. */
function animationsOf(typeId, catalog = exampleCatalog) {
  const graph = new BlockGraph();
  graph.addNode({ typeId, transform: transform() });
  const meshes = new BlockMeshes();
  meshes.showAll({ graph, catalog });
  return compileMachinePlan(graph, catalog).behaviors.flatMap((behavior) => meshes.animationOf(behavior) ?? []);
}

function packOf(more) {
  const colliders = [{ kind: "sphere", radius: 2 }];
  return exampleCatalog.withPack([{ id: "my.block", name: "Mine", colliders, anchors: [], ...more }]);
}

const wearing = (meshId, ...behaviors) => packOf({ geometry: [{ kind: "mesh", meshId }], behaviors });

function hasAnimatedPart(type) {
  const { finish } = geometryOf(type).attributes;
  return Array.from({ length: finish.count }, (_, i) => finish.getX(i)).includes(ANIMATED.part);
}

test("a built-in block is animated just when its model has a part with no body", () => {
  // A seat's second part is its driver, who has a pose of their own.
  for (const type of exampleCatalog.list().filter(({ behaviors }) => behaviors[0]?.kind !== "seat")) {
    const hasLoosePart = type.joints.length === 0 && hasAnimatedPart(type);
    // Each of a track's contacts is a behaviour, and they share one animation.
    expect(new Set(animationsOf(type.id)).size, type.id).toBe(Number(hasLoosePart));
  }
});

test("the models that come with the first screen are just the buggy's", () => {
  const meshIds = buildPreset("buggy")
    .listNodes()
    .flatMap((node) => exampleCatalog.typeOf(node).geometry.map(({ meshId }) => meshId));
  expect(new Set(byFileName(buggyModels).keys())).toEqual(new Set(meshIds));
});

test("a pack's block that borrows a model is animated by the behaviour that the model follows", () => {
  const animations = animationsOf("my.block", wearing("cannon", { kind: "cannon" }, { kind: "lamp" }));
  expect(animations).toHaveLength(1);
  const [recoil] = animations;
  expect(recoil({ sinceShot: 0 }, {}).position.z).toBeLessThan(-0.1);
  expect(recoil({ sinceShot: 1 }, {}).position.z).toBeCloseTo(0);
});

test("a borrowed model stays still under another behaviour", () => {
  expect(animationsOf("my.block", wearing("cannon", { kind: "lamp" }))).toEqual([]);
});

test("a tile's lamp shows the output of any behaviour that has one", () => {
  const [lamp] = animationsOf("my.block", wearing("logic.and", { kind: "timer", props: { drives: "nothing" } }));
  expect(lamp({ output: 1 }, {}).position).toEqual(vec3());
  expect(lamp({ output: 0 }, {})).toBeUndefined();
});

test.each([
  ["no model", []],
  ["an unknown model", [{ kind: "mesh", meshId: "unheardOf" }]],
])("a pack's block with %s is drawn from its colliders, and stays still", (_, geometry) => {
  const catalog = packOf({ geometry, behaviors: [{ kind: "rotor" }] });
  const drawn = geometryOf(catalog.get("my.block"));
  drawn.computeBoundingBox();
  expect(drawn.boundingBox.max.y).toBeCloseTo(2);
  expect(animationsOf("my.block", catalog)).toEqual([]);
});

test("a wheel's model spins about its hub, and a pack's jointed wheel is left to its body", () => {
  const [roll] = animationsOf("wheel.steering");
  const props = { tyre: { centre: vec3(0.2, 0, 0) }, kingpin: vec3(0, 1, 0) };
  expect(roll({ turn: Math.PI, angle: 0 }, props).rotation.x).toBeCloseTo(1);
  expect(roll({ turn: 0, angle: Math.PI }, props).position.x).toBeCloseTo(0.4);
  expect(animationsOf("my.block", wearing("wheel.free", { kind: "wheel", props: { radius: 2 } }))).toEqual([]);
});

test("each end of the dive tank is one surface", () => {
  const { position } = geometryOf(exampleCatalog.get("water.tank")).attributes;
  const areas = { [-1]: 0, 1: 0 };
  for (let i = 0; i < position.count; i += 3) {
    const face = new Triangle().setFromAttributeAndIndices(position, i, i + 1, i + 2);
    for (const end of [-1, 1])
      if ([face.a, face.b, face.c].every(({ z }) => Math.abs(z - end) < 1e-3)) areas[end] += face.getArea();
  }
  // A disc of 1 m, less its bevel.
  for (const area of Object.values(areas)) expect(area / Math.PI).toSatisfy((discs) => discs > 0.8 && discs <= 1);
});
