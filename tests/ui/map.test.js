import { expect, test } from "vitest";
import { frameAround, moveFrame, toPixel, toWorld } from "../../src/render/map/map-frame.js";
import { paintRelief } from "../../src/render/map/relief.js";
import { Terrain } from "../../src/terrain/terrain.js";
import { spreadPins } from "../../src/ui/map/spread-pins.js";

const PLACES = [
  { x: 0, z: 0 },
  { x: -3000, z: 2500 },
  { x: 1800, z: -900 },
];

test("a map holds all its places, with north up and a driver's right to the right", () => {
  const frame = frameAround(PLACES, 400, 300);
  const [pad, northEast, southWest] = PLACES.map((place) => toPixel(frame, place));
  expect(northEast[0]).toBeGreaterThan(pad[0]);
  expect(northEast[1]).toBeLessThan(pad[1]);
  expect(Math.min(northEast[1], 400 - northEast[0], southWest[0], 300 - southWest[1])).toBeGreaterThan(20);
});

test("a zoom keeps what is under the pointer there", () => {
  const frame = frameAround(PLACES, 400, 300);
  const zoomed = moveFrame(frame, [50, 70], [50, 70], 2);
  expect(zoomed.scale).toBe(frame.scale / 2);
  expect(toPixel(zoomed, toWorld(frame, [50, 70]))).toEqual([expect.closeTo(50), expect.closeTo(70)]);
});

test("the picture is blue where the water is deep, and not on the lowland", () => {
  const terrain = new Terrain({ landscape: "island" });
  const frame = { x: 500, z: 0, scale: 80, width: 60, height: 50 };
  const pixels = paintRelief(terrain, frame);
  const blueness = { water: [], land: [] };
  for (let at = 0; at < 60 * 50; at++) {
    const { x, z } = toWorld(frame, [(at % 60) + 0.5, Math.floor(at / 60) + 0.5]);
    const height = terrain.heightAt(x, z);
    const kind = height < -20 ? "water" : height > 20 && height < 60 ? "land" : undefined;
    blueness[kind]?.push(pixels[4 * at + 2] - pixels[4 * at]);
  }
  expect(Math.min(blueness.water.length, blueness.land.length)).toBeGreaterThan(100);
  expect(Math.min(...blueness.water)).toBeGreaterThan(Math.max(...blueness.land));
});

test("a dozen pins on one spot of a phone's map all find room, and leave the machine's where it is", () => {
  const pins = Array.from({ length: 12 }, (_, i) => ({ at: [300 + i, 150], width: 60, height: 42, isFixed: i === 11 }));
  const places = spreadPins(pins, [800, 310]);
  expect(places[11]).toEqual(pins[11].at);
  places.forEach(([left, top], i) => {
    for (const other of places.slice(0, i))
      expect(Math.max(Math.abs(left - other[0]) - 60, Math.abs(top - other[1]) - 42)).toBeGreaterThan(-1);
  });
});
