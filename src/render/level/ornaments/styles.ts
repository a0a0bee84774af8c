import { PAINT } from "../../../content/palette.js";
import type { Style } from "../../../kit/builder.js";

export const INK = "#262c36";

export const painted = (color: string, more?: Partial<Style>): Style => ({ material: "steel", color, ...more });

/** It shows by night too. */
export const bright = (color: string, more?: Partial<Style>): Style => painted(color, { glow: 0.45, ...more });

export const BUNTING = [PAINT.red, PAINT.yellow, PAINT.teal, PAINT.white, PAINT.blue];
