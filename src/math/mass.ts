import { fromBasis, rotate, type Quat } from "./quat.js";
import { transformPoint, type Transform } from "./transform.js";
import { accumulate, cross, scale, UNIT, vec3, type Triple, type Vec3 } from "./vec3.js";

/** A symmetric 3×3 matrix: xx, yy, zz, xy, xz, yz. */
export type Symmetric = [number, number, number, number, number, number];

/** How a solid of unit mass is spread: its centre, and ∫ r rᵀ dm about that centre. */
export interface MassShape {
  volume: number;
  centre: Vec3;
  spread: Symmetric;
}

export interface MassProperties {
  mass: number;
  centre: Vec3;
  /** Principal moments of inertia, about the axes of `frame`. */
  inertia: Vec3;
  frame: Quat;
}

/** Adds weight × (a bᵀ + b aᵀ) / 2. */
export function addOuter(target: Symmetric, a: Vec3, b: Vec3, weight: number): void {
  target[0] += weight * a.x * b.x;
  target[1] += weight * a.y * b.y;
  target[2] += weight * a.z * b.z;
  target[3] += (weight * (a.x * b.y + a.y * b.x)) / 2;
  target[4] += (weight * (a.x * b.z + a.z * b.x)) / 2;
  target[5] += (weight * (a.y * b.z + a.z * b.y)) / 2;
}

/** Sums placed solids into the mass properties of one rigid body. */
export class MassSum {
  private mass = 0;
  private readonly moment = vec3();
  private readonly spread: Symmetric = [0, 0, 0, 0, 0, 0];

  add(shape: MassShape, mass: number, pose: Transform): void {
    const centre = transformPoint(pose, shape.centre);
    this.mass += mass;
    accumulate(this.moment, centre, mass);
    addOuter(this.spread, centre, centre, mass);
    if (pose.rotation.w === 1) return shape.spread.forEach((term, i) => (this.spread[i] += mass * term));
    const [x, y, z] = [rotate(pose.rotation, UNIT.x), rotate(pose.rotation, UNIT.y), rotate(pose.rotation, UNIT.z)];
    const own = shape.spread;
    addOuter(this.spread, x, x, mass * own[0]);
    addOuter(this.spread, y, y, mass * own[1]);
    addOuter(this.spread, z, z, mass * own[2]);
    if (own[3] !== 0) addOuter(this.spread, x, y, 2 * mass * own[3]);
    if (own[4] !== 0) addOuter(this.spread, x, z, 2 * mass * own[4]);
    if (own[5] !== 0) addOuter(this.spread, y, z, 2 * mass * own[5]);
  }

  /** Adds all that another sum holds. */
  include(other: MassSum): void {
    this.mass += other.mass;
    accumulate(this.moment, other.moment);
    for (let i = 0; i < 6; i++) this.spread[i] += other.spread[i];
  }

  total(): MassProperties {
    const centre = this.mass > 0 ? scale(this.moment, 1 / this.mass) : vec3();
    const spread: Symmetric = [...this.spread];
    addOuter(spread, centre, centre, -this.mass);
    const { values, frame } = diagonalize(spread);
    const [x, y, z] = values;
    return { mass: this.mass, centre, inertia: vec3(y + z, x + z, x + y), frame };
  }
}

/** Jacobi's method: plane rotations zero the off-diagonal terms in turn. Six sweeps reach double precision. */
function diagonalize([xx, yy, zz, xy, xz, yz]: Symmetric): { values: Triple; frame: Quat } {
  const m = [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ];
  const axes: Triple[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  for (let turn = 0; turn < 18; turn++) {
    const [p, q] = [turn % 3, (turn + 1) % 3];
    if (Math.abs(m[p][q]) <= 1e-12 * (xx + yy + zz)) continue;
    const ratio = (m[q][q] - m[p][p]) / (2 * m[p][q]);
    const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
    const c = 1 / Math.sqrt(tangent * tangent + 1);
    const s = tangent * c;
    for (const row of m) [row[p], row[q]] = [c * row[p] - s * row[q], s * row[p] + c * row[q]];
    for (const rows of [m, axes]) {
      for (let k = 0; k < 3; k++) {
        [rows[p][k], rows[q][k]] = [c * rows[p][k] - s * rows[q][k], s * rows[p][k] + c * rows[q][k]];
      }
    }
  }
  const [x, y] = [vec3(...axes[0]), vec3(...axes[1])];
  return { values: [m[0][0], m[1][1], m[2][2]], frame: fromBasis(x, y, cross(x, y)) };
}
