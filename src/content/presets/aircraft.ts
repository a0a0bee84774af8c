import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";

export function plane(sketch: Sketch): void {
  const skin = { paint: PAINT.red };
  sketch.put("frame.beam.3", [0, 0, 1], skin);
  sketch.put("frame.beam.3", [0, 0, -2], skin);
  sketch.put("frame.cube.1", [0, 0, -4], { paint: PAINT.white });
  sketch.put("air.propeller", [0, 0, 3], { paint: PAINT.yellow, settings: { strength: 130 } });
  sketch.put("control.seat", [0, 1, 1], { paint: PAINT.white });
  sketch.put("frame.wedge.1", [0, 1, 2], skin);
  sketch.put("frame.wedge.2", [0, 1, -0.5], { front: "zn", ...skin });
  for (const x of [2, 5]) sketch.pair("air.wing", [x, 0, 0], { settings: { incidence: 4 } });
  sketch.pair("air.flap", [7.25, 0, 0], { paint: PAINT.red, settings: { travel: 8 } });
  sketch.pair("air.flap", [1.25, 0, -4], { paint: PAINT.white, settings: { travel: 8, incidence: -4 } });
  sketch.put("air.flap", [0, 1.25, -4], { top: "xn", paint: PAINT.yellow });

  const wheel = { paint: PAINT.yellow, settings: { power: 0 } };
  sketch.put("frame.cube.1", [0, -1, 2], { paint: PAINT.slate });
  // Taller wheels in front set the wings at an angle, so that it flies off by itself.
  sketch.pair("wheel.steering", [1, -1, 2], wheel);
  sketch.put("frame.beam.3", [0, -1, -1], { front: "xp", paint: PAINT.slate });
  sketch.pair("wheel.powered.small", [2, -1, -1], wheel);
}

export function helicopter(sketch: Sketch): void {
  const skin = { paint: PAINT.yellow };
  sketch.put("frame.beam.3", [0, 0, 1], skin);
  sketch.put("frame.wedge.1", [0, 0, 3], skin);
  sketch.put("control.seat", [0, 1, 1], { paint: PAINT.blue });
  sketch.put("frame.wedge.1", [0, 1, 2], { paint: PAINT.blue });
  sketch.put("air.gyroscope", [0, 1, 0], skin);
  sketch.put("air.rotor", [0, 2, 0], { paint: PAINT.red });
  sketch.put("frame.wedge.1", [0, 0, -1], { front: "zn", top: "yn", ...skin });
  sketch.put("frame.cube.1", [0, 1, -1], skin);
  sketch.put("frame.plate.3x1", [0, 1, -3], { front: "xp", paint: PAINT.white });
  sketch.put("air.fin", [0, 1.875, -4], { top: "xn", paint: PAINT.red });
  sketch.pair("frame.wedge.1", [1, 0, 0], { front: "xp", paint: PAINT.blue });
  sketch.pair("frame.plate.3x1", [1, -0.625, 0], { front: "xp", paint: PAINT.slate });
}

export function rocket(sketch: Sketch): void {
  for (const y of [0, 1, 2, 3])
    sketch.put("frame.cylinder.1", [0, y, 0], { paint: y % 2 === 0 ? PAINT.white : PAINT.red });
  sketch.put("air.gyroscope", [0, 4, 0], { paint: PAINT.white, settings: { lean: 40 } });
  sketch.put("control.seat", [0, 5, 0], { paint: PAINT.red });
  sketch.put("utility.thruster.large", [0, -1, 0], { front: "yp", top: "zp", settings: { strength: 80 } });
  for (const [x, z, front] of [
    [1, 0, "xp"],
    [-1, 0, "xn"],
    [0, 1, "zp"],
    [0, -1, "zn"],
  ] as const) {
    sketch.put("frame.wedge.1", [x, 0, z], { front, paint: PAINT.red });
    sketch.put("frame.plate.3x1", [x, -2, z], { front, top: x === 0 ? "xp" : "zp", paint: PAINT.slate });
  }
}
