import { length } from "../../math/vec3.js";
import type { BehaviorFactory } from "../runtime/behavior.js";

const KM_PER_HOUR = 3.6;

/** Shows its input. With none it is a speedometer. */
const display: BehaviorFactory = (context) => {
  const { state, mount } = context;
  const isSpeedometer = context.isMixed("a");
  return {
    update() {
      state.shown = isSpeedometer ? Math.round(KM_PER_HOUR * length(mount.body.motion.velocity)) : context.read("a");
    },
  };
};

export default display;
