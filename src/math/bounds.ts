import { clamp } from "./scalar.js";
import { add, length, scale, sub, vec3, type Vec3 } from "./vec3.js";

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

export function emptyBounds(): Bounds {
  return { min: vec3(Infinity, Infinity, Infinity), max: vec3(-Infinity, -Infinity, -Infinity) };
}

export function growBounds(target: Bounds, min: Vec3, max: Vec3 = min): Bounds {
  target.min.x = Math.min(target.min.x, min.x);
  target.min.y = Math.min(target.min.y, min.y);
  target.min.z = Math.min(target.min.z, min.z);
  target.max.x = Math.max(target.max.x, max.x);
  target.max.y = Math.max(target.max.y, max.y);
  target.max.z = Math.max(target.max.z, max.z);
  return target;
}

export function unionOf(all: Iterable<Bounds>): Bounds {
  const union = emptyBounds();
  for (const { min, max } of all) growBounds(union, min, max);
  return union;
}

/** Whether two boxes overlap by more than `depth`; a negative depth counts near misses too. */
export function boundsOverlap(a: Bounds, b: Bounds, depth = 0): boolean {
  return (
    a.min.x + depth < b.max.x &&
    b.min.x + depth < a.max.x &&
    a.min.y + depth < b.max.y &&
    b.min.y + depth < a.max.y &&
    a.min.z + depth < b.max.z &&
    b.min.z + depth < a.max.z
  );
}

/** 0 from inside. */
export function distanceToBounds({ min, max }: Bounds, { x, y, z }: Vec3): number {
  return length(vec3(x - clamp(x, min.x, max.x), y - clamp(y, min.y, max.y), z - clamp(z, min.z, max.z)));
}

export function centreOf(bounds: Bounds): Vec3 {
  return scale(add(bounds.min, bounds.max), 0.5);
}

export function sizeOf(bounds: Bounds): Vec3 {
  return sub(bounds.max, bounds.min);
}

export function cornersOf({ min, max }: Bounds): Vec3[] {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => ({ x, y, z }))));
}
