import { PAINT } from "../palette.js";
import type { Sketch } from "./sketch.js";
import { smooth, UPRIGHT } from "./trim.js";

const WOOD = smooth(PAINT.wood);

function carriage(sketch: Sketch): void {
  for (const z of [-4, 1]) sketch.pair("frame.beam.5", [2, 0, z], WOOD);
  sketch.pair("frame.beam.2", [2, 0, 4.5], WOOD);
  for (const z of [0, 5]) sketch.put("frame.beam.3", [0, 0, z], { front: "xp", ...WOOD });
  const slow = { paint: PAINT.wood, settings: { topSpeed: 10 } };
  sketch.pair("wheel.steering.large", [3, 0, 4], slow);
  sketch.pair("wheel.powered.large", [3, 0, -5], slow);
  sketch.put("control.seat", [2, 1, -6]);
  sketch.pair("frame.beam.5", [2, 3, 0], { ...UPRIGHT, ...WOOD });
  sketch.pair("frame.beam.3", [2, 7, 0], { ...UPRIGHT, ...smooth(PAINT.red) });
  sketch.pair("frame.wedge.2", [2, 1, 1.5], WOOD);
  sketch.pair("frame.wedge.2", [2, 1, -1.5], { front: "zn", ...WOOD });
  for (const x of [2, -2]) for (const way of [1, -1]) sketch.brace([x, 7, 0.5 * way], [x, 0.5, 4 * way]);
  for (const y of [1.5, 3.5]) sketch.put("frame.beam.2", [-2, y, -5], { ...UPRIGHT, ...WOOD });
  sketch.put("joint.latch", [-1, 4, -5], { top: "xp" });
}

/** It has no motor. The latch lets the weight fall, the sling whips over, and the arm's tilt sensor lets the ball go. */
export function trebuchet(sketch: Sketch): void {
  carriage(sketch);
  sketch.pair("joint.swivel", [1, 8, 0], { top: "xn", front: "zp", paint: PAINT.slate });
  sketch.pitched([0, 8, 0], 40, () => {
    sketch.put("frame.beam.5", [0, 0, 0], WOOD);
    sketch.put("frame.cube.1", [0, 0, 3], WOOD);
    for (const y of [0, 1, -1]) for (const x of [0, 1, -1]) sketch.put("frame.ballast.1", [x, y, 4]);
    for (const z of [-4, -7]) sketch.put("frame.plate.3x1", [0, 0, z], { front: "xp", ...WOOD });
    const tilt = sketch.put("sensor.tilt", [0, 1, -1], { front: "zn", settings: { threshold: 77 } });
    sketch.put("joint.hinge.free", [0, -0.625, -8], { top: "yn", paint: PAINT.slate, settings: { friction: 1 } });
    sketch.put("frame.plate.1", [0, -1.625, -8], { top: "xp", paint: PAINT.white });
    sketch.put("joint.decoupler", [0, -2.375, -8], { top: "yn", controls: { release: { wire: tilt } } });
    sketch.put("frame.ball.1", [0, -3.125, -8], { paint: PAINT.slate });
  });
}
