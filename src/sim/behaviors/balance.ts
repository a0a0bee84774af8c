import * as v from "valibot";
import { nonNegative } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { clamp, EARTH_GRAVITY } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { atan2 } from "../../math/trig.js";
import { dot, reject, scale, UNIT, type Vec3, vec3, ZERO } from "../../math/vec3.js";
import { leanOf } from "../mixer/lean.js";
import { windSteer, yawRateOf } from "../mixer/steering.js";
import { Body } from "../physics/body.js";
import { type BehaviorFactory, readProps } from "../runtime/behavior.js";

const balanceSchema = v.object({
  /** kN m at most. */
  strength: nonNegative,
});

/** rad/s of the lean on its spring. It is well above the 3 rad/s at which a machine of this height falls. */
const FREQUENCY = 9;
/** Radians of lean past which the machine has fallen, and is let lie. */
const FALLEN = 1;

/**
 * The flywheel in a bike wheel's hub. While the machine stands in one line, it leans it to where its weight and the turn
 * balance, so a steady turn takes next to no torque. It works against the ground, and does nothing
 * while no bike wheel stands on it.
 */
const balance: BehaviorFactory = (context) => {
  const { strength } = readProps(balanceSchema, context);
  const { state, read } = context;
  state.steer = state.torque = 0;
  return {
    update(_, dt) {
      const { rig } = context;
      state.torque = 0;
      if (!rig.leans || rig.asleep || context.isCutOff()) return;
      const { hull, handling } = rig;
      const { stance, speed, mass, weight } = handling;
      state.steer = windSteer(state.steer, read("steer"), dt, handling);
      const { angle, rate } = leanOf(stance);
      const fellows = rig.parts.runners.filter(({ leans }) => leans);
      if (!fellows.some((wheel) => wheel.state.press > 0) || Math.abs(angle) > FALLEN) return;

      // About a nose that points up or down, part of the torque would turn the machine, and so drive it round.
      const nose = reject(rotate(hull.motion.rotation, stance.forward), UNIT.y);
      const error = atan2(yawRateOf(handling, state.steer) * speed, weight * EARTH_GRAVITY) - angle;
      const height = rig.load.centre.y - transformPoint(hull.motion, soleLineOf(hull, stance.floor)).y;
      const aboutCentre = dot(rig.inertia.torqueFor(nose), nose);
      const aboutGround = aboutCentre + mass * height * height;
      const stiffness = FREQUENCY * FREQUENCY * aboutGround;
      // Within one tick only the hull gives way, so a damper sized for the whole would overshoot.
      const { x, y, z } = hull.massProperties.inertia;
      const damping = Math.min(1.6 * FREQUENCY * aboutGround, (0.8 * Math.min(x, y, z)) / dt);
      state.torque = clamp((stiffness * error - damping * rate) / fellows.length, -1000 * strength, 1000 * strength);
      hull.forces.add(ZERO, scale(nose, state.torque));
    },
  };
};

/** In the hull's frame: the point on the ground under its middle, as built. */
function soleLineOf({ plan }: Body, floor: number): Vec3 {
  return vec3(0, floor - plan.origin.position.y, 0);
}

export default balance;
