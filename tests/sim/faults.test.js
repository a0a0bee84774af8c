import { expect, test } from "vitest";
import { transform, vec3 } from "../../src/index.js";
import { compose } from "../../src/math/transform.js";

// Rapier does not export its memory, so it is caught on its way in.
let memory;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...args) => {
  const result = await instantiate(...args);
  memory = result.instance.exports.memory;
  return result;
};
const { drive, stageOf, start, listen, own } = await import("../scenes/drive.js");

test.each([
  ["under the ground", vec3(300, -80, 0)],
  ["far out at sea", vec3(13_000, 1, 0)],
  ["above the sky", vec3(0, 21_000, 0)],
])("a machine %s is brought back to the spawn", (_, where) => {
  const sim = start("buggy", stageOf("island"));
  const told = listen(sim, "broughtBack");
  for (const body of own(sim).machine.bodies) body.place(compose(transform(where), body.plan.origin));
  const { x, z, altitude, up } = drive(sim, 2).at(-1);
  expect([told.length, Math.hypot(x, z) < 1, altitude < 1.5, up.y > 0.99]).toEqual([1, true, true, true]);
});

test("after warm-up, 200 runs leave wasm memory as it was", () => {
  const stage = stageOf("island");
  const runs = (count) => {
    for (let i = 0; i < count; i++) {
      const sim = start(i % 2 ? "buggy" : "tank", stage);
      drive(sim, 0.1, { throttle: 1, fire: 1 });
      sim.dispose();
    }
    return memory.buffer.byteLength;
  };
  const warm = runs(30);
  expect(runs(200)).toBe(warm);
});
