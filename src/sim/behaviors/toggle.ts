import type { BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

const toggle: BehaviorFactory = ({ state, read }) => {
  state.output = state.pressed = 0;
  return {
    update() {
      const pressed = Number(read("a") > ON);
      if (pressed > state.pressed) state.output = 1 - state.output;
      state.pressed = pressed;
    },
  };
};

export default toggle;
