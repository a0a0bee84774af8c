import { suspensionSchema } from "../../machine/wiring/suspension.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

/** A spring and damper, set by frequency and damping ratio: k = m ω², c = 2 ζ m ω. */
const suspension: BehaviorFactory = (context) => {
  const joint = context.joint()?.useForces();
  if (!joint) return undefined;
  const { frequency, rate, dampingRatio, load, uprightness } = readProps(suspensionSchema, context);
  const { physics } = context;
  const omega = rate > 0 ? Math.sqrt((1000 * rate) / load) : 2 * Math.PI * frequency;
  return {
    update() {
      // A spring that suits its load is preloaded by the sag that its load would cause, g / ω².
      const preload = rate > 0 ? 0 : (uprightness * physics.world.gravity.y) / (omega * omega);
      joint.drive(preload, 0, load * omega * omega, 2 * dampingRatio * load * omega, Number.MAX_SAFE_INTEGER);
    },
  };
};

export default suspension;
