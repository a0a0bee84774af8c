import * as v from "valibot";
import { directionSchema, finite, vec3Schema } from "../../checks/validate.js";
import { isPlainThrottle } from "../../machine/wiring/shared/flight.js";
import { rotate } from "../../math/quat.js";
import { transformPoint } from "../../math/transform.js";
import { scale, type Vec3 } from "../../math/vec3.js";
import { amountOf } from "../mixer/parts.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { Gimbal } from "./shared/gimbal.js";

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
    const newtons = force * (strength / 100);
    const { input } = context.plan;
    const mixed = context.isMixed("throttle") && (!input || isPlainThrottle(input));
    const lifts = direction.y * Math.sign(newtons) > 0.7;
    const pointNow = (): Vec3 => transformPoint(mount.body.motion, point);
    state.effort = 0;
    const effector = context.mixer.addEffector({
      mount,
      role: lifts ? "lifter" : "pusher",
      mixed,
      min: input?.clamp?.[0] ?? (lifts ? 0 : -1),
      max: input?.clamp?.[1] ?? 1,
      plain: () => (input ? context.input() : context.read("throttle")),
      actual: () => state.effort,
      effect: () => ({ force: scale(rotate(mount.body.motion.rotation, direction), newtons), point: pointNow() }),
    });
    const gimbal = lifts
      ? new Gimbal(context, direction, effector, () => ({ newtons: newtons * state.effort, point: pointNow() }))
      : undefined;
    return {
      update(_, dt) {
        state.effort = amountOf(effector);
        const blast = gimbal?.update(dt) ?? direction;
        if (state.effort === 0) return;
        // An impulse, because Rapier keeps a force until it is reset.
        const { motion, rigid } = mount.body;
        rigid.applyImpulseAtPoint(scale(rotate(motion.rotation, blast), newtons * state.effort * dt), pointNow(), true);
      },
    };
  };
}

export default createThrusterBehaviorFactory();
