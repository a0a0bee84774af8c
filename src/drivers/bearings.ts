// Directions on the map. A direction is a unit vector, and an angle is to the right.
import type { Point } from "../math/outline.js";
import { length2 } from "../math/scalar.js";
import { atan2, cos, sin } from "../math/trig.js";

export const along = (way: Point, v: Point): number => way.x * v.x + way.z * v.z;
export const across = (way: Point, v: Point): number => way.x * v.z - way.z * v.x;
export const offsetTo = (from: Point, to: Point): Point => ({ x: to.x - from.x, z: to.z - from.z });
export const angleTo = (way: Point, v: Point): number => atan2(across(way, v), along(way, v));

export function directionOf({ x, z }: Point): Point {
  const size = length2(x, z);
  return size > 1e-9 ? { x: x / size, z: z / size } : { x: 0, z: 1 };
}

export const directionTo = (from: Point, to: Point): Point => directionOf(offsetTo(from, to));

export function moved(from: Point, way: Point, ahead: number, rightward = 0): Point {
  return { x: from.x + ahead * way.x - rightward * way.z, z: from.z + ahead * way.z + rightward * way.x };
}

export const turned = (way: Point, angle: number): Point => moved({ x: 0, z: 0 }, way, cos(angle), sin(angle));
