import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { clamp } from "../../math/scalar.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { TICK_RATE } from "../tick-clock.js";

const delaySchema = v.object({ seconds: positive });

/** Bounds the state that each frame and snapshot copies. A longer delay keeps one sample for several ticks. */
const MOST_SAMPLES = 60;

/** Gives its input again, later. A sample is the strongest signal of its stretch of time, so no pulse is lost. */
const delay: BehaviorFactory = (context) => {
  const { seconds } = readProps(delaySchema, context);
  const { state } = context;
  const ring = Array.from({ length: clamp(Math.round(seconds * TICK_RATE), 1, MOST_SAMPLES) }, (_, i) => `sample${i}`);
  const stretch = seconds / ring.length;
  for (const name of [...ring, "output", "next", "time", "peak"]) state[name] = 0;
  return {
    update(_, dt) {
      const input = context.read("a");
      if (Math.abs(input) > Math.abs(state.peak)) state.peak = input;
      const { peak } = state;
      for (state.time += dt; state.time > stretch - 1e-9; state.time -= stretch) {
        state.output = state[ring[state.next]];
        state[ring[state.next]] = peak;
        state.next = (state.next + 1) % ring.length;
        state.peak = 0;
      }
    },
  };
};

export default delay;
