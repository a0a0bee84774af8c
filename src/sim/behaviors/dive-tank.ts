import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { clamp, moveToward } from "../../math/scalar.js";
import { scale, sub } from "../../math/vec3.js";
import { amountOf } from "../mixer/parts.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";

const tankSchema = v.object({
  /** kg of water. */
  capacity: positive,
  /** m from its middle down to the valves, which must be wet for it to flood. */
  radius: positive,
});
/** Of the tank, each second. */
const PUMP_RATE = 0.7;

/** Takes in water, whose weight it then bears. Lift blows it out, and with no key it keeps what it has. */
const diveTank: BehaviorFactory = (context) => {
  const { capacity, radius } = readProps(tankSchema, context);
  const { mount, state, host } = context;
  state.fill = state.pumping = 0;
  const effector = context.mixer.addEffector({
    mount,
    role: "lifter",
    mixed: context.isMixed("blow"),
    min: 0,
    max: 1,
    plain: () => clamp(state.fill - context.read("blow"), 0, 1),
    actual: () => state.fill,
    effect: () => ({ force: scale(context.world.gravity, capacity), point: poseOf(mount).position }),
  });
  return {
    update(_, dt) {
      const { force, point } = effector.effect();
      const isWet = point.y - radius < host.waterLevel;
      const fill = moveToward(state.fill, isWet ? amountOf(effector) : 0, PUMP_RATE * dt);
      state.pumping = (fill - state.fill) / (PUMP_RATE * dt || 1);
      state.fill = fill;
      if (fill === 0) return;
      // Asleep, it would feel the water's weight and not its buoyancy.
      mount.body.rigid.wakeUp();
      mount.body.forces.addAt(scale(force, fill), sub(point, mount.body.motion.centre));
    },
  };
};

export default diveTank;
