import { fromAxisAngle, multiply, rotate } from "../math/quat.js";
import { transform, type Transform } from "../math/transform.js";
import { sub, UNIT, type Vec3 } from "../math/vec3.js";

/** In block space: a tyre with no body of its own, turned about its axle and then steered about its kingpin. */
export function poseOfTyre(centre: Vec3, kingpin: Vec3, turn: number, steered: number): Transform {
  const rotation = multiply(fromAxisAngle(kingpin, -steered), fromAxisAngle(UNIT.x, turn));
  return transform(sub(centre, rotate(rotation, centre)), rotation);
}
