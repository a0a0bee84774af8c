import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";
import { ACROSS, smooth, UPRIGHT } from "./trim.js";

export function hovercraft(sketch: Sketch): void {
  const [skirt, deck, trim] = [smooth(PAINT.slate), smooth(PAINT.white), smooth(PAINT.orange)];
  for (const x of [-1, 0, 1]) sketch.put("frame.beam.5", [x, 0, 0], x === 0 ? trim : deck);
  for (const z of [-2, 2]) {
    sketch.pair("wheel.hover", [1, -1, z], { paint: PAINT.orange, settings: { height: 0.4 } });
    sketch.pair("body.round.1", [2, 0, z], { ...ACROSS, ...skirt });
    sketch.put("body.round.3", [0, 0, 1.5 * z], { front: z > 0 ? "zp" : "zn", ...skirt });
    sketch.pair("body.round.corner", [2, 0, 1.5 * z], { front: z > 0 ? "zp" : "xp", ...skirt });
  }
  sketch.pair("body.round.3", [2, 0, 0], { ...ACROSS, ...skirt });
  sketch.put("control.cockpit", [0, 1, 1], { paint: PAINT.orange });
  sketch.pair("body.passenger", [1, 1, 0], { paint: PAINT.teal });
  sketch.put("body.round.1", [0, 1, 0], { front: "zn", ...trim });
  sketch.put("body.slim.1", [0, 1, -2], UPRIGHT);
  sketch.put("frame.cylinder.1", [0, 2, -2], { top: "zp", front: "yp", ...trim });
  sketch.put("body.nose", [0, 2, -1], deck);
  sketch.put("air.propeller", [0, 2, -3], { front: "zn", paint: PAINT.orange });
}
