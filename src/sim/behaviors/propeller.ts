import * as v from "valibot";
import { nonNegative, positive, vec3Schema } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { AIR_DENSITY, clamp, moveToward } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { addScaled, dot, normalize, scale, UNIT, type Vec3 } from "../../math/vec3.js";
import { amountOf, type Effect } from "../mixer/parts.js";
import { readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { Gimbal } from "./shared/gimbal.js";

// Rapier cannot turn a body fast enough, so thrust is a force and only the picture spins, at this many rad/s.
const PICTURE_SPEED = 34;
/** 1/s */
const SPOOL_RATE = 2.5;
/** The tangent of how far a screw swings to steer. */
const SWING = 0.45;

const propellerSchema = v.object({
  /** N when standing still, and the percent of it that is used. */
  force: nonNegative,
  strength: nonNegative,
  /** m/s at which the thrust has fallen to nothing. */
  pitchSpeed: positive,
  medium: v.picklist(["air", "water"]),
  localPoint: vec3Schema,
  /** A screw swings to steer, unless it is on a fixed shaft. */
  swings: v.optional(v.boolean(), true),
  reverses: v.optional(v.boolean(), true),
});

/** Pushes along the block's +Z, in air or in water. */
const propeller: BehaviorFactory = (context) => {
  const { force, strength, pitchSpeed, medium, localPoint, swings, reverses } = readProps(propellerSchema, context);
  const { mount, state, host, mixer } = context;
  const axis = rotate(mount.local.rotation, UNIT.z);
  const side = rotate(mount.local.rotation, UNIT.x);
  const hub = transformPoint(mount.local, localPoint);
  const lifts = medium === "air" && Math.abs(axis.y) > 0.7;
  const mixed = context.isMixed("power");
  // One that only the steering works is a tail rotor or a bow thruster.
  const steersOnly = mixed && !lifts && !("throttle" in context.plan.controls!.power.mix);
  const stick = (control: string): number => clamp(context.read(control), -1, 1);
  const toWorld = (direction: Vec3, size: number): Vec3 => scale(rotate(mount.body.motion.rotation, direction), size);
  state.effort = state.turn = state.swing = 0;

  /** N at full power the way that it is turning, which falls as it gains on its own wash. */
  const fullThrust = (): { newtons: number; point: Vec3 } => {
    const point = transformPoint(mount.body.motion, hub);
    const depth = host.waterLevel - point.y;
    const bite = medium === "water" ? clamp(1 + depth / 0.3, 0, 1) : depth > 0 ? 0 : host.air / AIR_DENSITY;
    const slip = clamp(
      1 - (Math.sign(state.effort) * dot(mount.body.velocityAt(point), toWorld(axis, 1))) / pitchSpeed,
      0,
      1,
    );
    return { newtons: force * (strength / 100) * slip * bite, point };
  };
  const thrust = (): { newtons: number; point: Vec3 } => {
    const { newtons, point } = fullThrust();
    return { newtons: newtons * state.effort, point };
  };
  const along = (direction: Vec3, { newtons, point }: ReturnType<typeof thrust>): Effect => ({
    force: toWorld(direction, newtons),
    point,
  });

  const power = mixer.addEffector({
    mount,
    role: lifts ? "lifter" : steersOnly ? "trimmer" : "pusher",
    mixed,
    min: !reverses || (lifts && axis.y > 0) ? 0 : -1,
    max: lifts && axis.y < 0 ? 0 : 1,
    plain: () => (reverses ? stick("power") : Math.max(stick("power"), 0)),
    actual: () => state.effort,
    effect: () => along(axis, fullThrust()),
  });
  const swing =
    medium === "water" && swings
      ? mixer.addEffector({
          mount,
          role: "trimmer",
          engine: power,
          mixed: context.isMixed("swing"),
          min: -1,
          max: 1,
          plain: () => stick("swing"),
          actual: () => state.swing / SWING,
          effect: () => along(scale(side, SWING), thrust()),
        })
      : undefined;
  const gimbal = lifts ? new Gimbal(context, axis, power, thrust) : undefined;

  return {
    update(_, dt) {
      state.effort = moveToward(state.effort, amountOf(power), SPOOL_RATE * dt);
      if (swing) state.swing = moveToward(state.swing, SWING * amountOf(swing), 2 * dt);
      const direction = gimbal?.update(dt) ?? normalize(addScaled(axis, side, state.swing));
      if (state.effort === 0) return;
      state.turn += Math.sign(state.effort) * Math.sqrt(Math.abs(state.effort)) * PICTURE_SPEED * dt;
      const { newtons, point } = thrust();
      mount.body.rigid.applyImpulseAtPoint(toWorld(direction, newtons * dt), point, true);
    },
  };
};

export default propeller;
