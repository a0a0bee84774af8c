import { cos, sin } from "./trig.js";
import { cross, dot, normalize, reject, UNIT, type Vec3 } from "./vec3.js";

export interface Quat {
  x: number;
  y: number;
  z: number;
  w: number;
}

export function quat(x = 0, y = 0, z = 0, w = 1): Quat {
  return { x, y, z, w };
}

export const NO_ROTATION: Readonly<Quat> = quat();

/** The rotation `b`, then `a`. */
export function multiply(a: Quat, b: Quat): Quat {
  return {
    x: a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
    y: a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x,
    z: a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w,
    w: a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
  };
}

export function conjugate(q: Quat): Quat {
  return { x: -q.x, y: -q.y, z: -q.z, w: q.w };
}

export function rotate(q: Quat, v: Vec3): Vec3 {
  const x = 2 * (q.y * v.z - q.z * v.y);
  const y = 2 * (q.z * v.x - q.x * v.z);
  const z = 2 * (q.x * v.y - q.y * v.x);
  return {
    x: v.x + q.w * x + q.y * z - q.z * y,
    y: v.y + q.w * y + q.z * x - q.x * z,
    z: v.z + q.w * z + q.x * y - q.y * x,
  };
}

export function unrotate(q: Quat, v: Vec3): Vec3 {
  return rotate(conjugate(q), v);
}

export function quatLength(q: Quat): number {
  return Math.sqrt(dot(q, q) + q.w * q.w);
}

export function normalizeQuat(q: Quat): Quat {
  const size = quatLength(q);
  return { x: q.x / size, y: q.y / size, z: q.z / size, w: q.w / size };
}

/** 1 for the same rotation, 0 for two that are half a turn apart. */
export function likeness(a: Quat, b: Quat): number {
  return Math.abs(dot(a, b) + a.w * b.w);
}

export function fromAxisAngle(unitAxis: Vec3, angle: number): Quat {
  const s = sin(angle / 2);
  return { x: unitAxis.x * s, y: unitAxis.y * s, z: unitAxis.z * s, w: cos(angle / 2) };
}

/** Euler angles in Three.js's default order, XYZ. */
export function fromEuler(x: number, y: number, z: number): Quat {
  return multiply(multiply(fromAxisAngle(UNIT.x, x), fromAxisAngle(UNIT.y, y)), fromAxisAngle(UNIT.z, z));
}

/** The rotation that takes the coordinate axes to a right-handed orthonormal basis. */
export function fromBasis(x: Vec3, y: Vec3, z: Vec3): Quat {
  // Each candidate is the answer times one of its own components; the largest is the best conditioned.
  const trace = x.x + y.y + z.z;
  if (trace > 0) return normalizeQuat(quat(y.z - z.y, z.x - x.z, x.y - y.x, 1 + trace));
  if (x.x >= y.y && x.x >= z.z) return normalizeQuat(quat(1 + x.x - y.y - z.z, y.x + x.y, z.x + x.z, y.z - z.y));
  if (y.y >= z.z) return normalizeQuat(quat(y.x + x.y, 1 + y.y - x.x - z.z, z.y + y.z, z.x - x.z));
  return normalizeQuat(quat(z.x + x.z, z.y + y.z, 1 + z.z - x.x - y.y, x.y - y.x));
}

/** Points +Z along `direction`, with +Y as near to `up` as it can be. */
export function facing(direction: Vec3, up: Vec3 = UNIT.y): Quat {
  const z = normalize(direction);
  const hint = Math.abs(dot(z, up)) < 0.999 ? up : Math.abs(z.z) < 0.9 ? UNIT.z : UNIT.y;
  const y = normalize(reject(hint, z));
  return fromBasis(cross(y, z), y, z);
}

/** The shortest rotation from one unit vector to another. */
export function between(from: Vec3, to: Vec3): Quat {
  const w = 1 + dot(from, to);
  const axis = w < 1e-9 ? rotate(facing(from), UNIT.y) : cross(from, to);
  return normalizeQuat(quat(axis.x, axis.y, axis.z, w));
}
