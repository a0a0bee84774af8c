import * as v from "valibot";
import { nonNegative, positive } from "../../checks/validate.js";
import { clamp } from "../../math/scalar.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const winchSchema = v.object({ speed: nonNegative, length: positive });
/** m. A rope of no length has no direction to pull in. */
const SHORTEST_ROPE = 0.05;
/** 1/s. The air and the rope's own stiffness, which still a swinging hook. */
const HOOK_DAMPING = 0.8;

/** +1 winds the rope in. */
const winch: BehaviorFactory = (context) => {
  const rope = context.joint();
  if (!rope) return undefined;
  const { speed, length } = readProps(winchSchema, context);
  const { state } = context;
  rope.setRopeLength((state.length = SHORTEST_ROPE));
  rope.b.rigid.setLinearDamping(HOOK_DAMPING);
  rope.b.rigid.setAngularDamping(3 * HOOK_DAMPING);
  return {
    update(_, dt) {
      const paidOut = clamp(state.length - clamp(context.read("wind"), -1, 1) * speed * dt, SHORTEST_ROPE, length);
      state.effort = paidOut === state.length ? 0 : 0.4;
      if (paidOut !== state.length) rope.setRopeLength((state.length = paidOut));
    },
  };
};

export default winch;
