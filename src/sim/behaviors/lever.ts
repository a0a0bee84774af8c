import * as v from "valibot";
import { finite, positive } from "../../checks/validate.js";
import { clamp } from "../../math/scalar.js";
import { type BehaviorFactory, readProps } from "../runtime/behavior.js";

const leverSchema = v.object({
  /** s from the middle to either end. */
  travel: positive,
  /** Percent. */
  start: finite,
});

/** s that it rests at its middle notch, so that a held key can find it. */
const NOTCH_SECONDS = 0.35;

/** Its keys move it between −1 and 1, and it stays where it is left. */
const lever: BehaviorFactory = (context) => {
  const { travel, start } = readProps(leverSchema, context);
  const { state, read } = context;
  state.output = clamp(start / 100, -1, 1);
  state.resting = 0;
  return {
    update(_, dt) {
      state.resting = Math.max(state.resting - dt, 0);
      if (state.resting > 0) return;
      const from = state.output;
      state.output = clamp(from + (clamp(read("move"), -1, 1) * dt) / travel, -1, 1);
      if (from === 0 || from * state.output > 0) return;
      state.output = 0;
      state.resting = NOTCH_SECONDS;
    },
  };
};

export default lever;
