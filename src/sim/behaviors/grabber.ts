import type { RigidBody } from "@dimforge/rapier3d";
import * as v from "valibot";
import { positive, vec3Schema } from "../../checks/validate.js";
import { compose, invert, transformPoint } from "../../math/transform.js";
import { allBut } from "../physics/collision-groups.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

const grabberSchema = v.object({ localPoint: vec3Schema, reach: positive });

/** While it is on, it holds the first loose thing that comes within reach. */
const grabber: BehaviorFactory = (context) => {
  const { localPoint, reach } = readProps(grabberSchema, context);
  const { state, mount, physics, host, group } = context;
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
        // What it held may have been taken out of the world, and the joint with it. Rapier looks a joint up by its
        // place alone, which another may have since, so the whole handle is compared.
        const joint = world.impulseJoints.get(state.joint);
        if (joint?.handle === state.joint) world.removeImpulseJoint(joint, true);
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
      host.emit({ type: "clunk", point });
    },
  };
};

export default grabber;
