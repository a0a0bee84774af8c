import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";
import { ACROSS, cab, CHROME, smooth, UPRIGHT } from "./trim.js";

function undercarriage(sketch: Sketch, paint: string): void {
  for (const x of [-1, 0, 1]) sketch.put("frame.beam.5", [x, 0, 0], smooth(PAINT.slate));
  sketch.pair("wheel.track", [2, 0, 0], { paint, settings: { topSpeed: 9 } });
}

export function bulldozer(sketch: Sketch): void {
  const body = smooth(PAINT.yellow);
  undercarriage(sketch, PAINT.yellow);
  sketch.put("tool.blade", [0, 0, 3], { paint: PAINT.orange });
  sketch.put("frame.beam.2", [0, 1, 1.5], body);
  for (const z of [1, 2]) sketch.pair("body.round.1", [1, 1, z], { ...ACROSS, ...body });
  for (const z of [0, -1, -2]) sketch.put("frame.beam.3", [0, 1, z], { ...ACROSS, ...body });
  cab(sketch, 2, -1, PAINT.yellow);
  sketch.put("utility.lamp", [0, 1, 3]);
  sketch.put("body.slim.1", [0, 2, 2], { ...UPRIGHT, ...CHROME });
  sketch.put("body.round.3", [0, 0, -3], { front: "zn", top: "yn", ...smooth(PAINT.slate) });
  sketch.put("body.round.3", [0, 1, -3], { front: "zn", ...body });
}

export function excavator(sketch: Sketch): void {
  const body = smooth(PAINT.orange);
  undercarriage(sketch, PAINT.orange);
  sketch.put("joint.turntable", [0, 0.75, 0], { paint: PAINT.slate, settings: { speed: 35 } });
  for (const x of [0, -1]) sketch.put("frame.beam.3", [x, 1.5, 0], body);
  sketch.put("frame.beam.3", [1, 1.5, 0], body);
  sketch.put("body.round.1", [1, 1.5, 2], { top: "yn", ...body });
  sketch.put("control.cockpit", [1, 2.5, 1], { paint: PAINT.white });
  for (const x of [-1, 0, 1]) sketch.put("frame.ballast.1", [x, 1.5, -2]);
  sketch.put("body.round.3", [0, 2.5, -2], { front: "zn", ...body });
  sketch.put("frame.beam.3", [0, 2.5, -1], { ...ACROSS, ...body });
  sketch.put("body.slim.1", [1, 3.5, -1], { ...UPRIGHT, ...CHROME });
  sketch.put("frame.beam.2", [1, 3, 0], { ...UPRIGHT, ...body });
  const ram = { paint: PAINT.slate, settings: { speed: 20, strength: 120 } };
  sketch.put("joint.turntable", [0.25, 3.5, 0], { top: "xn", ...ram, controls: { move: { action: "lift" } } });
  sketch.pitched([-0.5, 3.5, 0], 40, () => {
    sketch.put("frame.beam.5", [0, 0, 2], body);
    sketch.put("body.round.1", [0, 0, 5], body);
    sketch.put("joint.hinge.small", [0, -1, 5], { top: "yn", ...ram });
    sketch.put("frame.beam.5", [0, -4, 5], { ...UPRIGHT, ...body });
    sketch.put("tool.bucket", [0, -6, 6]);
  });
}
