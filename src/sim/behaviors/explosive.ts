import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

const explosiveSchema = v.object({ power: positive });

/** `state.lit` is set from outside by a hard blow or a neighbour's blast. */
const explosive: BehaviorFactory = (context) => {
  const { power } = readProps(explosiveSchema, context);
  const { mount, state, host } = context;
  state.lit = state.spent = 0;
  return {
    update() {
      if (state.spent || (!state.lit && context.read("detonate") <= ON)) return;
      state.spent = 1;
      host.explode(mount.index, power / 100);
    },
  };
};

export default explosive;
