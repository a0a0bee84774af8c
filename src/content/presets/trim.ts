// Pieces and placings that several presets share.
import { PAINT } from "../palette.js";
import type { Placing, Sketch } from "./sketch.js";

export const UPRIGHT = { front: "yp", top: "zp" } as const;
export const ACROSS = { front: "xp" } as const;
export const CHROME: Placing = { paint: PAINT.white, finish: "metal" };

export const smooth = (paint: string): Placing => ({ paint, finish: "plain" });

/** A glazed cab, three cubes wide and long, round a seat at this height and place. */
export function cab(sketch: Sketch, y: number, z: number, paint: string): void {
  sketch.put("control.seat", [0, y, z], { paint: PAINT.slate });
  sketch.put("body.glass.screen.wide", [0, y, z + 1], { paint });
  sketch.pair("frame.cube.1", [1, y, z], { paint: PAINT.white, finish: "glass" });
  sketch.put("frame.beam.3", [0, y, z - 1], { ...ACROSS, ...smooth(paint) });
  for (const at of [z - 1, z]) sketch.put("frame.plate.3x1", [0, y + 0.625, at], smooth(PAINT.white));
}
