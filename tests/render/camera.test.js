import { expect, test } from "vitest";
import { structureOf } from "../../src/kit/kit.js";
import { distanceToPart } from "../../src/kit/part.js";
import { createNode } from "../../src/level/prefab.js";
import { invert, transform, transformPoint } from "../../src/math/transform.js";
import { distance, UNIT, vec3, ZERO } from "../../src/math/vec3.js";
import { DriveCamera } from "../../src/render/cameras/drive-camera.js";
import { Obstacles } from "../../src/render/cameras/obstacles.js";
import { Orbit } from "../../src/render/cameras/orbit.js";
import { shakeOf } from "../../src/render/cameras/shake.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { createStage } from "../../src/sim/stage.js";
import { scatterScenery } from "../../src/terrain/scenery.js";

const stageWith = (components, root = {}) =>
  createStage({ root: { ...createNode("root", root), children: [createNode("thing", components)] } });
const subjectAt = (position, velocity = ZERO) => ({
  pose: transform(position),
  centre: ZERO,
  eyes: ZERO,
  forward: UNIT.z,
  velocity,
  lenses: [],
});
const chaseCamera = () => new DriveCamera(new Orbit(Math.PI, 0.24, 14, vec3(0, 3, 0)), 14, []);

/** Every viewpoint of a chase camera whose subject goes along +Z. */
function chase(stage, { from, speed = 0, seconds = 3, frame = emptyFrame(), camera = chaseCamera() }) {
  const obstacles = new Obstacles(stage, () => frame);
  return Array.from({ length: 60 * seconds }, (_, i) => {
    const subject = subjectAt(vec3(from.x, from.y, from.z + (speed * i) / 60), vec3(0, 0, speed));
    return camera.update(subject, stage.terrain, 1 / 60, obstacles);
  });
}

test.each(["cuboid", "hull", "trimesh"])("the eye stays on the machine's side of a wall that is a %s", (colliders) => {
  const stage = stageWith({
    Geometry: { geometryType: "box", args: [60, 80, 1] },
    Physics: { type: "fixed", colliders },
  });
  expect(stage.level.problems).toEqual([]);
  const views = chase(stage, { from: vec3(0, 1, 4) });
  for (const { eye } of views) expect(eye.z).toBeGreaterThan(1);
  // It has gone up, and not into the machine.
  expect(distance(views.at(-1).eye, vec3(0, 1, 4))).toBeGreaterThan(8);
});

test("the camera looks down past a machine that drops, and not past one that comes down from a jump", () => {
  const { terrain } = stageWith({});
  const pitchAt = (velocity) => {
    const camera = chaseCamera();
    for (let frame = 0; frame < 180; frame++) camera.update(subjectAt(vec3(0, 60, 0), velocity), terrain, 1 / 60);
    return camera.orbit.pitch;
  };
  expect(pitchAt(vec3(0, -7, 1))).toBeGreaterThan(0.7);
  expect(pitchAt(vec3(0, -10, 30))).toBeLessThan(0.25);
});

test("the eye keeps out of a building that it would trail through, and goes where one has fallen", () => {
  const stage = stageWith({ Structure: { prop: "cottage" } });
  const [placed] = stage.level.structures;
  const { parts, bounds } = structureOf(placed);
  const from = vec3(0, 1, bounds.max.z + 3);
  const nearest = (views) =>
    Math.min(
      ...views.map(({ eye }) => {
        const local = transformPoint(invert(placed.pose), eye);
        return Math.min(...parts.map((part) => distanceToPart(part, local)));
      }),
    );
  const views = chase(stage, { from, speed: 6 });
  expect(nearest(views)).toBeGreaterThan(0.5);
  const frame = { ...emptyFrame(), ruins: [{ index: 0, standing: [], pieces: [] }] };
  expect(nearest(chase(stage, { from, speed: 6, frame }))).toBe(0);
});

test("a trunk moves an eye that would be in it, but not one behind it, and not once it is felled", () => {
  const stage = stageWith({}, { Terrain: { landscape: "island" } });
  const tree = scatterScenery(stage.terrain, { level: 3, x: 0, z: 0 }).find(({ kind }) => kind !== "boulder");
  const at = (dz) => vec3(tree.x, tree.y + 3, tree.z + dz);
  const standing = new Obstacles(stage, emptyFrame);
  expect(standing.freeShare(at(10), at(0))).toBeLessThan(0.9);
  expect(standing.freeShare(at(10), at(-3))).toBe(1);
  const felled = new Obstacles(stage, () => ({ ruins: [], felled: { cells: [tree.cell] } }));
  expect(felled.freeShare(at(10), at(0))).toBe(1);
});

test("more destruction, and nearer, shakes harder", () => {
  const shake = (volume, away) => shakeOf({ type: "shattered", volume, point: vec3(away) }, 0, ZERO);
  expect(shake(30, 5)).toBeGreaterThan(2 * shake(1, 5));
  expect(shake(30, 300)).toBeLessThan(0.01);
});

test("speed widens the view, and a steady camera neither shakes nor streaks", () => {
  const stage = stageWith({});
  const sway = (steady) => {
    const camera = Object.assign(chaseCamera(), { steady });
    camera.jolt(0.8);
    const views = chase(stage, { from: vec3(0, 1, 0), speed: 40, camera });
    return { most: Math.max(...views.map(({ eye }) => Math.abs(eye.x))), ...views.at(-1) };
  };
  expect(sway(false).most).toBeGreaterThan(0.1);
  expect(sway(false).fieldOfView).toBeGreaterThan(chase(stage, { from: ZERO }).at(-1).fieldOfView + 15);
  expect(sway(true).most).toBeLessThan(1e-6);
  expect(sway(true).rush).toBeUndefined();
});
