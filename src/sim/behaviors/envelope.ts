import * as v from "valibot";
import { nonNegative, positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { AIR_DENSITY, clamp, moveToward, square } from "../../math/scalar.js";
import { addScaled, dot, length, reject, scale, sub, UNIT } from "../../math/vec3.js";
import { amountOf, type Effect } from "../mixer/parts.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { dragAt } from "./shared/drag.js";

const envelopeSchema = v.object({
  /** kg that it holds up at sea level when it is full. */
  capacity: nonNegative,
  /** m */
  radius: positive,
  halfLength: positive,
  /** Wired: how full it is when it just carries its share of the machine. */
  neutral: v.optional(nonNegative, 0),
});
/** Of the neutral lift: what it gives with no key, which keeps it moored, and how much more or less at full lift. */
const [MOORED, SWELL] = [0.85, 0.45];
/** Of its capacity, each second. */
const FILLING_RATE = 0.5;
/** m. Lift halves at this height, as a balloon's does. */
const THIN_AIR_HEIGHT = 600;
/** Nose on, for the area of its section. */
const DRAG_COEFFICIENT = 0.25;
/** Where the flow across it is felt, in half lengths ahead, and the share of its side there. The tail has the fins. */
const STATIONS = [
  [0.5, 0.4],
  [-0.6, 0.6],
] as const;
/** m/s that are added to the flow, for the air that so large a skin stirs however slowly it swings. */
const STIRRING = 8;

/** An airship's bag of gas, along the block's Z. It takes the lift that the machine needs, up to its capacity. */
const envelope: BehaviorFactory = (context) => {
  const { capacity, radius, halfLength, neutral } = readProps(envelopeSchema, context);
  const { mount, state, host } = context;
  const plain = (): number => clamp(neutral * (MOORED + SWELL * clamp(context.read("swell"), -1, 1)), 0, 1);
  const effect = (): Effect => {
    const { position } = poseOf(mount);
    const kilograms = (capacity * (host.air / AIR_DENSITY)) / (1 + Math.max(position.y, 0) / THIN_AIR_HEIGHT);
    return { force: scale(context.world.gravity, -kilograms), point: position };
  };
  state.fill = Math.min(neutral * MOORED, 1);
  const mixed = context.isMixed("swell");
  const actual = (): number => state.fill;
  const effector = context.mixer.addEffector({ mount, role: "lifter", mixed, min: 0, max: 1, plain, actual, effect });
  return {
    update(_, dt) {
      const { body } = mount;
      const before = state.fill;
      state.fill = moveToward(before, amountOf(effector), FILLING_RATE * dt);
      if (state.fill !== before) body.rigid.wakeUp();
      if (body.rigid.isSleeping()) return;
      const { force, point } = effect();
      body.forces.addAt(scale(force, state.fill), sub(point, body.motion.centre));

      const axis = rotate(poseOf(mount).rotation, UNIT.z);
      const velocity = body.velocityAt(point);
      const pressure = 0.5 * host.air * (length(velocity) + STIRRING);
      dragAt(body, point, scale(axis, dot(velocity, axis)), pressure * DRAG_COEFFICIENT * Math.PI * square(radius), dt);
      for (const [ahead, share] of STATIONS) {
        const station = addScaled(point, axis, ahead * halfLength);
        dragAt(
          body,
          station,
          reject(body.velocityAt(station), axis),
          pressure * share * Math.PI * radius * halfLength,
          dt,
        );
      }
    },
  };
};

export default envelope;
