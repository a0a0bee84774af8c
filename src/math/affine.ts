import { fromBasis, rotate, type Quat } from "./quat.js";
import type { Transform } from "./transform.js";
import { add, addScaled, cross, dot, length, normalize, reject, scale, UNIT, vec3, ZERO, type Vec3 } from "./vec3.js";

/** A map that may scale and shear: where the three axes go, and where the origin does. */
export interface Affine {
  x: Vec3;
  y: Vec3;
  z: Vec3;
  origin: Vec3;
}

export const UNCHANGED: Readonly<Affine> = { ...UNIT, origin: ZERO };

/** Scales, then rotates, then moves. */
export function affineOf({ position, rotation }: Transform, size: Vec3 = vec3(1, 1, 1)): Affine {
  return {
    x: rotate(rotation, vec3(size.x, 0, 0)),
    y: rotate(rotation, vec3(0, size.y, 0)),
    z: rotate(rotation, vec3(0, 0, size.z)),
    origin: position,
  };
}

export function mapDirection(m: Affine, v: Vec3): Vec3 {
  return addScaled(addScaled(scale(m.x, v.x), m.y, v.y), m.z, v.z);
}

export function mapPoint(m: Affine, point: Vec3): Vec3 {
  return add(mapDirection(m, point), m.origin);
}

/** The map `inner`, then `outer`. */
export function chain(outer: Affine, inner: Affine): Affine {
  return {
    x: mapDirection(outer, inner.x),
    y: mapDirection(outer, inner.y),
    z: mapDirection(outer, inner.z),
    origin: mapPoint(outer, inner.origin),
  };
}

export function determinant({ x, y, z }: Affine): number {
  return dot(x, cross(y, z));
}

export function scaleOf({ x, y, z }: Affine): Vec3 {
  return vec3(length(x), length(y), length(z));
}

/** Whether its axes are still at right angles, so that a box stays a box. */
export function isSquare(m: Affine): boolean {
  const [x, y, z] = [m.x, m.y, m.z].map(normalize);
  return Math.abs(dot(x, y)) + Math.abs(dot(y, z)) + Math.abs(dot(z, x)) < 1e-6;
}

/** The rotation whose Y and Z are nearest to the map's. A mirrored X is let go. */
export function rotationOf(m: Affine): Quat {
  const y = normalize(m.y);
  const z = normalize(reject(m.z, y));
  return fromBasis(cross(y, z), y, z);
}
