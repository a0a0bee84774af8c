import * as v from "valibot";
import { finite } from "../../checks/validate.js";
import { clamp } from "../../math/scalar.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const pidSchema = v.object({ p: finite, i: finite, d: finite });

/** Works to bring `measured` to `target`. Its output is held within ±1. */
const pid: BehaviorFactory = (context) => {
  const { p, i, d } = readProps(pidSchema, context);
  const { state, read } = context;
  state.integral = state.last = state.ticks = 0;
  return {
    update(_, dt) {
      const measured = read("measured");
      const error = read("target") - measured;
      // The rate is the measurement's own, so a step in the target gives no kick. Nor does a sensor's first reading.
      const rate = state.ticks < 2 ? 0 : (measured - state.last) / dt;
      state.last = measured;
      state.ticks = Math.min(state.ticks + 1, 2);
      state.integral = clamp(state.integral + i * error * dt, -1, 1);
      state.output = clamp(p * error + state.integral - d * rate, -1, 1);
    },
  };
};

export default pid;
