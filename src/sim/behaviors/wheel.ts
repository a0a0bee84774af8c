import { poseOfTyre } from "../../machine/wheel-pose.js";
import { wheelSchema } from "../../machine/wiring/wheel.js";
import { clamp } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { addScaled, UNIT } from "../../math/vec3.js";
import { commandWheel } from "../mixer/drive.js";
import { steerUnderLean } from "../mixer/lean.js";
import { angleAt, handbrakeOf, windSteer } from "../mixer/steering.js";
import { type BehaviorFactory, readProps } from "../runtime/behavior.js";
import { CastTyre } from "../tyres/cast-tyre.js";
import { JointedWheel } from "../tyres/jointed-wheel.js";

/** Ticks between a sleeping wheel's looks at whether its ground is still there. */
const DOZE_TICKS = 30;

/** Joins a wheel's controls to the mixer's steering and drive, and those to its tyre. */
const wheel: BehaviorFactory = (context) => {
  const { radius, power, topSpeed, tyre, forward, spin, kingpin, leans, follows } = readProps(wheelSchema, context);
  const { mount, state, read, mixer } = context;
  const axle = context.joint()?.useForces();
  const steeringJoint = context.joint("steer")?.useForces();
  const hub = tyre ? transformPoint(mount.local, tyre.centre) : axle?.plan.localAnchorA;
  if (!hub) return undefined;
  const body = tyre
    ? new CastTyre(context, { ...tyre, radius, kingpin, spin: spin || 1 })
    : new JointedWheel(context, axle!, steeringJoint, { radius, spin, forward });
  const steers = spin !== 0 && !follows && (tyre?.steers ?? !!steeringJoint);
  const motor = { topSpeed, wired: context.plan.controls?.throttle?.wire !== undefined };
  const mixesSteer = context.isMixed("steer");
  state.steer = state.angle = state.effort = state.parked = state.dozed = 0;
  const runner = mixer.addRunner({
    mount,
    sole: addScaled(steeringJoint?.plan.localAnchorA ?? hub, UNIT.y, -radius),
    reach: 2.2 * radius + (tyre?.stretch ? Math.max(-tyre.stretch[0], tyre.stretch[1]) : 0),
    forward,
    steering: spin === 0 ? "across" : steers ? "steers" : "fixed",
    leans: leans && spin !== 0,
    power: spin === 0 ? 0 : 1000 * power,
    isAsked: () =>
      (power > 0 && read("throttle") !== 0) || read("steer") !== state.steer || (power > 0 && state.steer !== 0),
    state,
  });

  return {
    update(_, dt) {
      const { rig } = context;
      if (rig.asleep) {
        mount.body.forces.keep();
        state.dozed = (state.dozed + 1) % DOZE_TICKS;
        if (state.dozed === 0 && !body.isSupported()) mount.body.rigid.wakeUp();
        return;
      }
      const { handling } = rig;
      state.steer = windSteer(state.steer, read("steer"), dt, handling);
      const steer = steerUnderLean(handling, state.steer);
      const pedals = {
        throttle: clamp(read("throttle"), -1, 1),
        steer,
        brake: clamp(read("brake"), 0, 1),
      };
      if (steers && runner.turnedBy !== "joint")
        state.angle =
          rig.sense * angleAt(runner, handling, steer, mixesSteer, handbrakeOf(handling, state.steer, pedals.brake));
      const command = commandWheel(runner, motor, pedals, handling);
      state.effort = command.drive === 0 ? 0 : Math.abs(pedals.throttle || pedals.steer);
      body.update(runner, command, dt);
    },
    poseOfPart(partId) {
      if (!tyre || partId === context.plan.partId) return undefined;
      return poseOfTyre(tyre.centre, kingpin, partId === "knuckle" ? 0 : state.turn, state.angle);
    },
  };
};

export default wheel;
