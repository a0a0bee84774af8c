import { Fog } from "three";
import { expect, test } from "vitest";
import { transform, vec3 } from "../../src/index.js";
import { DriveCamera } from "../../src/render/cameras/drive-camera.js";
import { Orbit } from "../../src/render/cameras/orbit.js";
import { Underwater } from "../../src/render/underwater.js";

const lakeOf = (bed, waterLevel = 0) => ({ waterLevel, heightAt: () => bed, floorAt: () => Math.max(bed, waterLevel) });

/** The chase camera's height after three seconds behind a machine at each of these heights in turn. */
function eyeHeights(terrain, ...heights) {
  const camera = new DriveCamera(new Orbit(Math.PI, 0.3, 14, vec3()), 14, []);
  return heights.map((y) => {
    const subject = {
      pose: transform(vec3(0, y, 0)),
      centre: vec3(),
      eyes: vec3(0, 1, 0),
      forward: vec3(0, 0, 1),
      velocity: vec3(0, 0, 3),
    };
    return Array.from({ length: 180 }, () => camera.update(subject, terrain, 1 / 60)).at(-1).eye.y;
  });
}

test("the chase camera follows a submarine down, and up again", () => {
  const [afloat, shallow, deep, surfaced] = eyeHeights(lakeOf(-40), -0.5, -2, -25, -0.5);
  expect(afloat).toBeGreaterThan(1);
  expect(shallow).toBeLessThan(-0.9);
  expect(deep).toBeLessThan(-18);
  expect(surfaced).toBeCloseTo(afloat, 1);
});

test("it does not cross the surface for a driver who bobs at it", () => {
  const [above, , below] = eyeHeights(lakeOf(-40), -1.15, -3, -1.15);
  expect(above).toBeGreaterThan(0);
  expect(below).toBeLessThan(0);
});

test("it stays off the bed of shallow water, and takes no notice of low land with none", () => {
  expect(eyeHeights(lakeOf(-1.7), -1.5)[0]).toBeGreaterThan(-0.71);
  expect(eyeHeights(lakeOf(-30, -Infinity), -29)[0]).toBeGreaterThan(-28);
});

test("water takes the red from the light, and grows darker with depth", () => {
  const seenFrom = (height) => {
    const [water, fog] = [new Underwater(), new Fog("#ffffff")];
    water.setEye(height, 0);
    if (water.isOn) water.thicken(fog, 10);
    return { light: water.light, fog };
  };
  const [air, shallow, deep] = [1, -1, -40].map(seenFrom);
  expect(air.light.toArray()).toEqual([1, 1, 1]);
  expect(shallow.light.r).toBeLessThan(shallow.light.b);
  expect(deep.fog.color.g).toBeLessThan(shallow.fog.color.g / 2);
  expect(shallow.fog.far).toBeLessThan(120);
});
