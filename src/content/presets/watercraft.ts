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
