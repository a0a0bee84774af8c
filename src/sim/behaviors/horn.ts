import type { BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

const horn: BehaviorFactory = ({ state, read }) => ({
  update() {
    state.on = Number(read("sound") > ON);
  },
});

export default horn;
