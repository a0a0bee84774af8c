import * as v from "valibot";
import { positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { addScaled, scale, UNIT } from "../../math/vec3.js";
import { allBut } from "../physics/collision-groups.js";
import { PROP_MASSES, PROP_SHAPES } from "../props.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";
import { SHOT_KINDS } from "../shots.js";

const cannonSchema = v.object({
  muzzleSpeed: positive,
  reload: positive,
  barrel: positive,
  fires: v.optional(v.picklist(SHOT_KINDS), "shot"),
});

/** Fires along +Z. The machine takes back all the momentum that the shot is given. */
const cannon: BehaviorFactory = (context) => {
  const { muzzleSpeed, reload, barrel, fires: kind } = readProps(cannonSchema, context);
  const { mount, state, host } = context;
  state.sinceShot = reload;
  return {
    update(_, dt) {
      state.sinceShot = Math.min(state.sinceShot + dt, reload + 1);
      if (state.sinceShot < reload || context.read("fire") <= ON) return;
      state.sinceShot = 0;
      const { position, rotation } = poseOf(mount);
      const direction = rotate(rotation, UNIT.z);
      // A muzzle may be up against a wall, or through it. The shot then starts short of that, and hits it.
      const { RAPIER, world } = context.physics;
      const { radius } = PROP_SHAPES[kind];
      const filter = RAPIER.QueryFilterFlags.EXCLUDE_SENSORS;
      const wall = world.castRay(
        new RAPIER.Ray(position, direction),
        barrel + radius,
        true,
        filter,
        allBut(context.group),
      );
      const point = addScaled(position, direction, barrel);
      const start = wall ? addScaled(position, direction, wall.timeOfImpact - 1.1 * radius) : point;
      host.fire({
        kind,
        from: start,
        velocity: addScaled(mount.body.velocityAt(point), direction, muzzleSpeed),
        direction,
      });
      mount.body.rigid.applyImpulseAtPoint(scale(direction, -PROP_MASSES[kind] * muzzleSpeed), position, true);
      host.emit({ type: "shot", point, direction, kind });
    },
  };
};

export default cannon;
