import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { clamp, moveToward } from "../../math/scalar.js";
import { addScaled, dot, length, normalize, scale, vec3 } from "../../math/vec3.js";
import { allBut } from "../physics/collision-groups.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";

const skiSchema = v.object({
  /** m from the block's origin down to the sole. */
  drop: positive,
  /** Wired: kilograms carried. */
  load: positive,
});
/** The friction of an edge against sliding sideways. */
const EDGE_GRIP = 0.9;

/** The sole's collider is slippery every way; this adds the edge that resists sliding across it. */
const ski: BehaviorFactory = (context) => {
  const { drop, load } = readProps(skiSchema, context);
  const { mount, state, physics, group } = context;
  state.swing = 0;
  return {
    update(_, dt) {
      const { position, rotation } = poseOf(mount);
      const down = rotate(rotation, vec3(1e-3, -1, 1e-3));
      const sole = addScaled(position, down, drop);
      const velocity = mount.body.velocityAt(sole);
      const speed = length(velocity);
      state.swing = moveToward(
        state.swing,
        (-0.4 * clamp(context.read("steer"), -1, 1)) / (1 + (speed * speed) / 100),
        2 * dt,
      );
      const { RAPIER, world } = physics;
      if (
        speed < 0.01 ||
        !world.castRay(
          new RAPIER.Ray(position, down),
          drop + 0.15,
          true,
          RAPIER.QueryFilterFlags.EXCLUDE_SENSORS,
          allBut(group),
        )
      )
        return;
      const across = rotate(rotation, normalize(vec3(1, 0, -state.swing)));
      const most = EDGE_GRIP * load * -world.gravity.y * dt;
      const impulse = clamp(-0.2 * Math.min(load, mount.body.massProperties.mass) * dot(velocity, across), -most, most);
      mount.body.rigid.applyImpulseAtPoint(scale(across, impulse), sole, false);
    },
  };
};

export default ski;
