import * as v from "valibot";
import { directionSchema, nonNegative, positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { AIR_DENSITY, clamp, moveToward } from "../../math/scalar.js";
import { accumulate, cross, dot, reject, scale, UNIT, vec3, type Vec3 } from "../../math/vec3.js";
import { amountOf, pureTorque } from "../mixer/parts.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";

const rotorSchema = v.object({
  /** kN at most. */
  thrust: nonNegative,
  /** Wired: its part of the machine's weight, and the way that the machine faces. */
  share: positive,
  forward: directionSchema,
});
/** rad/s. Only the picture turns. */
const PICTURE_SPEED = 20;
/** The share of hovering thrust that full lift, and full tilt, add to the plain signal. */
const [CLIMB, TILT] = [0.8, 0.12];
/** The share of thrust lost for each m/s of climb, as the air meets the blades at a finer angle. */
const INFLOW = 0.085;
/** The disc's drag in level flight, as a share of its thrust for each m/s. */
const DISC_DRAG = 0.012;
/** m: the most moment that the hub can give over its thrust, to lean the machine and to turn it. */
const [LEAN_ARM, TURN_ARM] = [1.2, 0.6];
/** m: the moment over its thrust at a full plain signal, and against each rad/s of being tilted. */
const PLAIN_ARM = 0.3;
/** s of holding lift down, with nowhere lower to go, that stop the rotor. */
const SHUTDOWN = 0.8;

/** Lift starts it. Left to itself it then holds its share of the weight, and lift adds to or takes from that. */
const rotor: BehaviorFactory = (context) => {
  const { thrust: kilonewtons, share, forward } = readProps(rotorSchema, context);
  const { mount, state, host, mixer } = context;
  const mixed = context.isMixed("lift");
  const stick = (control: string): number => clamp(context.read(control), -1, 1);
  const toWorld = (direction: Vec3): Vec3 => rotate(mount.body.motion.rotation, direction);
  const axis = rotate(mount.local.rotation, UNIT.y);
  state.running = state.effort = state.turn = state.grounded = state.collective = 0;

  /** N at full pitch, as fast as it is turning. */
  const fullThrust = (): number =>
    poseOf(mount).position.y < host.waterLevel ? 0 : 1000 * kilonewtons * state.effort * (host.air / AIR_DENSITY);
  /** The governor makes up for a tilted disc, and counts only true climb as inflow, so level flight holds its height. */
  const governed = (): number => {
    const upright = toWorld(axis).y;
    const hovering = (share * context.rig.load.mass * -context.world.gravity.y) / Math.max(upright, 0.8);
    const climb = mount.body.velocityAt(poseOf(mount).position).y * upright;
    return clamp(
      (hovering * (1 + CLIMB * stick("lift") + TILT * stick("tilt") - INFLOW * climb)) / (1000 * kilonewtons || 1),
      0,
      1,
    );
  };

  const collective = mixer.addEffector({
    mount,
    role: axis.y > 0.7 ? "lifter" : "pusher",
    mixed: mixed && axis.y > 0.7,
    min: 0,
    max: 1,
    plain: governed,
    actual: () => (state.effort > 0 ? state.collective : 0),
    effect: () => ({ force: scale(toWorld(axis), fullThrust()), point: poseOf(mount).position }),
  });
  const ways: [control: string, axis: Vec3, arm: number][] = [
    ["pitch", cross(forward, UNIT.y), LEAN_ARM],
    ["roll", forward, LEAN_ARM],
    ["steer", scale(UNIT.y, -1), TURN_ARM],
  ];
  const hub = ways.map(([control, about, arm]) => {
    state[control] = 0;
    const effector = mixer.addEffector({
      mount,
      role: "trimmer",
      engine: collective,
      mixed: context.isMixed(control),
      min: -1,
      max: 1,
      // The disc resists being tilted, which is what makes a rotor flyable by hand.
      plain: () => clamp((PLAIN_ARM * (stick(control) - dot(mount.body.motion.spin, toWorld(about)))) / arm, -1, 1),
      actual: () => state[control],
      effect: () => pureTorque(scale(toWorld(about), arm * fullThrust() * state.collective)),
    });
    return { control, effector };
  });

  return {
    update(_, dt) {
      const lift = stick("lift");
      const { body } = mount;
      state.grounded = lift < 0 && Math.abs(body.motion.velocity.y) < 0.2 ? state.grounded + dt : 0;
      if (collective.command !== undefined) state.running = Number(context.rig.hovering);
      else if (lift > 0 || state.grounded > SHUTDOWN || context.isCutOff()) state.running = Number(lift > 0);
      state.effort = moveToward(state.effort, state.running, dt);
      if (state.effort === 0) return;
      state.turn += state.effort * PICTURE_SPEED * dt;
      state.collective = amountOf(collective);
      const impulse = fullThrust() * state.collective * dt;
      body.rigid.applyImpulseAtPoint(scale(toWorld(axis), impulse), poseOf(mount).position, true);
      body.rigid.applyImpulse(scale(reject(body.motion.velocity, UNIT.y), -DISC_DRAG * impulse), true);

      const moment = vec3();
      for (const { control, effector } of hub) {
        state[control] = amountOf(effector);
        accumulate(moment, effector.effect().torque!, state[control] * dt);
      }
      body.rigid.applyTorqueImpulse(moment, true);
    },
  };
};

export default rotor;
