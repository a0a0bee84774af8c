import * as v from "valibot";
import { directionSchema, nonNegative, positive } from "../../checks/validate.js";
import { rotate, unrotate } from "../../math/quat.js";
import { clamp, DEGREE } from "../../math/scalar.js";
import { cos, sin } from "../../math/trig.js";
import {
  add,
  addScaled,
  cross,
  dot,
  length,
  normalize,
  reject,
  scale,
  sub,
  UNIT,
  vec3,
  accumulate,
  type Vec3,
} from "../../math/vec3.js";
import { pureTorque, type Effect } from "../mixer/parts.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const gyroscopeSchema = v.object({
  /** kN m at most. */
  strength: nonNegative,
  /** Keeps the machine level, and leans it this many degrees at full stick. Otherwise the stick sets a rate of turn. */
  levels: v.boolean(),
  lean: nonNegative,
  /** Wired: this gyroscope's share of the work, and the way that the machine faces. */
  share: positive,
  forward: directionSchema,
});

/** rad/s at full stick. */
const TURN_RATE = 1.3;
/** 1/s: how fast a lean is corrected, how fast a rate of turn is, and how fast a steady imbalance is learnt. */
const [LEVEL_GAIN, RATE_GAIN, TRIM_GAIN] = [2.6, 9, 1.2];

/** A reaction wheel: it turns the machine with no more than its strength. In flight the assist works it. */
const gyroscope: BehaviorFactory = (context) => {
  const { strength, levels, lean, share, forward } = readProps(gyroscopeSchema, context);
  const { mount, state, mixer } = context;
  const right = cross(forward, UNIT.y);
  const most = 1000 * strength;
  const toWorld = (direction: Vec3): Vec3 => rotate(mount.body.motion.rotation, direction);
  state.trimX = state.trimY = state.trimZ = state.turn = 0;

  const ways: [control: string, axis: Vec3][] = [
    ["pitch", right],
    ["roll", forward],
    ["steer", UNIT.y],
  ];
  const mixed = levels && ways.every(([control]) => context.isMixed(control));
  const axes = ways.map(([control, axis]) => {
    state[control] = 0;
    const effect = (): Effect => pureTorque(scale(toWorld(axis), most));
    const effector = mixer.addEffector({
      mount,
      role: "trimmer",
      mixed,
      min: -1,
      max: 1,
      plain: () => 0,
      actual: () => state[control],
      effect,
    });
    return { control, axis, effector };
  });

  /** rad/s that its own controls ask for. */
  const wantedSpin = (pitch: number, roll: number, steer: number): Vec3 => {
    const [nose, side, up] = [forward, right, UNIT.y].map(toWorld);
    if (!levels) return scale(addScaled(addScaled(scale(side, pitch), nose, roll), up, -steer), TURN_RATE);
    const heading = normalize(reject(nose, UNIT.y));
    const tilt = addScaled(
      scale(heading, -sin(pitch * lean * DEGREE)),
      cross(heading, UNIT.y),
      sin(roll * lean * DEGREE),
    );
    const wantedUp = normalize(addScaled(tilt, UNIT.y, cos(Math.max(Math.abs(pitch), Math.abs(roll)) * lean * DEGREE)));
    return addScaled(scale(cross(up, wantedUp), LEVEL_GAIN), UNIT.y, -steer * TURN_RATE);
  };

  /** N m that bring the machine to that spin. */
  const ownTorque = (spin: Vec3, dt: number): Vec3 => {
    const { motion } = mount.body;
    const error = unrotate(motion.rotation, sub(spin, motion.spin));
    // The trim leaks away, so that it does not wind up against the ground.
    const trim = levels
      ? addScaled(scale(vec3(state.trimX, state.trimY, state.trimZ), 1 - 0.002 * dt), error, TRIM_GAIN * dt)
      : vec3();
    const torque = context.rig.inertia.torqueFor(toWorld(scale(add(error, trim), RATE_GAIN * share)));
    if (length(torque) < most && length(trim) < 0.6) {
      state.trimX = trim.x;
      state.trimY = trim.y;
      state.trimZ = trim.z;
    }
    return torque;
  };

  const commandedTorque = (): Vec3 => {
    const torque = vec3();
    for (const { axis, effector } of axes) accumulate(torque, toWorld(axis), most * effector.command!);
    return torque;
  };

  return {
    update(_, dt) {
      const [pitch, roll, steer] = ways.map(([control]) => clamp(context.read(control), -1, 1));
      const { rigid, massProperties } = mount.body;
      const idle = pitch === 0 && roll === 0 && steer === 0;
      if (context.isCutOff() || (idle && rigid.isSleeping())) return;
      state.turn += 12 * dt;
      const { rig } = context;
      const commanded = axes[0].effector.command !== undefined && rig.attitudeHeld;
      const asked = commanded ? commandedTorque() : ownTorque(wantedSpin(pitch, roll, steer), dt);
      // On a small jointed part of a large machine, the whole machine's torque would overshoot in one tick.
      const whole = length(rig.inertia.torqueFor(vec3(1, 1, 1)));
      const own = Math.min(1, (0.5 * length(massProperties.inertia)) / (whole * RATE_GAIN * dt));
      const torque = scale(asked, own * Math.min(1, most / (length(asked) || 1)));
      for (const { control, axis } of axes) state[control] = dot(torque, toWorld(axis)) / (most || 1);
      rigid.applyTorqueImpulse(scale(torque, dt), !idle);
    },
  };
};

export default gyroscope;
