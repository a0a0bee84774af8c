import * as v from "valibot";
import { finite, nonNegative, positive } from "../../checks/validate.js";
import { rotate, unrotate } from "../../math/quat.js";
import { clamp, DEGREE, length2, lerp, moveToward, smoothstep } from "../../math/scalar.js";
import { atan2, sin } from "../../math/trig.js";
import { addScaled, scale, vec3 } from "../../math/vec3.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";

/** Per radian: a little under the 2π of an endless thin wing. */
const LIFT_SLOPE = 5;
/** Radians. Flow begins to part from the wing at 16°, and has left it by 24°. */
const STALL = [0.28, 0.42] as const;
const SKIN_DRAG = 0.015;
/** 1/(π × aspect ratio), for a wing six times as long as it is wide. */
const INDUCED_DRAG = 0.053;
/** Full deflection takes a fifth of a second. */
const DEFLECT_RATE = 5;

/** Lift and drag coefficients at an angle of attack: a thin wing's until it stalls, then a flat plate's. */
function coefficientsAt(angle: number): { lift: number; drag: number } {
  const stalled = smoothstep(...STALL, Math.abs(angle));
  const attached = LIFT_SLOPE * angle;
  const across = sin(angle);
  return {
    lift: lerp(attached, 0.9 * sin(2 * angle), stalled),
    drag: SKIN_DRAG + lerp(INDUCED_DRAG * attached * attached, 1.3 * across * across, stalled),
  };
}

const wingSchema = v.object({
  area: positive,
  /** Degrees: the angle that it is set at, and how far a control turns it. */
  incidence: v.optional(finite, 0),
  travel: v.optional(nonNegative, 0),
});

/** A surface in the block's XZ plane, with its span along X. It flies either edge first. */
const wing: BehaviorFactory = (context) => {
  const { area, incidence, travel } = readProps(wingSchema, context);
  const { mount, state, host } = context;
  state.angle = incidence * DEGREE;
  return {
    update(_, dt) {
      if (travel > 0)
        state.angle = moveToward(
          state.angle,
          (incidence + travel * clamp(context.read("deflect"), -1, 1)) * DEGREE,
          DEFLECT_RATE * travel * DEGREE * dt,
        );
      const { position, rotation } = poseOf(mount);
      const { y, z } = unrotate(rotation, mount.body.velocityAt(position));
      const speed = length2(y, z);
      if (speed < 0.5) return;
      const { lift, drag } = coefficientsAt(atan2(-y, Math.abs(z)) + state.angle);
      // The impulse is ½ρv²·A·C·dt. On a body that is very light for its wing it is cut, or the tick would overshoot.
      const perCoefficient = Math.min(
        0.5 * host.air * area * speed * dt,
        (0.25 * mount.body.massProperties.mass) / LIFT_SLOPE,
      );
      const impulse = addScaled(scale(vec3(0, Math.abs(z), z < 0 ? y : -y), lift), vec3(0, y, z), -drag);
      mount.body.rigid.applyImpulseAtPoint(rotate(rotation, scale(impulse, perCoefficient)), position, false);
    },
  };
};

export default wing;
