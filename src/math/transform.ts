import { conjugate, multiply, NO_ROTATION, quat, rotate, type Quat } from "./quat.js";
import { accumulate, copy, scale, ZERO, type Vec3 } from "./vec3.js";

export interface Transform {
  position: Vec3;
  rotation: Quat;
}

export function transform(position: Vec3 = ZERO, rotation: Quat = NO_ROTATION): Transform {
  return { position: copy(position), rotation: quat(rotation.x, rotation.y, rotation.z, rotation.w) };
}

export const IDENTITY: Readonly<Transform> = transform();

export function transformPoint(t: Transform, point: Vec3): Vec3 {
  const moved = rotate(t.rotation, point);
  accumulate(moved, t.position);
  return moved;
}

/** The transform `inner`, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  return { position: transformPoint(outer, inner.position), rotation: multiply(outer.rotation, inner.rotation) };
}

export function invert(t: Transform): Transform {
  const rotation = conjugate(t.rotation);
  return { position: rotate(rotation, scale(t.position, -1)), rotation };
}
