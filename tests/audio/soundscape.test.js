import { expect, test } from "vitest";
import { ambienceAt } from "../../src/audio/places.js";
import { BREAKING, Soundscape } from "../../src/audio/soundscape.js";
import { ROLL, SQUEAL, tyreTones } from "../../src/audio/tyres.js";
import motor from "../../src/audio/voices/wheel.js";
import { PLACE_SOUNDS } from "../../src/level/level.js";
import { emptyFrame } from "../../src/sim/frame.js";
import { writeFrame } from "../../src/sim/world/write-frame.js";
import { drive, start } from "../scenes/drive.js";
import { statesOf } from "../scenes/inspect.js";

const PROPS = { power: 45, topSpeed: 34 };
const entrantOf = (sim) => writeFrame(sim, emptyFrame(), []).entrants[0];

test("a motor's note climbs through five gears, and is quieter off the throttle", () => {
  const sim = start();
  const tone = () => motor.tone(statesOf(sim, "wheel").at(-1), PROPS);
  const notes = Array.from({ length: 80 }, () => (drive(sim, 0.1, { throttle: 1 }), tone()));
  expect(notes.filter(({ frequency }, i) => frequency < notes[i - 1]?.frequency - 10)).toHaveLength(4);
  drive(sim, 0.3);
  expect(tone().gain).toBeLessThan(notes.at(-1).gain / 2);
});

test("tyres are silent at rest, sound of their surface, and squeal only on hard ground", () => {
  const sim = start();
  const tones = (surface, speed) => new Map(tyreTones(entrantOf(sim), surface, speed));
  drive(sim, 0.5);
  expect(tones("grass", 0).get(ROLL).gain).toBe(0);
  drive(sim, 4, { throttle: 1 });
  expect(tones("gravel", 20).get(ROLL).frequency).toBeGreaterThan(3 * tones("asphalt", 20).get(ROLL).frequency);
  expect(tones("asphalt", 20).get(SQUEAL).gain).toBe(0);
  drive(sim, 0.8, { steer: 1, brake: 1 });
  expect(tones("asphalt", 20).get(SQUEAL).gain).toBeGreaterThan(0.03);
  expect(tones("sand", 20).has(SQUEAL)).toBe(false);
});

test("each place has a sound of its own, which fades with distance", () => {
  const at = (sound, x) => ambienceAt([{ sound, x: 0, y: 0, z: 0, radius: 100 }], { x, y: 0, z: 0 }, 0, 1, () => 0);
  const sounds = PLACE_SOUNDS.slice(1);
  expect(new Set(sounds.map((sound) => JSON.stringify(at(sound, 0)))).size).toBe(sounds.length);
  expect([50, 150, 250].map((x) => at("harbour", x)?.loudness)).toEqual([1, 0.5, undefined]);
  expect(at("none", 0)).toBeUndefined();
});

test("a collapse plays each material's sound once, not once for each part", () => {
  const played = [];
  const soundscape = new Soundscape({ context: { currentTime: 5 }, blip: (blip) => played.push(blip) });
  for (const material of ["brick", "glass", "brick", "brick"]) soundscape.shatter(material, 1);
  expect(played).toEqual([...BREAKING.brick, ...BREAKING.glass]);
});
