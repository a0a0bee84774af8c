import type { BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

/** Lit until its switch is on, so that a new lamp shines. A wired lamp shows its signal instead. */
const lamp: BehaviorFactory = (context) => {
  const wired = context.plan.controls?.light?.wire !== undefined;
  return {
    update() {
      const switched = context.read("light") > ON;
      context.state.on = Number(wired ? switched : !switched);
    },
  };
};

export default lamp;
