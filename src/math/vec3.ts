export interface Vec3 {
  x: number;
  y: number;
  z: number;
}

export type Axis = "x" | "y" | "z";
export type Triple = [number, number, number];

export function vec3(x = 0, y = 0, z = 0): Vec3 {
  return { x, y, z };
}

export const AXES: readonly Axis[] = ["x", "y", "z"];
export const ZERO: Readonly<Vec3> = vec3();
export const UNIT: Readonly<Record<Axis, Readonly<Vec3>>> = { x: vec3(1, 0, 0), y: vec3(0, 1, 0), z: vec3(0, 0, 1) };

export function copy(v: Vec3): Vec3 {
  return { x: v.x, y: v.y, z: v.z };
}

export function add(a: Vec3, b: Vec3): Vec3 {
  return { x: a.x + b.x, y: a.y + b.y, z: a.z + b.z };
}

export function sub(a: Vec3, b: Vec3): Vec3 {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

export function scale(v: Vec3, factor: number): Vec3 {
  return { x: v.x * factor, y: v.y * factor, z: v.z * factor };
}

/** Multiplies component by component. */
export function stretch(v: Vec3, factors: Vec3): Vec3 {
  return { x: v.x * factors.x, y: v.y * factors.y, z: v.z * factors.z };
}

/** a + b × factor */
export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return { x: a.x + b.x * factor, y: a.y + b.y * factor, z: a.z + b.z * factor };
}

/** target += v × factor */
export function accumulate(target: Vec3, v: Vec3, factor = 1): void {
  target.x += v.x * factor;
  target.y += v.y * factor;
  target.z += v.z * factor;
}

export function dot(a: Vec3, b: Vec3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function length(v: Vec3): number {
  return Math.sqrt(dot(v, v));
}

export function distance(a: Vec3, b: Vec3): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return Math.sqrt(x * x + y * y + z * z);
}

/** The zero vector stays zero. */
export function normalize(v: Vec3): Vec3 {
  const size = length(v);
  return size === 0 ? vec3() : { x: v.x / size, y: v.y / size, z: v.z / size };
}

/** The part of `v` at right angles to a unit vector. */
export function reject(v: Vec3, unit: Vec3): Vec3 {
  return addScaled(v, unit, -dot(v, unit));
}

export function toTriple(v: Vec3): Triple {
  return [v.x, v.y, v.z];
}
