import * as v from "valibot";
import { nonNegative } from "../../checks/validate.js";
import { clamp, DEGREE, moveToward } from "../../math/scalar.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const actuatorSchema = v.object({
  /** °/s or m/s. */
  speed: nonNegative,
  /** kN m or kN. */
  strength: nonNegative,
  /** The control sets where the joint goes, not how fast, so it returns to rest when let go. */
  returns: v.optional(v.boolean(), false),
});

/** Radians or metres of error at which the motor gives its full strength. */
const FULL_EFFORT_ERROR = 0.01;
/** s. Damping over stiffness. */
const LAG = 0.04;
/** Radians or metres that the goal may run ahead of a joint that is held back. */
const LEASH = 0.15;

const wrap = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** A motor that chases a moving goal, so it holds a load without creeping and stays in step with its fellows. */
const actuator: BehaviorFactory = (context) => {
  const joint = context.joint()?.useForces();
  if (!joint) return undefined;
  const { speed: rated, strength, returns } = readProps(actuatorSchema, context);
  const { kind, limits } = joint.plan;
  const speed = rated * (kind === "revolute" ? DEGREE : 1);
  const stiffness = (1000 * strength) / FULL_EFFORT_ERROR;
  const { state } = context;
  state.goal = state.effort = 0;
  return {
    update(_, dt) {
      const input = clamp(context.read("move"), -1, 1);
      const from = state.goal;
      let goal =
        returns && limits
          ? moveToward(from, input * (input > 0 ? limits.max : -limits.min), speed * dt)
          : from + input * speed * dt;
      if (limits) goal = clamp(goal, limits.min, limits.max);
      const rate = (goal - from) / dt;
      if (rate !== 0) {
        const lead = kind === "revolute" ? wrap(goal - joint.position) : goal - joint.position;
        const leash = LEASH + Math.abs(rate) * dt;
        if (lead * rate > 0) goal += clamp(lead, -leash, leash) - lead;
      }
      state.goal = limits ? goal : wrap(goal);
      state.effort = rate === 0 ? 0 : 0.4;
      joint.drive(state.goal, rate, stiffness, LAG * stiffness, 1000 * strength);
    },
  };
};

export default actuator;
