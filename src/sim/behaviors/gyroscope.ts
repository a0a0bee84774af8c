import * as v from "valibot";
import { nonNegative, positive, quatSchema, vec3Schema } from "../../checks/validate.js";
import { multiply, rotate, unrotate } from "../../math/quat.js";
import { clamp, DEGREE } from "../../math/scalar.js";
import { cos, sin } from "../../math/trig.js";
import { add, addScaled, cross, length, normalize, reject, scale, stretch, sub, UNIT, vec3 } from "../../math/vec3.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

const gyroscopeSchema = v.object({
  /** kN m at most. */
  strength: nonNegative,
  /** Keeps the machine level, and leans it this many degrees at full stick. Otherwise the stick sets a rate of turn. */
  levels: v.boolean(),
  lean: nonNegative,
  /** Wired: the machine's inertia, this gyroscope's share of the work, and the machine's directions. */
  inertia: vec3Schema,
  frame: quatSchema,
  share: positive,
  forward: vec3Schema,
  right: vec3Schema,
});

/** rad/s at full stick. */
const TURN_RATE = 1.3;
/** 1/s: how fast a lean is corrected, how fast a rate of turn is, and how fast a steady imbalance is learnt. */
const [LEVEL_GAIN, RATE_GAIN, TRIM_GAIN] = [2.6, 9, 1.2];

/** A reaction wheel: it turns the machine with no more than its strength. */
const gyroscope: BehaviorFactory = (context) => {
  const { strength, levels, lean, inertia, frame, share, forward, right } = readProps(gyroscopeSchema, context);
  const { mount, state } = context;
  state.trimX = state.trimY = state.trimZ = state.turn = 0;
  return {
    update(_, dt) {
      const [pitch, roll, steer] = ["pitch", "roll", "steer"].map((control) => clamp(context.read(control), -1, 1));
      const { rigid, motion, massProperties } = mount.body;
      const idle = pitch === 0 && roll === 0 && steer === 0;
      if (context.isCutOff() || (idle && rigid.isSleeping())) return;
      state.turn += 12 * dt;
      const [nose, side, up] = [forward, right, UNIT.y].map((axis) => rotate(motion.rotation, axis));
      let rate = scale(addScaled(addScaled(scale(side, pitch), nose, roll), up, -steer), TURN_RATE);
      if (levels) {
        const heading = normalize(reject(nose, UNIT.y));
        const tilt = addScaled(
          scale(heading, -sin(pitch * lean * DEGREE)),
          cross(heading, UNIT.y),
          sin(roll * lean * DEGREE),
        );
        const wantedUp = normalize(
          addScaled(tilt, UNIT.y, cos(Math.max(Math.abs(pitch), Math.abs(roll)) * lean * DEGREE)),
        );
        rate = addScaled(scale(cross(up, wantedUp), LEVEL_GAIN), UNIT.y, -steer * TURN_RATE);
      }
      const error = unrotate(motion.rotation, sub(rate, motion.spin));
      // The trim leaks away, so that it does not wind up against the ground.
      const trim = levels
        ? addScaled(scale(vec3(state.trimX, state.trimY, state.trimZ), 1 - 0.002 * dt), error, TRIM_GAIN * dt)
        : vec3();
      const principal = multiply(motion.rotation, frame);
      const torque = rotate(principal, stretch(unrotate(frame, scale(add(error, trim), RATE_GAIN * share)), inertia));
      const eased = Math.min(1, (1000 * strength) / (length(torque) || 1));
      if (eased === 1 && length(trim) < 0.6) Object.assign(state, { trimX: trim.x, trimY: trim.y, trimZ: trim.z });
      // On a small jointed part of a large machine, the whole machine's torque would overshoot in one tick.
      const own = Math.min(1, (0.5 * length(massProperties.inertia)) / (length(inertia) * RATE_GAIN * dt));
      rigid.applyTorqueImpulse(scale(torque, eased * own * dt), !idle);
    },
  };
};

export default gyroscope;
