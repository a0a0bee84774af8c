import { wheelSchema, type WheelDrive } from "../../machine/wiring/wheel.js";
import { rotate } from "../../math/quat.js";
import { clamp, EARTH_GRAVITY, lerp, moveToward } from "../../math/scalar.js";
import { atan2 } from "../../math/trig.js";
import { dot, UNIT } from "../../math/vec3.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";

/** 1/s. A key press winds on full steer in a quarter of a second. */
const STEER_RATE = 4;
/** m/s that a tread may run ahead of or behind the ground, and the more for each m/s. A spinning tyre has no sideways grip. */
const SLIP = 0.5;
const SLIP_PER_SPEED = 0.02;
/** The share of its pull that a wheel gives up at the cornering limit, to leave grip for the turn. */
const CORNERING_PRIORITY = 0.5;
const REVERSE_SHARE = 0.4;
/** m/s² of slowing with no throttle. */
const ENGINE_DRAG = 0.9;
const BEARING_DRAG = 0.12;
/** Under this many m/s a low gear gives this many m/s², so that a wheel mounts a step where it would stall against it. */
const [CRAWL_SPEED, CRAWL_PULL] = [0.7, 16];
/** m/s² at a full signal, for a wheel whose throttle is wired. */
const DIRECT_PULL = 12;
/** m/s² that a brake holds against once the machine stands still. */
const STANDING_HOLD = 10;
/** m/s² on a wheel's load: more than a tyre can grip with, so that skid steering can slide it. */
const SKID_PULL = 16;
/** rad/s of a skid turn on the spot. */
const SKID_YAW = 1.4;
/** How hard a skid turn corrects the gap between the turn asked for and the turn made. */
const YAW_FEEDBACK = 2;
/** Per kilogram of load. Large enough that only the force limits matter. */
const FIRM = 1e5;
/** N m for each kilogram of load. */
const STEER_TORQUE = 40;

/** Turns throttle, steer and brake into a speed and torque for one wheel's axle, and an angle for its kingpin. */
const wheel: BehaviorFactory = (context) => {
  const axle = context.joint()?.useForces();
  if (!axle) return undefined;
  const kingpin = context.joint("steer")?.useForces();
  const { radius, power: kilowatts, topSpeed } = readProps(wheelSchema, context);
  const power = 1000 * kilowatts;
  const wired = context.plan.controls?.throttle?.wire !== undefined;
  const { handling, spin, load, haul, halt, ahead, rightward } = context.plan.props.drive as WheelDrive;
  const chassis = context.mountOf(handling.chassis);
  const { state, physics, read } = context;
  state.steer = state.effort = 0;

  const roll = (speed: number, force: number): void =>
    axle.drive(0, (spin * speed) / radius, 0, FIRM * load, force * radius);

  return {
    update(_, dt) {
      const throttle = clamp(read("throttle"), -1, 1);
      const steer = (state.steer = moveToward(state.steer, clamp(read("steer"), -1, 1), STEER_RATE * dt));
      const { rotation, velocity, spin: turning } = chassis.body.motion;
      const exactSpeed = dot(velocity, rotate(rotation, handling.forward));
      // In steps, so that most ticks leave the motor as it is.
      const speed = Math.round(exactSpeed * 4) / 4;
      const pace = Math.max(Math.abs(speed), 1);
      const slip = SLIP + SLIP_PER_SPEED * pace;
      const weight = Math.max(-physics.world.gravity.y / EARTH_GRAVITY, 0.15);

      // Steering asks for a path's curvature, narrowed so that v² × curvature stays within the cornering limit.
      const cornering = handling.cornering * weight;
      const curvature = steer * Math.min(handling.curvature, cornering / (pace * pace));
      // Each wheel points square to the line from the turn's centre (Ackermann's geometry).
      const radial = Math.max(1 - curvature * rightward, 0.3);
      kingpin?.drive(
        spin === 0 ? 0 : -atan2(curvature * ahead, radial),
        0,
        FIRM * load,
        0.02 * FIRM * load,
        STEER_TORQUE * load,
      );

      if (wired && power > 0) {
        // Logic gets the bare motor: torque in proportion to the signal, with no aid that would fight a controller.
        const push = clamp(throttle - 0.15 * steer * Math.sign(rightward), -1, 1);
        state.effort = Math.abs(push);
        return roll(Math.sign(push) * topSpeed, Math.abs(push) * Math.min(load * DIRECT_PULL, power / pace));
      }

      // A motor that has come to rest holds, so a machine stays where it is left on a slope.
      const parked = power > 0 && throttle === 0 && speed === 0 && (steer === 0 || handling.steered);
      const braking = parked ? 1 : Math.max(clamp(read("brake"), 0, 1), throttle * speed < -1 ? Math.abs(throttle) : 0);
      state.effort = power > 0 && braking === 0 ? Math.abs(throttle) : 0;
      if (braking > 0) {
        const hold = speed === 0 ? load * STANDING_HOLD : speed < 0 ? halt[1] * handling.pull : halt[0] * handling.stop;
        // The wheel never locks at speed, so the machine keeps its line.
        return roll(moveToward(speed, 0, slip) * radial, braking * hold * weight);
      }
      // Past its top speed a motor freewheels, so it does not hold back a rocket or a plane.
      if (power === 0 || spin === 0 || speed > topSpeed + 2) return roll(0, load * BEARING_DRAG * weight);

      const wanted = throttle * topSpeed * (throttle < 0 ? REVERSE_SHARE : 1);

      const spare = 1 - (CORNERING_PRIORITY * Math.abs(curvature) * pace * pace) / cornering;
      const geared = (throttle < 0 ? haul[1] * handling.stop : haul[0] * handling.pull) * weight * spare;
      const pull = Math.abs(speed) < CRAWL_SPEED ? Math.max(geared, load * CRAWL_PULL * weight) : geared;
      const force = throttle === 0 ? load * ENGINE_DRAG * weight : Math.min(pull, power / pace);
      if (throttle === 0 && steer === 0) return roll(0, force);
      if (steer === 0 || handling.skid === 0) return roll(clamp(wanted, speed - slip, speed + slip) * radial, force);

      const yaw = handling.steered ? curvature * speed : steer * Math.min(SKID_YAW, cornering / pace);
      const yawNow = -dot(turning, rotate(rotation, UNIT.y));
      const difference = -rightward * (yaw * handling.skid + YAW_FEEDBACK * (yaw - yawNow));
      // The inner side's braking drives the outer, as in a tank's gearbox, so the motor's power limits only the lead.
      const lead = lerp(
        slip,
        (0.2 + 0.25 * Math.abs(difference)) * Math.min(power / pace / geared, 1),
        Math.abs(steer),
      );
      roll(
        clamp(wanted, exactSpeed - lead, exactSpeed + lead) + difference,
        lerp(force, load * SKID_PULL * weight, Math.abs(steer)),
      );
    },
  };
};

export default wheel;
