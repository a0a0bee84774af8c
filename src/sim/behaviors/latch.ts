import { type BehaviorFactory, readProps } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";
import { Grip, gripSchema } from "./shared/grip.js";

/** s that it stays open once its key is let go, so that what it held can get clear. */
const OPEN_SECONDS = 1;

/** It is shut unless its key is held, and catches any body but its own: a door or an arm of its machine too. */
const latch: BehaviorFactory = (context) => {
  const grip = new Grip(context, readProps(gripSchema, context));
  const { state, mount } = context;
  state.open = 0;
  return {
    update(_, dt) {
      state.open = context.read("release") > ON ? OPEN_SECONDS : Math.max(state.open - dt, 0);
      grip.update(state.open === 0, (body) => body !== mount.body);
    },
  };
};

export default latch;
