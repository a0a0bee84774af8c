import * as v from "valibot";
import { nonNegative, positive, vec3Schema } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { clamp, moveToward } from "../../math/scalar.js";
import { accumulate, reject, scale, UNIT } from "../../math/vec3.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { AIR_DENSITY } from "../runtime/host.js";

const rotorSchema = v.object({
  /** kN at most. */
  thrust: nonNegative,
  /** Wired: the kilograms that it holds up, and the machine's directions. */
  load: positive,
  forward: vec3Schema,
  right: vec3Schema,
});
/** The share of hovering thrust that full lift, and full tilt, add. */
const [CLIMB, TILT] = [0.8, 0.12];
/** The share of thrust lost for each m/s of climb, as the air meets the blades at a finer angle. */
const INFLOW = 0.085;
/** The disc's drag in level flight, as a share of its thrust for each m/s. */
const DISC_DRAG = 0.012;
/** m: the hub's moment over its thrust at full stick. */
const HUB_ARM = 0.3;
/** s of holding lift down, with nowhere lower to go, that stop the rotor. */
const SHUTDOWN = 0.8;

/** Lift starts it. It then holds its share of the weight, and lift adds to or takes from that. */
const rotor: BehaviorFactory = (context) => {
  const { thrust: most, load, forward, right } = readProps(rotorSchema, context);
  const { mount, state, host } = context;
  state.running = state.effort = state.turn = state.grounded = 0;
  const stick = (control: string): number => clamp(context.read(control), -1, 1);
  return {
    update(_, dt) {
      const lift = stick("lift");
      const { body } = mount;
      state.grounded = lift < 0 && Math.abs(body.motion.velocity.y) < 0.2 ? state.grounded + dt : 0;
      if (lift > 0 || state.grounded > SHUTDOWN || context.isCutOff()) state.running = Number(lift > 0);
      state.effort = moveToward(state.effort, state.running, dt);
      if (state.effort === 0) return;
      state.turn += 0.6 * state.effort * 34 * dt;
      const { position, rotation } = poseOf(mount);
      if (position.y < host.waterLevel) return;
      const axis = rotate(rotation, UNIT.y);
      // The governor makes up for a tilted disc, and counts only true climb as inflow, so level flight holds its height.
      const hover = (load * -context.world.gravity.y) / Math.max(axis.y, 0.8);
      const wanted = hover * (1 + CLIMB * lift + TILT * stick("tilt") - INFLOW * body.velocityAt(position).y * axis.y);
      const impulse = clamp(wanted, 0, 1000 * most) * state.effort * (host.air / AIR_DENSITY) * dt;
      body.rigid.applyImpulseAtPoint(scale(axis, impulse), position, true);
      body.rigid.applyImpulse(scale(reject(body.motion.velocity, UNIT.y), -DISC_DRAG * impulse), true);

      const moment = scale(right, stick("pitch"));
      accumulate(moment, forward, stick("roll"));
      accumulate(moment, UNIT.y, -stick("steer"));
      // The disc resists being tilted, which is what makes a rotor flyable.
      const hub = rotate(body.motion.rotation, moment);
      accumulate(hub, body.motion.spin, -1);
      body.rigid.applyTorqueImpulse(scale(hub, HUB_ARM * impulse), true);
    },
  };
};

export default rotor;
