import * as v from "valibot";
import { finite, nonNegative, positive } from "../../checks/validate.js";
import { clamp } from "../../math/scalar.js";
import { ON } from "../runtime/switchboard.js";
import { readProps, type BehaviorFactory } from "./behavior.js";

function gate(rule: (a: boolean, b: boolean) => boolean): BehaviorFactory {
  return ({ state, read }) => ({ update: () => void (state.output = Number(rule(read("a") > ON, read("b") > ON))) });
}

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
      Object.assign(state, {
        last: measured,
        ticks: Math.min(state.ticks + 1, 2),
        integral: clamp(state.integral + i * error * dt, -1, 1),
      });
      state.output = clamp(p * error + state.integral - d * rate, -1, 1);
    },
  };
};

export const GATES: Record<string, BehaviorFactory> = {
  and: gate((a, b) => a && b),
  or: gate((a, b) => a || b),
  xor: gate((a, b) => a !== b),
  not: gate((a) => !a),
  timer,
  toggle,
  pid,
};
