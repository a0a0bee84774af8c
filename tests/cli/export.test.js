import { encode } from "fast-png";
import { validateBytes } from "gltf-validator";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Box3, Mesh, MeshStandardMaterial, PlaneGeometry } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { expect, test } from "vitest";
import { exampleCatalog } from "../../src/content/catalog.js";
import { ALL_LEVELS } from "../../src/content/levels.js";
import { buildPreset, PRESETS } from "../../src/content/presets.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { supplyFileReader } from "../../src/export/file-reader.js";
import { glbOfLevel, glbOfMachine } from "../../src/export/glb.js";
import { createNode } from "../../src/level/prefab.js";
import { presetNamed } from "../../src/library/sources.js";
import { exportScene } from "../../src/render/export-glb.js";
import { StoredImage } from "../../src/render/stored-image.js";
import { createStage } from "../../src/sim/stage.js";
import { jointBlock, oneBlock } from "../scenes/blocks.js";
import { folder, json, save, snapyard } from "../scenes/command.js";

const out = join(folder, "out.glb");
const png = encode({ width: 1, height: 2, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255) });
const asset = (bytes) => ({ data: Buffer.from(bytes).toString("base64url") });
const levelOf = (nodes, assets) => ({ root: createNode("root", {}, nodes), assets });
const textured = (texture) => createNode("wall", { Geometry: { geometryType: "plane" }, Material: { texture } });

/** Returns the file's JSON, once the Khronos validator has passed it. */
async function validate(glb) {
  const bytes = Buffer.from(glb);
  const { issues } = await validateBytes(new Uint8Array(bytes));
  expect(issues.messages.filter(({ severity }) => severity === 0)).toEqual([]);
  return JSON.parse(bytes.subarray(20, 20 + bytes.readUInt32LE(12)));
}

function exported(...args) {
  const report = json("export", ...args, out);
  const bytes = readFileSync(out);
  expect(report).toMatchObject({ file: out, bytes: bytes.length });
  return bytes;
}

async function sceneOf(bytes) {
  const withoutTextures = () => ({ name: "bare", loadTexture: async () => null });
  return (await new GLTFLoader().register(withoutTextures).parseAsync(new Uint8Array(bytes).buffer, "")).scene;
}

test.each(PRESETS.map(({ id }) => id))("the %s is a valid GLB, with a node for each block", async (id) => {
  const { nodes, scenes } = await validate(await glbOfMachine(presetNamed(`preset:${id}`)));
  expect(nodes[scenes[0].nodes[0]].children).toHaveLength(buildPreset(id).size);
});

test.each(ALL_LEVELS.map((prefab) => [prefab.id, prefab]))("the level %s is a valid GLB", async (_, prefab) => {
  const stage = createStage(prefab);
  const { drawables, structures } = stage.level;
  const { nodes = [] } = await validate(await glbOfLevel(stage));
  expect(nodes.filter((node) => "mesh" in node)).toHaveLength(
    drawables.filter(({ type }) => type === "mesh" || type === "ornament").length + structures.length,
  );
});

test("each finish is a material, and leaves out the sockets", async () => {
  const exportCube = async (finish) => {
    const sketch = new Sketch();
    sketch.put("frame.cube.1", [0, 0, 0], { paint: "#ff0000", finish });
    const { materials, meshes, accessors } = await validate(
      await glbOfMachine({ name: "Cube", graph: sketch.graph, catalog: exampleCatalog }),
    );
    return { ...materials[0], corners: accessors[meshes[0].primitives[0].indices].count };
  };
  expect((await exportCube("plain")).corners).toBeLessThan((await exportCube()).corners / 4);
  expect((await exportCube("metal")).pbrMetallicRoughness.metallicFactor).toBe(1);
  expect((await exportCube("glass")).alphaMode).toBe("BLEND");
  expect((await exportCube("glow")).emissiveFactor).toEqual([1, 0, 0]);
});

test("a level with nothing in it is a valid GLB", async () => {
  expect((await validate(await glbOfLevel(createStage(levelOf([]))))).meshes).toBeUndefined();
});

test("the command writes a machine that needs a pack", async () => {
  const args = [save(oneBlock("test.joint").graph), "--blocks", save([jointBlock({ kind: "revolute" })])];
  expect((await validate(exported(...args))).meshes).toHaveLength(2);
});

test("the command writes a level's compressed models in their places, and its textures upright", async () => {
  supplyFileReader();
  const map = new StoredImage(png, "image/png").toTexture();
  const material = new MeshStandardMaterial({ map, metalnessMap: map, roughnessMap: map });
  map.repeat.set(2, 2);
  const assets = {
    "paint.png": asset(png),
    draco: asset(readFileSync("tests/browser/models/pyramid-draco.glb")),
    meshopt: asset(readFileSync("tests/browser/models/pyramid-meshopt.glb")),
    poster: asset(await exportScene(new Mesh(new PlaneGeometry(), material))),
  };
  const models = ["draco", "meshopt", "poster"].map((filename) =>
    createNode(filename, { Transform: { position: [30, 0, 0] }, Model: { filename } }),
  );
  const bytes = exported(save(levelOf([textured("paint.png"), ...models], assets)));
  const { images, materials } = await validate(bytes);
  expect(images).toHaveLength(2);
  expect(materials.filter((each) => each.pbrMetallicRoughness.baseColorTexture)).toHaveLength(2);
  expect(bytes.includes(png)).toBe(true);

  const scene = await sceneOf(bytes);
  const [draco, meshopt] = ["draco", "meshopt"].map((name) => new Box3().setFromObject(scene.getObjectByName(name)));
  expect(draco.max.y).toBeGreaterThan(draco.min.y);
  expect((draco.min.x + draco.max.x) / 2).toBeCloseTo(30, 1);
  expect(draco.max.distanceTo(meshopt.max)).toBeLessThan(0.01);
  // In glTF an image's top row is at v = 0, so v falls as the wall rises.
  const { position, uv } = scene.getObjectByName("wall").geometry.attributes;
  const corners = Array.from({ length: uv.count }, (_, i) => i).sort((a, b) => position.getY(a) - position.getY(b));
  expect(uv.getY(corners[0]) - uv.getY(corners.at(-1))).toBe(1);
});

test("the command writes a built-in level, with nothing on standard error", async () => {
  expect((await validate(exported("moon"))).meshes.length).toBeGreaterThan(0);
});

test("a mirrored shape still faces outward", async () => {
  const box = createNode("box", { Transform: { scale: [-1, 1, 1] }, Geometry: { geometryType: "box" }, Material: {} });
  const { geometry } = (await sceneOf(await glbOfLevel(createStage(levelOf([box]))))).getObjectByName("box");
  const wound = geometry.clone();
  wound.computeVertexNormals();
  geometry.attributes.normal.array.forEach((term, i) => expect(wound.attributes.normal.array[i]).toBeCloseTo(term));
});

const broken = createNode("thing", { Model: { filename: "cut.glb" } });

test.each([
  ["one argument", ["preset:buggy"], /takes one FILE and one OUT.glb/],
  ["names in the wrong order", [out, "car.json"], /must end in .glb/],
  ["a pack", [save([jointBlock({ kind: "revolute" })]), out], /holds a pack, where a machine or a level/],
  ["a folder that is not there", ["preset:buggy", join(folder, "none", "out.glb")], /Cannot write/],
  ["a GIF", [save(levelOf([textured("a.gif")], { "a.gif": asset("GIF89a") })), out], /"a.gif" is not a PNG/],
  ["a damaged model", [save(levelOf([broken], { "cut.glb": asset("glTF") })), out], /"cut.glb" could not be read/],
])("export refuses %s", (_, args, message) => {
  const fresh = join(folder, "never.glb");
  const { status, stderr } = snapyard("export", ...args.map((each) => (each === out ? fresh : each)));
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(fresh)).toBe(false);
});

test("neither the command nor the library starts by loading Three.js or the physics", () => {
  const read = (file) => readFileSync(file, "utf8");
  const atStart = new Set(["cli.js", "index.js"].map((file) => join("dist/node", file)));
  for (const file of atStart)
    for (const [, name] of read(file).matchAll(/^import .*"(\..*)";$/gm)) atStart.add(join(file, "..", name));
  expect(atStart.size).toBeGreaterThan(2);
  const chunks = readdirSync("dist/node/assets").map((file) => join("dist/node/assets", file));
  for (const word of ["isObject3D", "RawBroadPhase"]) {
    const holds = (file) => read(file).includes(word);
    expect(chunks.some(holds), word).toBe(true);
    expect([...atStart].filter(holds), word).toEqual([]);
  }
});
