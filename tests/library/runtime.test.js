import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildGraphIntoRapier, exampleCatalog, loadRapier, vec3 } from "../../src/index.js";
import { oneBlock } from "../scenes/blocks.js";

const RAPIER = await loadRapier();
const { graph } = oneBlock("utility.thruster.small");

function speedAfter(timestep, update) {
  const world = new RAPIER.World(vec3());
  world.timestep = timestep;
  const { plan, runtime } = buildGraphIntoRapier(graph, exampleCatalog, RAPIER, world);
  for (let tick = 0; tick < 10; tick++) {
    update(runtime);
    world.step();
  }
  const { x, y, z } = runtime.getBody(plan.bodies[0].id).linvel();
  return Math.hypot(x, y, z);
}

test.each([1 / 32, 1 / 128])("with no dt, update takes the world's timestep of %f s", (timestep) => {
  const stated = speedAfter(timestep, (runtime) => runtime.update({ throttle: 1 }, timestep));
  expect(stated).toBeGreaterThan(1);
  expect(speedAfter(timestep, (runtime) => runtime.update({ throttle: 1 }))).toBe(stated);
});

test.each([
  [[{}, NaN], /dt must be a number of seconds/],
  [[{}, -1], /dt must be a number of seconds/],
  [[1 / 60], /actions must be an object/],
])("update refuses %j", (args, message) => {
  expect(() => speedAfter(1 / 60, (runtime) => runtime.update(...args))).toThrow(message);
});

test("another Rapier is refused, with the version that is needed", async () => {
  const pinned = JSON.parse(readFileSync("package.json")).dependencies["@dimforge/rapier3d"];
  // An old build, which comes with Three.js's types.
  const { default: old } = await import("@dimforge/rapier3d-compat/rapier.es.js");
  const build =
    (module, world, typeId = "control.seat") =>
    () =>
      buildGraphIntoRapier(oneBlock(typeId).graph, exampleCatalog, module, world);
  expect(build(old)).toThrow(/not a started Rapier module/);
  await old.init();
  const world = new old.World(vec3());
  expect(build(old, world)).toThrow(
    `needs Rapier ${pinned} (@dimforge/rapier3d), and was given version ${old.version()}`,
  );
  expect(build(old, world, "joint.hinge.small")).toThrow(`needs Rapier ${pinned}`);
  expect(build(RAPIER, world)).toThrow(/World of the same Rapier module/);
  expect(world.bodies.len()).toBe(0);
});
