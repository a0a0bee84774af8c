import * as v from "valibot";
import { directionSchema, finite, vec3Schema } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { transformPoint } from "../../math/transform.js";
import { scale } from "../../math/vec3.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const thrusterSchema = v.object({
  /** N at an input of 1. */
  force: finite,
  /** Percent of that force. */
  strength: v.optional(finite, 100),
  localDirection: v.optional(directionSchema, { x: 0, y: 0, z: 1 }),
  localPoint: v.optional(vec3Schema, { x: 0, y: 0, z: 0 }),
});

/** Pushes along `localDirection` at `localPoint`, both in block space. */
export function createThrusterBehaviorFactory(): BehaviorFactory {
  return (context) => {
    const { force, strength, localDirection, localPoint } = readProps(thrusterSchema, context);
    const { mount, state } = context;
    const direction = rotate(mount.local.rotation, localDirection);
    const point = transformPoint(mount.local, localPoint);
    return {
      update(_, dt) {
        state.effort = context.plan.input ? context.input() : context.read("throttle");
        if (state.effort === 0) return;
        // An impulse, because Rapier keeps a force until it is reset.
        const { motion, rigid } = mount.body;
        rigid.applyImpulseAtPoint(
          scale(rotate(motion.rotation, direction), force * (strength / 100) * state.effort * dt),
          transformPoint(motion, point),
          true,
        );
      },
    };
  };
}

export default createThrusterBehaviorFactory();
