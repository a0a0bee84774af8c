import { facing, rotate } from "../math/quat.js";
import { addScaled, normalize, UNIT, type Vec3 } from "../math/vec3.js";

/** The tangent of how far a lifting engine can turn its blast, 12°. */
export const SWING = 0.21;

/** The way that an engine pushes once its gimbal has turned the blast. Both that and `axis` are in its body's frame. */
export function swungBy({ gimbalX = 0, gimbalY = 0 }: Record<string, number>, axis: Vec3): Vec3 {
  if (gimbalX === 0 && gimbalY === 0) return axis;
  const frame = facing(axis);
  const sideways = addScaled(axis, rotate(frame, UNIT.x), SWING * gimbalX);
  return normalize(addScaled(sideways, rotate(frame, UNIT.y), SWING * gimbalY));
}
