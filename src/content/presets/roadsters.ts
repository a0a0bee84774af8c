import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";
import { ACROSS, cab, CHROME, smooth, UPRIGHT } from "./trim.js";

export function motorbike(sketch: Sketch): void {
  const body = smooth(PAINT.red);
  sketch.put("frame.beam.2", [0, 0, 0], { paint: PAINT.slate, finish: "metal" });
  sketch.put("wheel.bike", [0, -0.3, 2]);
  sketch.put("wheel.bike", [0, -0.3, -2], { front: "zn" });
  sketch.put("control.seat", [0, 1, -0.5], { paint: PAINT.white });
  sketch.put("body.glass.screen", [0, 1, 0.5], { paint: PAINT.red });
  sketch.put("body.round.half", [0, 0.65, 2], body);
  sketch.put("body.round.long", [0, 1, -2], { front: "zn", ...body });
  sketch.pair("body.slim.3", [0.65, 0, -1.5], CHROME);
  sketch.pair("body.round.half", [0.75, 0, 0.5], { top: "xp", ...body });
}

export function racer(sketch: Sketch): void {
  const [body, stripe] = [smooth(PAINT.blue), smooth(PAINT.white)];
  sketch.put("frame.beam.5", [0, 0, -1], body);
  sketch.put("frame.beam.2", [0, 0, 2.5], body);
  sketch.put("body.round.long", [0, 0, 4.5], body);
  sketch.pair("frame.plate.1", [1, 0, 4], stripe);
  sketch.pair("body.wedge.quarter", [1, 0, 5], smooth(PAINT.orange));
  for (const z of [3, -3]) {
    sketch.pair("wheel.suspension", [1, 0, z], { paint: PAINT.slate, settings: { frequency: 2.6 } });
    sketch.pair(`wheel.road.${z > 0 ? "steering" : "powered"}`, [2, -0.25, z], { paint: PAINT.orange });
  }
  sketch.pair("body.round.long", [1, 0, 0.5], stripe);
  sketch.pair("body.round.long", [1, 0, -1.5], { front: "zn", ...body });
  sketch.put("control.cockpit", [0, 1, 0], { paint: PAINT.blue });
  sketch.put("body.wedge.low", [0, 0.75, 2.5], stripe);
  sketch.put("body.round.long", [0, 1, -1.5], { front: "zn", ...stripe });
  sketch.put("body.slim.1", [0, 1, -3], UPRIGHT);
  sketch.put("frame.plate.3x1", [0, 1.625, -3], smooth(PAINT.orange));
}

function tanker(sketch: Sketch): void {
  for (const [y, top] of [
    [2, "yn"],
    [3, "yp"],
  ] as const) {
    for (const z of [-2, -5, -8]) {
      const shell = { top, ...(z === -5 ? smooth(PAINT.teal) : CHROME) };
      sketch.put("frame.beam.3", [0, y, z], shell);
      sketch.pair("body.round.3", [1, y, z], { ...ACROSS, ...shell });
    }
    for (const [z, front] of [
      [0, "zp"],
      [-10, "zn"],
    ] as const) {
      sketch.put("body.round.1", [0, y, z], { front, top, ...CHROME });
      // A corner bulges toward its own +X and +Z.
      const turned = (top === "yp") === (front === "zp") ? front : "xp";
      sketch.pair("body.round.corner", [1, y, z], { front: turned, top, ...CHROME });
    }
  }
  for (const y of [1, 0]) sketch.put("frame.beam.3", [0, y, -8], smooth(PAINT.slate));
  for (const z of [-7, -9]) {
    sketch.pair("wheel.suspension", [1, 0, z], { paint: PAINT.slate });
    sketch.pair("wheel.free", [2, -0.25, z]);
  }
}

export function semi(sketch: Sketch): void {
  const body = smooth(PAINT.teal);
  for (const z of [-1, 4]) sketch.put("frame.beam.5", [0, 0, z], smooth(PAINT.slate));
  for (const z of [5, -1, -3]) {
    sketch.pair("wheel.suspension", [1, 0, z], { paint: PAINT.slate });
    sketch.pair(z > 0 ? "wheel.steering" : "wheel.powered", [2, -0.25, z], {
      paint: PAINT.white,
      settings: { topSpeed: 26, power: 160 },
    });
  }
  for (const z of [2, 3, 4]) sketch.put("frame.beam.3", [0, 1, z], { ...ACROSS, ...body });
  cab(sketch, 2, 3, PAINT.teal);
  sketch.put("frame.beam.2", [0, 1, 5.5], body);
  for (const z of [5, 6]) sketch.pair("body.round.1", [1, 1, z], { ...ACROSS, ...body });
  sketch.put("frame.plate.1", [0, 1, 6.625], { top: "zp", front: "yp", ...CHROME });
  sketch.pair("frame.cube.1", [1, 0, 6], CHROME);
  sketch.pair("utility.lamp", [1, 0, 7]);
  for (const z of [2, 3]) sketch.pair("frame.cylinder.1", [1, 0, z], { top: "zp", front: "yp", ...CHROME });
  sketch.pair("body.slim.3", [1.65, 3, 2], { ...UPRIGHT, ...CHROME });
  sketch.put("joint.ball", [0, 1, -2], { paint: PAINT.slate });
  tanker(sketch);
}
