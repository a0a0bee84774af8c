import type { RigidBody } from "@dimforge/rapier3d";
import { addOuter, type Symmetric } from "../../math/mass.js";
import { multiply, rotate, type Quat } from "../../math/quat.js";
import { accumulate, AXES, cross, dot, scale, sub, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import type { Body } from "../physics/body.js";

/** A machine and its cargo as they are now, in the world. */
export interface Load {
  mass: number;
  centre: Vec3;
  velocity: Vec3;
}

export function weigh(bodies: readonly Body[], cargo: readonly RigidBody[]): Load {
  let mass = 0;
  const moment = vec3();
  const momentum = vec3();
  for (const { massProperties, motion } of bodies) {
    mass += massProperties.mass;
    accumulate(moment, motion.centre, massProperties.mass);
    accumulate(momentum, motion.velocity, massProperties.mass);
  }
  for (const rigid of cargo) {
    mass += rigid.mass();
    accumulate(moment, rigid.worldCom(), rigid.mass());
    accumulate(momentum, rigid.linvel(), rigid.mass());
  }
  return { mass, centre: scale(moment, 1 / mass), velocity: scale(momentum, 1 / mass) };
}

/** How hard a load is to turn about its centre, taken as rigid. */
export class Inertia {
  /** Of the inertia tensor, in the world's axes. */
  private readonly rows: [Vec3, Vec3, Vec3];

  constructor(bodies: readonly Body[], cargo: readonly RigidBody[], { centre }: Load) {
    const tensor: Symmetric = [0, 0, 0, 0, 0, 0];
    const include = (mass: number, at: Vec3, moments: Vec3, frame: Quat): void => {
      const offset = sub(at, centre);
      addOuter(tensor, offset, offset, -mass);
      for (let i = 0; i < 3; i++) tensor[i] += mass * dot(offset, offset);
      for (const name of AXES) {
        const axis = rotate(frame, UNIT[name]);
        addOuter(tensor, axis, axis, moments[name]);
      }
    };
    for (const { motion, massProperties: own } of bodies)
      include(own.mass, motion.centre, own.inertia, multiply(motion.rotation, own.frame));
    for (const rigid of cargo)
      include(
        rigid.mass(),
        rigid.worldCom(),
        rigid.principalInertia(),
        multiply(rigid.rotation(), rigid.principalInertiaLocalFrame()),
      );
    const [xx, yy, zz, xy, xz, yz] = tensor;
    this.rows = [vec3(xx, xy, xz), vec3(xy, yy, yz), vec3(xz, yz, zz)];
  }

  /** N m that give an angular acceleration. */
  torqueFor(acceleration: Vec3): Vec3 {
    const [a, b, c] = this.rows;
    return vec3(dot(a, acceleration), dot(b, acceleration), dot(c, acceleration));
  }

  /** rad/s² that a torque gives. By Cramer's rule. */
  accelerationBy(torque: Vec3): Vec3 {
    const [a, b, c] = this.rows;
    const [bc, ca, ab] = [cross(b, c), cross(c, a), cross(a, b)];
    return scale(vec3(dot(bc, torque), dot(ca, torque), dot(ab, torque)), 1 / dot(a, bc));
  }
}
