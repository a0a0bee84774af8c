import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { moveToward, smoothstep, square } from "../../math/scalar.js";
import { length } from "../../math/vec3.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";
import { dragAt } from "./shared/drag.js";

/** m, of the open canopy. */
const parachuteSchema = v.object({ radius: positive });
/** Of a hollow half ball. */
const DRAG_COEFFICIENT = 1.5;
/** m/s over which the flow comes to hold it open. */
const FILLING_SPEEDS = [0.5, 3] as const;
/** 1/s. It fills slowly, which spreads the shock. */
const FILLING_RATE = 0.8;
/** N. Beyond this pull it spills air. */
const MOST_PULL = 45_000;

/** A canopy that trails from the block. `filled` is the share of its radius that it has opened to. */
const parachute: BehaviorFactory = (context) => {
  const { radius } = readProps(parachuteSchema, context);
  const { mount, state, host } = context;
  state.out = state.filled = 0;
  return {
    update(_, dt) {
      state.out = Number(context.read("open") > ON);
      if (!state.out && state.filled === 0) return;
      const { position } = poseOf(mount);
      const flow = mount.body.velocityAt(position);
      const speed = length(flow);
      const fills = state.out && host.air > 0 && position.y > host.waterLevel;
      state.filled = moveToward(state.filled, fills ? smoothstep(...FILLING_SPEEDS, speed) : 0, FILLING_RATE * dt);
      const rate = 0.5 * host.air * DRAG_COEFFICIENT * Math.PI * square(radius * state.filled) * speed;
      dragAt(mount.body, position, flow, Math.min(rate, MOST_PULL / speed), dt);
    },
  };
};

export default parachute;
