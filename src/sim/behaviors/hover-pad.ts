import * as v from "valibot";
import { directionSchema, nonNegative, positive } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { clamp, EARTH_GRAVITY, minBy } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import {
  accumulate,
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
  type Vec3,
  ZERO,
} from "../../math/vec3.js";
import { windSteer } from "../mixer/steering.js";
import { type BehaviorFactory, poseOf, readProps } from "../runtime/behavior.js";
import { findFootings, type Footing, SQUASH } from "../tyres/footing.js";

const padSchema = v.object({
  /** m that its underside rides at, which is the block's origin, and from its fan down to that. */
  height: nonNegative,
  drop: positive,
  /** kg that it can hold up on Earth. */
  capacity: nonNegative,
  /** Wired: the way that the machine goes, in its own space. */
  forward: directionSchema,
});

/** rad/s of the load on its cushion, and the damping ratio. */
const [FREQUENCY, DAMPING_RATIO] = [7, 0.8];
/** Of its lift, the most that its vanes turn sideways, and what they give to the throttle. */
const [VANE_SHARE, PUSH_SHARE] = [0.55, 0.3];
/** m/s at which the vanes' push has fallen to nothing. */
const VANE_SPEED = 16;
/** 1/s: how keenly the vanes work against a wrong rate of turn, against sliding, and to stop. */
const [TURN_GAIN, SLIDE_GAIN, STOP_GAIN] = [6, 1.1, 4];
/** rad/s at full steer, and the m/s² that narrow it at speed. */
const [TURN_RATE, CORNERING] = [1.2, 9];
/** m of water over its fan from which it can still blow itself clear. */
const WADING = 1;
/** m/s under which it holds itself still when left alone. */
const PARK_SPEED = 2;

/** A cushion of air over ground or water. Vanes turn some of the air aside, to steer, push and stop. */
const hoverPad: BehaviorFactory = (context) => {
  const { height, drop, capacity, forward } = readProps(padSchema, context);
  const { mount, state, read, physics, host } = context;
  state.steer = state.effort = state.turn = state.wet = 0;
  const runner = context.mixer.addRunner({
    mount,
    sole: transformPoint(mount.local, vec3(0, -height, 0)),
    reach: 2 * (drop + height),
    forward,
    steering: "free",
    power: 0,
    isAsked: () => read("throttle") !== 0 || read("steer") !== 0,
    state,
  });

  /** The highest thing under it, which may be the water. */
  const findFloor = (hub: Vec3, down: Vec3, radius: number): Footing | undefined => {
    const axle = rotate(mount.body.motion.rotation, cross(UNIT.y, forward));
    const disc = { hub, axle, radius, halfWidth: 0, down };
    const floors = findFootings(physics.RAPIER, disc, host.terrain, context.rig.neighbours);
    const depth = radius + SQUASH - (hub.y - host.waterLevel);
    const water = { arm: scale(UNIT.y, -radius), normal: UNIT.y, depth };
    if (depth > 0 && depth < radius + WADING) floors.push(water);
    const floor = minBy(
      floors.filter(({ normal }) => dot(normal, down) < -0.6),
      (each) => -each.depth,
    );
    state.wet = Number(floor === water);
    return floor;
  };

  /** m/s² that its vanes should give, along the floor. */
  const vaneWish = (arm: Vec3, velocity: Vec3, normal: Vec3, spin: Vec3): Vec3 => {
    const nose = normalize(reject(rotate(mount.body.motion.rotation, forward), normal));
    const speed = dot(velocity, nose);
    const throttle = clamp(read("throttle"), -1, 1);
    const idle = throttle === 0 && !context.rig.handling.thrusting && length(velocity) < PARK_SPEED;
    const stopping = idle ? 1 : clamp(read("brake"), 0, 1);
    const rate = -state.steer * Math.min(TURN_RATE, CORNERING / Math.max(Math.abs(speed), 1));
    const wish = scale(cross(normal, arm), TURN_GAIN * (rate - dot(spin, normal)));
    accumulate(wish, reject(reject(velocity, normal), nose), -SLIDE_GAIN - STOP_GAIN * stopping);
    const push = throttle * PUSH_SHARE * EARTH_GRAVITY * clamp(1 - (throttle * speed) / VANE_SPEED, 0, 1);
    accumulate(wish, nose, push - STOP_GAIN * stopping * speed);
    // Held still on a slope, it leans on its vanes.
    accumulate(wish, reject(physics.world.gravity, normal), -stopping);
    return wish;
  };

  return {
    update(_, dt) {
      const { rig } = context;
      const { body } = mount;
      if (rig.asleep) return body.forces.keep();
      state.press = state.effort = 0;
      if (height === 0 || context.isCutOff()) return;
      state.steer = windSteer(state.steer, read("steer"), dt);
      state.turn += 30 * dt;
      state.effort = 0.3;

      const { position, rotation } = poseOf(mount);
      const down = rotate(rotation, vec3(0, -1, 0));
      const hub = addScaled(position, down, -drop);
      const sag = EARTH_GRAVITY / (FREQUENCY * FREQUENCY);
      const floor = findFloor(hub, down, drop + height + sag - SQUASH);
      if (!floor) return;
      const { normal, depth, on } = floor;
      const under = on?.rigid?.velocityAtPoint(hub) ?? ZERO;
      const direct = runner.direct.up;
      const spring =
        Math.min(depth, 3 * sag) * Math.min(runner.load * FREQUENCY * FREQUENCY, (0.5 * direct) / (dt * dt));
      const damping = Math.min(2 * DAMPING_RATIO * FREQUENCY * runner.load, (0.5 * direct) / dt);
      const rising = dot(sub(body.velocityAt(hub), under), normal);
      state.press = clamp(spring - damping * rising, 0, capacity * EARTH_GRAVITY);
      state.effort = 0.5 + 0.5 * Math.abs(read("throttle"));

      const { centre, velocity } = rig.load;
      const wish = vaneWish(sub(hub, centre), sub(velocity, under), normal, rig.hull.motion.spin);
      const sideways = Math.min(runner.load, (VANE_SHARE * state.press) / (length(wish) || 1));
      const force = addScaled(scale(normal, state.press), wish, sideways);
      body.forces.addAt(force, sub(hub, body.motion.centre));
      if (!on?.rigid) return;
      on.rigid.applyImpulseAtPoint(scale(normal, -state.press * dt), add(hub, floor.arm), true);
      body.rigid.wakeUp();
    },
  };
};

export default hoverPad;
