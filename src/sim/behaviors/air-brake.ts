import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { clamp, moveToward, WATER_DENSITY } from "../../math/scalar.js";
import { length } from "../../math/vec3.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { dragAt } from "./shared/drag.js";

/** m² */
const brakeSchema = v.object({ area: positive });
/** Of a flat plate across the flow. */
const DRAG_COEFFICIENT = 1.3;
/** 1/s */
const OPENING_RATE = 3;

/** A panel that stands up into the air, or the water. */
const airBrake: BehaviorFactory = (context) => {
  const { area } = readProps(brakeSchema, context);
  const { mount, state, host } = context;
  state.open = 0;
  return {
    update(_, dt) {
      state.open = moveToward(state.open, clamp(context.read("open"), 0, 1), OPENING_RATE * dt);
      if (state.open === 0) return;
      const { position } = poseOf(mount);
      const flow = mount.body.velocityAt(position);
      const density = position.y < host.waterLevel ? WATER_DENSITY : host.air;
      dragAt(mount.body, position, flow, 0.5 * density * DRAG_COEFFICIENT * area * state.open * length(flow), dt);
    },
  };
};

export default airBrake;
