import * as v from "valibot";
import { nonNegative } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { dot, length, scale, UNIT } from "../../math/vec3.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";

const keelSchema = v.object({
  /** N for each m/s of sideways drift, and as much again for each 5 m/s ahead. */
  grip: nonNegative,
});

/** Resists sliding along the block's X while its underside is in the water. */
const keel: BehaviorFactory = (context) => {
  const { grip } = readProps(keelSchema, context);
  const { mount, host } = context;
  return {
    update(_, dt) {
      if (mount.body.motion.centre.y - mount.body.size.radius > host.waterLevel) return;
      const { position, rotation } = poseOf(mount);
      if (position.y - 0.55 > host.waterLevel) return;
      const side = rotate(rotation, UNIT.x);
      const velocity = mount.body.velocityAt(position);
      const rate = Math.min(grip * (1 + length(velocity) / 5) * dt, 0.05 * mount.body.massProperties.mass);
      mount.body.rigid.applyImpulseAtPoint(scale(side, -rate * dot(velocity, side)), position, false);
    },
  };
};

export default keel;
