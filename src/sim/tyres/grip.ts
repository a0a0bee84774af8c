import type { Surface } from "../../terrain/landscape.js";

/** Multiplies a tyre's friction. */
export const GRIP: Readonly<Record<Surface, number>> = {
  road: 1.15,
  asphalt: 1.2,
  gravel: 0.95,
  grass: 1,
  rock: 1.05,
  sand: 0.72,
  snow: 0.42,
  dust: 0.85,
};

/** Multiplies that again, for a road tyre. */
export const SLICK_GRIP: Readonly<Record<Surface, number>> = {
  road: 1.35,
  asphalt: 1.4,
  gravel: 0.85,
  grass: 0.85,
  rock: 1.1,
  sand: 0.7,
  snow: 0.6,
  dust: 0.8,
};
