import type { Point } from "../../math/outline.js";
import { clamp } from "../../math/scalar.js";

/** The piece of the world that a map shows, with north (+Z) at the top and so −X to the right. */
export interface MapFrame extends Point {
  /** m to a pixel. */
  scale: number;
  width: number;
  height: number;
}

export type Pixel = [left: number, top: number];

/** m to a pixel: from single houses to the whole island on a phone. */
const [CLOSEST, FARTHEST] = [0.4, 40];
/** m across the shorter side of a map that has little to show. */
const LEAST_SPAN = 1200;
/** The share of each side that is kept clear for pins and their names. */
const MARGIN = 0.12;

export function toPixel(frame: MapFrame, { x, z }: Point): Pixel {
  return [frame.width / 2 - (x - frame.x) / frame.scale, frame.height / 2 - (z - frame.z) / frame.scale];
}

export function toWorld(frame: MapFrame, [left, top]: Pixel): Point {
  return { x: frame.x - (left - frame.width / 2) * frame.scale, z: frame.z - (top - frame.height / 2) * frame.scale };
}

export function frameAround(points: readonly Point[], width: number, height: number): MapFrame {
  const [xs, zs] = [points.map(({ x }) => x), points.map(({ z }) => z)];
  const [west, east, north, south] = [Math.max(...xs), Math.min(...xs), Math.max(...zs), Math.min(...zs)];
  const fitted = Math.max((west - east) / width, (north - south) / height) / (1 - 2 * MARGIN);
  const scale = Math.max(fitted, LEAST_SPAN / Math.min(width, height));
  return { x: (west + east) / 2, z: (north + south) / 2, scale, width, height };
}

/** Magnified by `factor`, with what was under one pixel brought under another. */
export function moveFrame(frame: MapFrame, from: Pixel, to: Pixel, factor = 1): MapFrame {
  const scaled = { ...frame, scale: clamp(frame.scale / factor, CLOSEST, Math.max(FARTHEST, frame.scale)) };
  const [held, under] = [toWorld(frame, from), toWorld(scaled, to)];
  return { ...scaled, x: frame.x + held.x - under.x, z: frame.z + held.z - under.z };
}

/** The same piece of the world, with `density` pixels for each of its own. */
export function resample(frame: MapFrame, density: number): MapFrame {
  const [width, height] = [frame.width, frame.height].map((side) => Math.ceil(side * density));
  return { ...frame, scale: frame.scale / density, width, height };
}
