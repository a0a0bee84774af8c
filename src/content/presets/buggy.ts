import { PAINT } from "../palette.js";
import type { Preset } from "./preset.js";
import type { Sketch } from "./sketch.js";

function buggy(sketch: Sketch): void {
  sketch.put("frame.beam.5", [0, 0, 0], { paint: PAINT.orange });
  sketch.put("frame.wedge.1", [0, 0, 3]);
  for (const z of [2, -2]) sketch.pair("wheel.suspension", [1, 0, z]);
  sketch.pair("wheel.steering", [2, -0.25, 2], { paint: PAINT.yellow });
  sketch.pair("wheel.powered", [2, -0.25, -2], { paint: PAINT.yellow });
  sketch.pair("frame.wedge.2", [1, 0, 0.5], { paint: PAINT.white });
  sketch.pair("frame.cube.1", [1, 0, -1], { paint: PAINT.orange });
  sketch.put("control.seat", [0, 1, 0], { paint: PAINT.teal });
  sketch.put("frame.wedge.1", [0, 1, -1], { front: "zn", paint: PAINT.teal });
  sketch.put("frame.cube.1", [0, 1, -2], { paint: PAINT.slate });
  sketch.put("frame.plate.3x1", [0, 1.625, -2], { paint: PAINT.teal });
}

/** The machine on the first screen. */
export const BUGGY: Preset = { id: "buggy", name: "Buggy", description: "Fast, sprung and hard to roll.", draw: buggy };
