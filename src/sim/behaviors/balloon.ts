import * as v from "valibot";
import { nonNegative } from "../../checks/validate.js";
import { AIR_DENSITY, clamp } from "../../math/scalar.js";
import { addScaled, scale } from "../../math/vec3.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";

const balloonSchema = v.object({
  /** kg that it holds up at sea level with no input. */
  capacity: nonNegative,
});
/** m. Lift halves at this height, so that a balloon finds a ceiling within sight of the ground. */
const THIN_AIR_HEIGHT = 600;

const balloon: BehaviorFactory = (context) => {
  const { capacity } = readProps(balloonSchema, context);
  const { mount, host } = context;
  return {
    update(_, dt) {
      const burner = clamp(context.read("heat"), -1, 1);
      const { position } = poseOf(mount);
      const lift =
        (capacity * (1 + 0.6 * burner) * (host.air / AIR_DENSITY)) / (1 + Math.max(position.y, 0) / THIN_AIR_HEIGHT);
      // The envelope drags on the air that it swings through.
      const impulse = addScaled(
        scale(context.world.gravity, -lift),
        mount.body.velocityAt(position),
        -Math.min(0.4 * lift, mount.body.massProperties.mass),
      );
      if (burner !== 0 || !mount.body.rigid.isSleeping())
        mount.body.rigid.applyImpulseAtPoint(scale(impulse, dt), position, burner !== 0);
    },
  };
};

export default balloon;
