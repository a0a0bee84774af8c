import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";

export function boat(sketch: Sketch): void {
  for (const z of [1.5, -1.5]) sketch.pair("water.float", [2, 0, z]);
  sketch.pair("frame.wedge.2", [2, 0, 4], { top: "yn", paint: PAINT.red });
  for (const z of [1.5, -1.5]) sketch.put("frame.beam.3", [0, 0, z], { front: "xp", paint: PAINT.blue });
  sketch.put("frame.plate.3x3", [0, 0.625, 0.5], { paint: PAINT.wood });
  sketch.put("frame.plate.3x1", [0, 0.625, -1.5], { paint: PAINT.wood });
  sketch.put("control.seat", [0, 1.25, 0.5], { paint: PAINT.red });
  sketch.put("frame.wedge.1", [0, 1.25, 1.5], { paint: PAINT.white });
  sketch.put("air.fin", [0, 1.5, -1.5], { top: "xn", paint: PAINT.red });
  sketch.pair("water.screw", [2, 0, -3.5]);
}

export function sailboat(sketch: Sketch): void {
  const cabin = { paint: PAINT.white, finish: "plain" } as const;
  for (const z of [0, -3]) sketch.put("water.hull", [0, 0, z]);
  sketch.put("water.bow", [0, 0, 3.5]);
  sketch.put("water.keel", [0, -1, 0]);
  sketch.put("water.rudder", [0, 0, -5]);
  sketch.put("water.sail", [0, 1, 1]);
  sketch.put("water.jib", [0, 1, 5]);
  sketch.put("body.glass.screen.wide", [0, 1, 0], cabin);
  sketch.put("body.round.3", [0, 1, -1], { front: "zn", ...cabin });
  sketch.put("control.seat", [0, 1, -4], { paint: PAINT.red });
  sketch.pair("body.passenger", [1, 1, -3], { front: "xn", paint: PAINT.white });
  sketch.put("body.round.half", [0, 0.75, 2], cabin);
}

export function submarine(sketch: Sketch): void {
  const skin = { paint: PAINT.yellow, finish: "plain" } as const;
  const trim = { paint: PAINT.red };
  for (const z of [0, 2, -2]) sketch.put("water.tank", [0, 0, z]);
  sketch.put("water.bow.round", [0, 0, 4]);
  sketch.put("water.bow.round", [0, 0, -4], { front: "zn" });
  for (const z of [0, 1, -1, -2]) sketch.put("water.ballast", [0, -1.25, z]);
  sketch.put("water.tower", [0, 1.5, 0]);
  sketch.put("control.cockpit", [0, 1.5, 2], { ...skin, ...trim });

  sketch.put("frame.cylinder.1", [0, 0, -5.5], { top: "zp", front: "yp", ...skin });
  sketch.put("air.flap", [0, 1.25, -5.5], { top: "xn", ...trim });
  sketch.put("water.screw.small", [0, 0, -6.5], { settings: { strength: 300 } });
  sketch.put("water.rudder", [0, 0, -7.5], trim);
  sketch.pair("air.flap", [1.25, 0, -5.5], trim);
  sketch.pair("air.flap", [1.75, 0, 2], trim);
  sketch.pair("water.screw.small", [1.5, 0, -2], { ...trim, settings: { strength: 300 } });
}
