import { expect, test } from "vitest";
import { chorusOf } from "../../src/audio/chorus.js";
import { Sketch } from "../../src/content/presets/sketch.js";
import { Headlamps } from "../../src/render/effects/headlamps.js";
import { Readouts } from "../../src/render/effects/readouts.js";
import { textOf } from "../../src/render/models/blocks/shared/digits.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { writeFrame } from "../../src/sim/world/write-frame.js";
import { drive, start } from "../scenes/drive.js";

/** The frame of a block on a fixed cube, after a moment of some actions. */
function frameOf(typeId, at, actions, placing) {
  const sketch = new Sketch();
  sketch.put("frame.anchor.1", [0, 0, 0]);
  sketch.put(typeId, at, placing);
  const sim = start(sketch.graph);
  drive(sim, 0.1, actions);
  return writeFrame(sim, emptyFrame(), []).entrants[0];
}

test("a headlamp throws a beam ahead and down until it is switched off, and a plain lamp throws none", () => {
  const headlamps = new Headlamps();
  const beamsOf = (typeId, actions) => {
    headlamps.show(frameOf(typeId, [0, 0, 1], actions, { controls: { light: { action: "fire" } } }));
    return headlamps.group.visible ? headlamps.group.children.filter(({ intensity }) => intensity > 0) : [];
  };
  const [{ position, target }] = beamsOf("utility.headlamp", {});
  expect(target.position.z).toBeGreaterThan(position.z + 5);
  expect(target.position.y).toBeLessThan(position.y);
  expect(beamsOf("utility.headlamp", { fire: 1 })).toEqual([]);
  expect(beamsOf("utility.lamp", {})).toEqual([]);
});

test.each([
  ["utility.horn", { "key:Semicolon": 1 }],
  ["tool.saw", { fire: 1 }],
])("%s is heard only while it is worked", (typeId, actions) => {
  const loudest = (held) =>
    Math.max(...[...chorusOf(frameOf(typeId, [0, 1, 0], held), 1).values()].map(({ gain }) => gain));
  expect(loudest({})).toBeLessThan(0.001);
  expect(loudest(actions)).toBeGreaterThan(0.01);
});

test("a display lights the segments of its signal", () => {
  const readouts = new Readouts();
  readouts.add(frameOf("logic.display", [0, 1, 0], { steer: -0.7 }, { controls: { a: { action: "steer" } } }));
  // A minus, a nought, a point and a seven.
  expect(readouts.mesh.count).toBe(1 + 6 + 1 + 3);
});

test("a display keeps the decimals that fit", () => {
  const texts = [0, -0.001, 3.14159, 123.45, -123.45, 9999.4, 12345, NaN].map(textOf);
  expect(texts).toEqual(["0", "0", "3.14", "123.5", "-123", "9999", "----", "----"]);
});
