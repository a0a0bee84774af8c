import * as v from "valibot";
import { vec3Schema } from "../checks/validate.js";
import { unrotate } from "../math/quat.js";
import { invert, transformPoint, type Transform } from "../math/transform.js";
import { UNIT, ZERO } from "../math/vec3.js";

/**
 * Takes a thruster's props from its body's space, where snap-machines gives them, to its block's. `mount` takes block
 * space to the body's. A prop that is not a vector is left for the behaviour to refuse by name.
 */
export function toBlockSpace(props: Record<string, unknown>, mount: Transform): Record<string, unknown> {
  const { localDirection = UNIT.z, localPoint = ZERO } = props;
  return {
    ...props,
    localDirection: v.is(vec3Schema, localDirection) ? unrotate(mount.rotation, localDirection) : localDirection,
    localPoint: v.is(vec3Schema, localPoint) ? transformPoint(invert(mount), localPoint) : localPoint,
  };
}
