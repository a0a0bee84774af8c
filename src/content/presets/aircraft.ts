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

export function jet(sketch: Sketch): void {
  const skin = { paint: PAINT.white, finish: "plain" } as const;
  const trim = { paint: PAINT.blue, finish: "plain" } as const;
  for (const z of [3, -2]) sketch.put("frame.beam.5", [0, 0, z], skin);
  sketch.put("body.nose.square", [0, 0, 6], { ...skin, paint: PAINT.orange });
  sketch.put("body.nose.square", [0, 0, -5], { front: "zn", ...skin });
  sketch.put("control.cockpit", [0, 1, 3], trim);
  sketch.put("body.wedge.upper", [0, 1, 2], { front: "zn", ...trim });
  sketch.put("frame.half.1", [0, 0.75, 1], trim);
  sketch.put("body.wedge.low", [0, 0.75, -0.5], { front: "zn", ...trim });
  sketch.put("air.brake", [0, 1, -2], { paint: PAINT.orange });
  sketch.put("air.parachute", [0, 1, -4]);
  sketch.pair("air.jet", [1, 0, -4], { paint: PAINT.slate });
  sketch.pair("air.wing.delta", [2, 0, -1], { paint: PAINT.blue });
  sketch.pair("air.flap", [5.25, 0, -2], { paint: PAINT.orange });
  sketch.pair("air.flap", [1.25, 0, 4], { paint: PAINT.blue });
  sketch.pair("air.flap", [2.25, 0, -5], { paint: PAINT.blue });
  sketch.pair("air.flap", [1, 1.25, -5], { top: "xn", paint: PAINT.orange });

  const wheel = { paint: PAINT.white, settings: { power: 0 } };
  for (const z of [4, -2]) sketch.put("frame.plate.1", [0, -0.625, z], { paint: PAINT.slate });
  sketch.put("body.slim.1", [0, -0.9, 4], { front: "xp" });
  sketch.pair("wheel.steering.small", [1, -0.9, 4], wheel);
  sketch.put("body.slim.3", [0, -0.9, -2], { front: "xp" });
  sketch.pair("wheel.powered.small", [2, -0.9, -2], wheel);
}

export function quadcopter(sketch: Sketch): void {
  const skin = { paint: PAINT.white, finish: "plain" } as const;
  const trim = { paint: PAINT.teal, finish: "plain" } as const;
  sketch.put("frame.beam.3", [0, 0, 0], skin);
  sketch.put("control.cockpit", [0, 1, 0], trim);
  sketch.put("body.round.1", [0, 1, -1], { front: "zn", ...trim });
  sketch.pair("body.round.3", [1, 0, 0], { front: "xp", ...skin });
  for (const [end, front, paint] of [
    [1, "zp", PAINT.orange],
    [-1, "zn", PAINT.teal],
  ] as const) {
    sketch.put("body.slim.5", [0, 0, 1.65 * end], { front: "xp" });
    sketch.put("body.nose.square", [0, 0, 2.3 * end], { front, ...skin });
    sketch.pair("air.propeller.small", [2, 0.65, 1.65 * end], { front: "yp", top: "zp", paint });
    sketch.pair("body.slim.1", [2, -0.65, 1.65 * end], { front: "yp", top: "zp" });
  }
}

export function airship(sketch: Sketch): void {
  const skin = { paint: PAINT.red };
  const upright = { front: "yp", top: "zp", paint: PAINT.wood } as const;
  sketch.put("water.hull", [0, 0, 0], skin);
  sketch.put("water.bow", [0, 0, 3.5], skin);
  sketch.put("water.bow", [0, 0, -3.5], { front: "zn", ...skin });
  sketch.put("control.seat", [0, 1, 3], { paint: PAINT.yellow });
  sketch.put("body.glass.screen", [0, 1, 4], { paint: PAINT.yellow });
  sketch.pair("body.passenger", [1, 1, 0]);
  for (const z of [2, -2]) sketch.put("body.slim.3", [0, 2, z], upright);
  sketch.put("air.envelope", [0, 6, 0]);
  sketch.pair("body.slim.3", [1.65, 3, -2], { front: "xp", paint: PAINT.wood });
  sketch.pair("body.nose", [2.65, 3, -1.35], { paint: PAINT.yellow });
  sketch.pair("air.propeller.small", [2.65, 3, -2.65], { front: "zn", ...skin, settings: { strength: 60 } });
}
