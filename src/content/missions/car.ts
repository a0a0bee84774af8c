import { PAINT } from "../palette.js";
import type { Sketch } from "../presets/sketch.js";
import { smooth } from "../presets/trim.js";

export interface Car {
  paint: string;
  /** Road tyres, in place of the knobbly ones. */
  slicks?: boolean;
  /** The wheels' settings. */
  motors?: { topSpeed?: number; power?: number };
}

/** Thirteen blocks on springs. Its nose at z = 3, its tail at z = −3 and its back at y = 1 are left bare. */
export function drawCar(sketch: Sketch, { paint, slicks, motors = {} }: Car): void {
  const [wheel, hubs] = [slicks ? "wheel.road" : "wheel", { paint: PAINT.white, settings: motors }];
  sketch.put("frame.beam.5", [0, 0, 0], smooth(paint));
  for (const z of [2, -2]) sketch.pair("wheel.suspension", [1, 0, z], { paint: PAINT.slate });
  sketch.pair(`${wheel}.steering`, [2, -0.25, 2], hubs);
  sketch.pair(`${wheel}.powered`, [2, -0.25, -2], hubs);
  sketch.pair("frame.beam.3", [1, 0, 0], smooth(paint));
  sketch.put("control.seat", [0, 1, 0], { paint: PAINT.white });
  sketch.put("body.glass.screen.wide", [0, 1, 1], { paint });
}
