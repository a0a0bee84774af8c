import * as v from "valibot";
import { directionSchema, positive } from "../../checks/validate.js";
import { fromAxisAngle, rotate } from "../../math/quat.js";
import { EARTH_GRAVITY } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { addScaled, cross, dot, normalize, scale, sub, UNIT, vec3 } from "../../math/vec3.js";
import { angleAt, windSteer, yawRateOf } from "../mixer/steering.js";
import { readAction } from "../runtime/actions.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { findFootings } from "../tyres/footing.js";
import { beyondScrub, gripAcross, treadSpring } from "../tyres/tread.js";

const skiSchema = v.object({
  /** m from the block's origin down to the sole. */
  drop: positive,
  /** Wired: the way that the machine goes, in its own space. */
  forward: directionSchema,
});
/** The friction of an edge against sliding sideways. */
const EDGE_GRIP = 1;
/** m under the sole at which the edge still bites, since a long ski may stand on its tip. */
const BITE = 0.08;
/** m */
const HALF_WIDTH = 0.2;

/** The sole's collider carries it, and is slippery every way. This adds the edge that resists sliding across. */
const ski: BehaviorFactory = (context) => {
  const { drop, forward } = readProps(skiSchema, context);
  const { mount, state, read, physics, host } = context;
  const sole = transformPoint(mount.local, vec3(0, -drop, 0));
  const upright = rotate(mount.local.rotation, UNIT.y);
  const lengthways = rotate(mount.local.rotation, UNIT.z);
  const alignment = dot(lengthways, forward);
  const left = scale(cross(upright, lengthways), alignment < 0 ? -1 : 1);
  const control = context.plan.controls?.steer;
  const mixed = context.isMixed("steer");
  const steers = !!control && (!mixed || "steer" in control.mix);
  state.steer = state.swing = state.across = 0;
  const runner = context.mixer.addRunner({
    mount,
    sole,
    reach: 2.2 * drop,
    forward,
    steering: Math.abs(alignment) < 0.5 ? "across" : steers ? "steers" : "fixed",
    power: 0,
    isAsked: () => false,
    state,
  });

  return {
    update(actions, dt) {
      const { rig } = context;
      const { body } = mount;
      if (rig.asleep) return body.forces.keep();
      const { handling } = rig;
      state.steer = windSteer(state.steer, steers ? read("steer") : readAction(actions, "steer"), dt);
      if (steers && runner.turnedBy !== "joint") state.swing = -angleAt(runner, handling, state.steer, mixed);
      const axle = rotate(body.motion.rotation, rotate(fromAxisAngle(upright, state.swing), left));
      const hub = transformPoint(body.motion, mount.local.position);
      const down = rotate(body.motion.rotation, scale(upright, -1));
      const disc = { hub, axle, radius: drop + BITE, halfWidth: HALF_WIDTH, down };
      const footing = findFootings(physics.RAPIER, disc, host.terrain, rig.neighbours).find(
        ({ normal }) => dot(normal, down) < -0.5,
      );
      state.press = footing ? runner.load * handling.weight * EARTH_GRAVITY : 0;
      if (!footing) return;

      const point = addScaled(hub, down, drop);
      const under = footing.on?.rigid;
      const velocity = under ? sub(body.velocityAt(point), under.velocityAtPoint(point)) : body.velocityAt(point);
      const ahead = normalize(cross(axle, footing.normal));
      const right = cross(ahead, footing.normal);
      state.rolling = dot(velocity, ahead);
      state.sliding = dot(velocity, right);
      const scrub =
        runner.steering === "fixed" && !runner.turnedBy ? yawRateOf(handling, state.steer) * runner.ahead : 0;
      const spring = treadSpring(runner.load, runner.direct.across, dt);
      const most = state.press * Math.min(EDGE_GRIP, handling.sideGrip);
      const force = scale(
        right,
        gripAcross(state, spring, beyondScrub(state.sliding, scrub), state.rolling, runner.leads, most, dt),
      );
      body.forces.addAt(force, sub(point, body.motion.centre));
      under?.applyImpulseAtPoint(scale(force, -dt), point, true);
    },
  };
};

export default ski;
