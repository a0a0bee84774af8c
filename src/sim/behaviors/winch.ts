import * as v from "valibot";
import { nonNegative, positive } from "../../checks/validate.js";
import { clamp } from "../../math/scalar.js";
import { type BehaviorFactory, readProps } from "../runtime/behavior.js";

const winchSchema = v.object({
  speed: nonNegative,
  length: positive,
  /** 1/s. The air and the rope's own stiffness, which still a swinging hook. */
  damping: v.optional(nonNegative, 0.8),
});
/** m. A rope of no length has no direction to pull in. */
const SHORTEST_ROPE = 0.05;

/** 1/s */
const HOOK_SPIN_DAMPING = 2.4;

/** +1 winds the rope in. */
const winch: BehaviorFactory = (context) => {
  const rope = context.joint();
  if (!rope) return undefined;
  const { speed, length, damping } = readProps(winchSchema, context);
  const { state } = context;
  rope.setRopeLength((state.length = SHORTEST_ROPE));
  rope.b.rigid.setLinearDamping(damping);
  rope.b.rigid.setAngularDamping(HOOK_SPIN_DAMPING);
  return {
    update(_, dt) {
      const paidOut = clamp(state.length - clamp(context.read("wind"), -1, 1) * speed * dt, SHORTEST_ROPE, length);
      state.effort = paidOut === state.length ? 0 : 0.4;
      if (paidOut !== state.length) rope.setRopeLength((state.length = paidOut));
    },
  };
};

export default winch;
