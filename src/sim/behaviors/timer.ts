import * as v from "valibot";
import { nonNegative, positive } from "../../checks/validate.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

const timerSchema = v.object({ wait: nonNegative, on: positive, off: nonNegative, repeats: v.boolean() });

/** While its input is on: waits, then gives 1 for `on` seconds and 0 for `off`, once or over and over. */
const timer: BehaviorFactory = (context) => {
  const { wait, on, off, repeats } = readProps(timerSchema, context);
  const { state } = context;
  state.time = 0;
  return {
    update(_, dt) {
      state.time = context.read("run") > ON ? state.time + dt : 0;
      const since = state.time - wait;
      state.output = Number(since > 0 && (repeats ? since % (on + off) : since) <= on);
    },
  };
};

export default timer;
