import { Mesh, TorusGeometry } from "three";
import { expect, test } from "vitest";
import { SUPPLIES } from "../../src/content/supplies.js";
import { toBase64 } from "../../src/files/base64.js";
import { levelDocument } from "../../src/files/level-file.js";
import { restore } from "../../src/files/restore.js";
import { createNode } from "../../src/level/prefab.js";
import { vec3 } from "../../src/math/vec3.js";
import { solidOf } from "../../src/render/level/model-solid.js";
import { createStage } from "../../src/sim/stage.js";
import { drive, own, RAPIER, sample, start } from "../scenes/drive.js";
import { glbWithImage } from "../scenes/glb.js";

const open = (nodes, more) => restore(JSON.stringify({ root: createNode("root", {}, nodes), ...more }), SUPPLIES);
const levelOf = (nodes, more) => createStage(open(nodes, more).prefab).level;
const slab = (id, position, args, more = { Physics: { type: "fixed" } }, rotation) =>
  createNode(id, { Transform: { position, rotation }, Geometry: { args }, ...more });
const spawn = (position) => createNode("spawn", { Transform: { position }, Spawn: {} });

test("a current react-three-game scene is solid and coloured, and stays so when it is saved", () => {
  const wall = {
    Mesh: {},
    Material: { materialId: "brick", roughness: 0.2 },
    CrashcatPhysics: { colliders: "cuboid" },
  };
  const ball = { Mesh: { visible: false }, CrashcatPhysics: { type: "dynamic", colliders: "ball" } };
  const { prefab, notes } = open([slab("wall", [0, 2, 9], [8, 4, 1], wall), slab("ball", [0, 9, 0], [2, 2, 2], ball)], {
    materials: { brick: { color: "#aa3311", roughness: 1, metalness: 0.5 } },
  });
  expect(notes).toEqual([]);
  const { level } = createStage(restore(JSON.stringify(levelDocument(prefab)), SUPPLIES).prefab);
  expect(level.bodies).toMatchObject([
    { kind: "fixed", shapes: [{ kind: "box", halfExtents: vec3(4, 2, 0.5) }] },
    { kind: "dynamic", shapes: [{ kind: "sphere", radius: 1 }] },
  ]);
  expect(level.drawables).toMatchObject([{ surface: { color: "#aa3311", roughness: 0.2, metalness: 0.5 } }]);
});

test("Physics that a player added beside CrashcatPhysics makes the only body", () => {
  const both = slab("crate", [0, 2, 9], [1, 1, 1], { CrashcatPhysics: { type: "fixed" }, Physics: { mass: 7 } });
  expect(levelOf([both]).bodies).toMatchObject([{ kind: "dynamic", mass: 7 }]);
});

test("a prefab by url and a shared material are named when they are missing", () => {
  const nodes = [createNode("tree", { PrefabRef: { url: "/prefabs/oak.json" }, Material: { materialId: "bark" } })];
  expect(open(nodes).notes).toEqual([
    '"tree": the material "bark" is missing.',
    '"tree": the prefab "/prefabs/oak.json" is missing.',
  ]);
});

test("a number out of range is held to it, with a notice", () => {
  const level = levelOf([slab("ball", [0, 2, 9], [1, 1, 1], { Physics: { restitution: 2, friction: -1, mass: 3 } })]);
  expect(level.bodies).toMatchObject([{ restitution: 1, friction: 0, mass: 3 }]);
  expect(level.problems).toEqual([
    '"ball": Physics: restitution must be from 0 to 1, so 2 is held to 1.',
    '"ball": Physics: friction must be from 0 to 100, so -1 is held to 0.',
  ]);
});

test("a model of over 20,000 triangles keeps its hole", () => {
  const mesh = solidOf(new Mesh(new TorusGeometry(6, 1, 64, 200)));
  expect(mesh.indices).toHaveLength(3 * 25_600);
  const hoop = createNode("hoop", {
    Transform: { position: [0, 9, 30] },
    Model: { filename: "hoop.glb" },
    Physics: { type: "fixed" },
  });
  const sim = start("buggy", createStage(open([hoop], { assets: { "hoop.glb": { data: "", mesh } } }).prefab));
  drive(sim, 0.01);
  const hitAt = (x) => sim.world.castRay(new RAPIER.Ray(vec3(x, 9.01, 20), vec3(0, 0, 1)), 20, true)?.timeOfImpact;
  expect(hitAt(0)).toBeUndefined();
  expect(hitAt(6)).toBeCloseTo(9, 1);
});

test("a model's outside texture is named until the level has it", () => {
  const assets = { "sign.glb": { data: toBase64(glbWithImage("maps/Old%20Wood.png")) } };
  expect(open([], { assets }).notes).toEqual([expect.stringContaining('"sign.glb" needs the texture "Old Wood.png"')]);
  expect(open([], { assets: { ...assets, "old wood.png": { data: "" } } }).notes).toEqual([]);
});

const platform = (more) => slab("platform", [0, 2, 0], [60, 4, 60], more);
const roof = slab("roof", [0, 12, 0], [60, 1, 60]);
const heightOnGround = sample(start()).y;

test.each([
  ["on a platform", [platform(), spawn([0, 4, 0])], 4],
  ["above a platform and under a roof", [platform(), roof, spawn([0, 7, 0])], 4],
  ["inside a platform", [platform(), spawn([0, 0, 0])], 4],
  ["inside two, one on the other", [slab("upper", [0, 5, 0], [40, 2, 40]), platform()], 6],
  ["on a mesh", [platform({ Physics: { type: "fixed", colliders: "trimesh" } }), spawn([0, 4, 0])], 4],
  ["on a loose raft", [platform({ Physics: {} }), spawn([0, 4, 0])], 4],
  ["on a roof", [platform(), roof, spawn([0, 12.5, 0])], 12.5],
  ["under a roof", [roof, spawn([0, 0, 0])], 0],
  ["in the air", [spawn([0, 30, 0])], 0],
  ["in a sensor", [platform({ Physics: { type: "fixed", sensor: true } }), spawn([0, 4, 0])], 0],
])("a Spawn %s starts the machine at rest on what is under it", (_, nodes, height) => {
  const sim = start("buggy", createStage(open(nodes).prefab));
  expect(sample(sim).y - heightOnGround).toBeCloseTo(height, 2);
  const last = drive(sim, 1).at(-1);
  expect(Math.abs(last.y - heightOnGround - height)).toBeLessThan(0.3);
  expect(last.speed).toBeLessThan(0.2);
});

test("a machine starts tilted to a ramp", () => {
  const ramp = slab("ramp", [0, 10, 0], [30, 1, 30], undefined, [0.2, 0, 0]);
  const { up } = sample(start("buggy", createStage(open([ramp, spawn([0, 11, 0])]).prefab)));
  expect(up.z).toBeCloseTo(Math.sin(0.2), 3);
});

test("rivals start side by side on the platform, and a lost machine comes back to it", () => {
  const high = slab("platform", [0, 19, 0], [60, 2, 60]);
  const sim = start(["buggy", "buggy"], createStage(open([high, spawn([0, 20, 0])]).prefab));
  expect(sample(sim, 1).y - heightOnGround).toBeCloseTo(20, 2);
  expect(Math.abs(sample(sim, 1).x - sample(sim).x)).toBeGreaterThan(5);
  own(sim).chassis.place({ ...own(sim).chassis.motion, position: vec3(0, -200, 0) });
  own(sim).bringBackIfLost();
  expect(sample(sim).y - heightOnGround).toBeCloseTo(20, 2);
});
