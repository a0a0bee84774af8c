import { encode } from "fast-png";
import { expect, test } from "vitest";
import { readHeightmap } from "../../src/files/heightmap-png.js";
import { Terrain } from "../../src/terrain/terrain.js";

const png = (data, more) =>
  encode({ width: 2, height: 2, channels: 1, depth: 8 * data.BYTES_PER_ELEMENT, data, ...more });

test("16 bits are kept whole, and 8 bits of grey or colour are stretched to them", () => {
  expect([...readHeightmap(png(new Uint16Array([0, 1, 30_001, 65_535]))).samples]).toEqual([0, 1, 30_001, 65_535]);
  expect([...readHeightmap(png(new Uint8Array([0, 1, 128, 255]))).samples]).toEqual([0, 257, 32_896, 65_535]);
  const colour = new Uint8Array([0, 1, 128, 255].flatMap((grey) => [grey, grey, grey, 255]));
  expect([...readHeightmap(png(colour, { channels: 4 })).samples]).toEqual([0, 257, 32_896, 65_535]);
});

test("an image becomes terrain 4,096 m wide and 400 m from black to white", () => {
  const terrain = new Terrain({
    landscape: "heightmap",
    detail: 0,
    heightmap: readHeightmap(png(new Uint8Array([0, 255, 0, 255]))),
  });
  expect(terrain.heightAt(1024, 500) - terrain.heightAt(-1024, 500)).toBeCloseTo(200, 2);
});

test("a broken image is refused with its cause", () => {
  const good = png(new Uint8Array(4));
  const huge = good.slice();
  new DataView(huge.buffer).setUint32(16, 100_000);
  expect(() => readHeightmap(new TextEncoder().encode("not an image, only some words"))).toThrow(/not a PNG/);
  expect(() => readHeightmap(good.slice(0, 45))).toThrow(/damaged or cut short/);
  expect(() => readHeightmap(huge)).toThrow(/100000 × 2 pixels/);
});
