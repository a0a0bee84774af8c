import fc from "fast-check";
import { expect, test } from "vitest";
import { Sketch } from "../../src/content/presets/sketch.js";
import { exampleCatalog, transform, vec3 } from "../../src/index.js";
import { fromEuler } from "../../src/math/quat.js";
import { BlockMeshes } from "../../src/render/blocks/block-meshes.js";
import { RUN_TEXELS, RUN_TRIANGLES, VERTEX_TEXELS } from "../../src/render/blocks/triangle-store.js";

/** Triangles of a bevelled cube, of one of its faces, and of a socket. */
const [BOX, FACE, SOCKET] = [44, 2, 26];
const CUBE = BOX + 6 * SOCKET;
const cubeType = exampleCatalog.get("frame.cube.1");

/** Reads back what the shader would: the triangles of each layer that have any area, as text. */
function trianglesOf(meshes) {
  meshes.group.updateMatrixWorld();
  const texels = meshes.cuts.store.uniform.value.image.data;
  const layers = meshes.group.children.map(({ name, geometry }) => {
    const { blockPosition: at, blockRun } = geometry.attributes;
    const found = [];
    for (let row = 0; row < geometry.instanceCount; row++) {
      for (let triangle = 0; triangle < RUN_TRIANGLES; triangle++) {
        const corners = [0, 1, 2].map((corner) => {
          const start = 4 * (blockRun.getY(row) * RUN_TEXELS + (3 * triangle + corner) * VERTEX_TEXELS);
          return texels.subarray(start, start + 3).join();
        });
        if (new Set(corners).size > 1) found.push([at.getX(row), at.getY(row), at.getZ(row), ...corners].join(" "));
      }
    }
    return [name, found.sort()];
  });
  return Object.fromEntries(layers);
}

const countOf = (meshes, layer = "solid") => trianglesOf(meshes)[layer].length;

/** Each block is `[position, placing, typeId]`, and they get the ids b1, b2 and so on. */
function meshesOf(...blocks) {
  const sketch = new Sketch();
  for (const [at, placing, typeId = "frame.cube.1"] of blocks) sketch.put(typeId, at, placing);
  const meshes = new BlockMeshes();
  meshes.showAll({ graph: sketch.graph, catalog: exampleCatalog });
  return meshes;
}

const pair = (first, second) => meshesOf([[0, 0, 0], first], [[1, 0, 0], second]);
const cross = () => [[0, 0, 0], ...[0, 1, 2].flatMap((axis) => [-1, 1].map((side) => [0, 0, 0].with(axis, side)))];

test("any finish leaves out the sockets, and glass goes in a layer of its own", () => {
  expect(countOf(meshesOf([[0, 0, 0]]))).toBe(CUBE);
  for (const finish of ["plain", "metal", "glow"]) expect(countOf(meshesOf([[0, 0, 0], { finish }])), finish).toBe(BOX);
  const glass = meshesOf([[0, 0, 0], { finish: "glass" }]);
  expect(countOf(glass)).toBe(0);
  expect(countOf(glass, "clear")).toBe(BOX);
});

test("a glass wheel keeps a solid tyre", () => {
  const wheel = meshesOf([[0, 0, 0], { finish: "glass" }, "wheel.powered"]);
  expect(countOf(wheel)).toBeGreaterThan(100);
  expect(countOf(wheel, "clear")).toBeGreaterThan(20);
});

test("two cubes leave out the faces between them, however each is turned", () => {
  expect(countOf(pair({}, { front: "yp", top: "xn" }))).toBe(2 * (CUBE - FACE - SOCKET));
});

test("a cube that is twisted against another hides nothing", () => {
  const meshes = meshesOf([[0, 0, 0]]);
  meshes.add({ id: "twisted", transform: transform(vec3(1, 0, 0), fromEuler(0.5, 0, 0)) }, cubeType);
  expect(countOf(meshes)).toBe(2 * CUBE);
});

test("a ball hides nothing of a cube, and a cylinder's end only the socket", () => {
  const ofCube = (typeId) =>
    trianglesOf(meshesOf([[0, 0, 0]], [[0, 1, 0], {}, typeId])).solid.filter((each) => each.startsWith("0 0 0 "));
  expect(ofCube("frame.ball.1")).toHaveLength(CUBE);
  expect(ofCube("frame.cylinder.1")).toHaveLength(CUBE - SOCKET);
});

test("a cube with a neighbour on every side is not drawn until one is removed", () => {
  const meshes = meshesOf(...cross().map((at) => [at]));
  const arm = CUBE - FACE - SOCKET;
  expect(countOf(meshes)).toBe(6 * arm);
  meshes.remove("b2");
  expect(countOf(meshes)).toBe(5 * arm + CUBE - 5 * (FACE + SOCKET));
});

test("faces come back when a neighbour breaks off, and go when it is mended", () => {
  const meshes = pair();
  const whole = countOf(meshes);
  meshes.setPose("b2", 0, 1);
  expect(countOf(meshes)).toBe(2 * CUBE);
  meshes.resetPoses();
  expect(countOf(meshes)).toBe(whole);
});

test("glass hides glass, and nothing that is solid", () => {
  const meshes = pair();
  meshes.setPaint("b2", "#ffffff", "glass");
  expect(countOf(meshes)).toBe(CUBE);
  meshes.setPaint("b1", "#ffffff", "glass");
  expect(countOf(meshes, "clear")).toBe(2 * (BOX - FACE));
});

test("structure that the player looks through hides nothing", () => {
  const meshes = pair();
  meshes.setSeeThrough(true);
  expect(countOf(meshes, "faint")).toBe(2 * CUBE);
  expect(countOf(meshes)).toBe(0);
});

test("after any edits the picture is that of the same machine shown afresh", () => {
  const edit = fc.record({
    at: fc.constantFrom(...cross()),
    typeId: fc.constantFrom(undefined, "frame.cube.1", "frame.cube.1", "frame.wedge.1"),
    finish: fc.constantFrom(undefined, "metal", "glass"),
    drawn: fc.boolean(),
  });
  const isRight = (edits) => {
    const [edited, fresh, nodes] = [new BlockMeshes(), new BlockMeshes(), new Map()];
    for (const { at, typeId, finish, drawn } of edits) {
      const id = at.join();
      edited.remove(id);
      nodes.delete(id);
      if (typeId) nodes.set(id, { id, typeId, finish, transform: transform(vec3(...at)) });
      if (typeId) edited.add(nodes.get(id), exampleCatalog.get(typeId));
      if (drawn) edited.group.updateMatrixWorld();
    }
    for (const node of nodes.values()) fresh.add(node, exampleCatalog.get(node.typeId));
    expect(trianglesOf(edited)).toEqual(trianglesOf(fresh));
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 20, maxLength: 40 }), isRight), { numRuns: 20 });
});

test("a machine of every kind of block is two meshes at most", () => {
  const meshes = new BlockMeshes();
  exampleCatalog
    .list()
    .forEach((type, i) => meshes.add({ id: type.id, transform: transform(vec3(9 * i, 0, 0)) }, type));
  meshes.add({ id: "pane", finish: "glass", transform: transform(vec3(-9, 0, 0)) }, cubeType);
  meshes.group.updateMatrixWorld();
  expect(meshes.group.children.filter(({ visible }) => visible).map(({ name }) => name)).toEqual(["solid", "clear"]);
});
