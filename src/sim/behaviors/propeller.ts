import * as v from "valibot";
import { nonNegative, positive, vec3Schema } from "../../checks/validate.js";
import { rotate } from "../../math/quat.js";
import { clamp, moveToward } from "../../math/scalar.js";
import { transformPoint } from "../../math/transform.js";
import { dot, normalize, scale, vec3 } from "../../math/vec3.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { AIR_DENSITY } from "../runtime/host.js";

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
});

/** Pushes along the block's +Z, in air or in water. */
const propeller: BehaviorFactory = (context) => {
  const { force, strength, pitchSpeed, medium, localPoint } = readProps(propellerSchema, context);
  const { mount, state, host } = context;
  state.effort = state.turn = state.swing = 0;
  return {
    update(_, dt) {
      state.effort = moveToward(state.effort, clamp(context.read("power"), -1, 1), SPOOL_RATE * dt);
      if (medium === "water")
        state.swing = moveToward(state.swing, SWING * clamp(context.read("swing"), -1, 1), 2 * dt);
      if (state.effort === 0) return;
      state.turn += state.effort * PICTURE_SPEED * dt;
      const pose = poseOf(mount);
      const point = transformPoint(pose, localPoint);
      const depth = host.waterLevel - point.y;
      const bite = medium === "water" ? clamp(1 + depth / 0.3, 0, 1) : depth > 0 ? 0 : host.air / AIR_DENSITY;
      const axis = rotate(pose.rotation, normalize(vec3(state.swing, 0, 1)));
      const slip = clamp(1 - (Math.sign(state.effort) * dot(mount.body.velocityAt(point), axis)) / pitchSpeed, 0, 1);
      mount.body.rigid.applyImpulseAtPoint(
        scale(axis, force * (strength / 100) * state.effort * slip * bite * dt),
        point,
        true,
      );
    },
  };
};

export default propeller;
