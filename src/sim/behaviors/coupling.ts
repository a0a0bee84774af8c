import type { RigidBody } from "@dimforge/rapier3d";
import * as v from "valibot";
import { nonNegative, positive, vec3Schema } from "../../checks/validate.js";
import { clamp } from "../../math/scalar.js";
import { compose, invert, transformPoint } from "../../math/transform.js";
import { allBut } from "../physics/collision-groups.js";
import { ON } from "../runtime/switchboard.js";
import { poseOf, readProps, type BehaviorFactory } from "./behavior.js";

const winchSchema = v.object({ speed: nonNegative, length: positive });
/** m. A rope of no length has no direction to pull in. */
const SHORTEST_ROPE = 0.05;
/** 1/s. The air and the rope's own stiffness, which still a swinging hook. */
const HOOK_DAMPING = 0.8;

/** +1 winds the rope in. */
export const winch: BehaviorFactory = (context) => {
  const rope = context.joint();
  if (!rope) return undefined;
  const { speed, length } = readProps(winchSchema, context);
  const { state } = context;
  rope.setRopeLength((state.length = SHORTEST_ROPE));
  rope.b.rigid.setLinearDamping(HOOK_DAMPING);
  rope.b.rigid.setAngularDamping(3 * HOOK_DAMPING);
  return {
    update(_, dt) {
      const paidOut = clamp(state.length - clamp(context.read("wind"), -1, 1) * speed * dt, SHORTEST_ROPE, length);
      state.effort = paidOut === state.length ? 0 : 0.4;
      if (paidOut !== state.length) rope.setRopeLength((state.length = paidOut));
    },
  };
};

export const decoupler: BehaviorFactory = (context) => ({
  update() {
    const joint = context.joint();
    if (!joint || joint.broken || context.read("release") <= ON) return;
    joint.break();
    context.surroundings.events.emit("clunk", { point: poseOf(context.mount).position });
  },
});

const grabberSchema = v.object({ localPoint: vec3Schema, reach: positive });

/** While it is on, it holds the first loose thing that comes within reach. */
export const grabber: BehaviorFactory = (context) => {
  const { localPoint, reach } = readProps(grabberSchema, context);
  const { state, mount, physics, surroundings, group } = context;
  const probe = new physics.RAPIER.Ball(reach);
  state.holding = state.joint = state.on = 0;
  return {
    update() {
      const { RAPIER, world } = physics;
      state.on = Number(context.read("grab") > ON);
      if (state.on === state.holding) return;
      const pose = poseOf(mount);
      const point = transformPoint(pose, localPoint);
      if (state.holding) {
        // What it held may have been taken out of the world, and the joint with it.
        if (world.impulseJoints.contains(state.joint))
          world.removeImpulseJoint(world.getImpulseJoint(state.joint), true);
      } else {
        const filter = RAPIER.QueryFilterFlags.ONLY_DYNAMIC | RAPIER.QueryFilterFlags.EXCLUDE_SENSORS;
        const held: RigidBody | null | undefined = world
          .intersectionWithShape(point, pose.rotation, probe, filter, allBut(group))
          ?.parent();
        if (!held) return;
        const grip = { position: point, rotation: pose.rotation };
        const [mine, theirs] = [mount.body.motion, { position: held.translation(), rotation: held.rotation() }].map(
          (body) => compose(invert(body), grip),
        );
        const joint = world.createImpulseJoint(
          RAPIER.JointData.fixed(mine.position, mine.rotation, theirs.position, theirs.rotation),
          mount.body.rigid,
          held,
          true,
        );
        joint.setContactsEnabled(false);
        state.joint = joint.handle;
      }
      state.holding = state.on;
      surroundings.events.emit("clunk", { point });
    },
  };
};
