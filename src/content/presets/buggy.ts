import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";

export function buggy(sketch: Sketch): void {
  sketch.put("frame.beam.5", [0, 0, 0], { paint: PAINT.orange });
  sketch.put("frame.wedge.1", [0, 0, 3]);
  for (const z of [2, -2]) sketch.axle("wheel.suspension", [1, 0, z]);
  sketch.axle("wheel.steering", [2, 0, 2], { paint: PAINT.yellow });
  sketch.axle("wheel.powered", [2, 0, -2], { paint: PAINT.yellow });
  for (const z of [-1, 0, 1])
    sketch.pair("frame.wedge.1", [1, 0, z], { front: "xp", paint: z === 0 ? PAINT.white : PAINT.orange });
  sketch.put("control.seat", [0, 1, 0], { paint: PAINT.teal });
  sketch.put("frame.cube.1", [0, 1, -1], { paint: PAINT.slate });
  sketch.put("frame.wedge.1", [0, 1, -2], { front: "zn", paint: PAINT.orange });
  sketch.put("frame.plate.3x1", [0, 1.625, -1], { paint: PAINT.teal });
}
