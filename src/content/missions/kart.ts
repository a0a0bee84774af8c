import type { Preset } from "../presets/preset.js";
import type { Sketch } from "../presets/sketch.js";

/** Six blocks, with room for more. `wheels` ends the wheels' ids, as ".large" does. */
export function drawKart(sketch: Sketch, wheels = ""): void {
  sketch.put("frame.beam.5", [0, 0, 0]);
  sketch.put("control.seat", [0, 1, 0]);
  sketch.pair(`wheel.steering${wheels}`, [1, 0, 2]);
  sketch.pair(`wheel.powered${wheels}`, [1, 0, -2]);
}

export const KART: Preset = {
  id: "starter-kart",
  name: "Plain kart",
  description: "A beam, a seat and four wheels.",
  draw: (sketch) => drawKart(sketch),
};
