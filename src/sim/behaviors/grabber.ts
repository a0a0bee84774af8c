import type { Collider, ImpulseJoint } from "@dimforge/rapier3d";
import * as v from "valibot";
import { positive, vec3Schema } from "../../checks/validate.js";
import { compose, invert, transformPoint, type Transform } from "../../math/transform.js";
import { Body } from "../physics/body.js";
import { poseOf, readProps, type BehaviorFactory } from "../runtime/behavior.js";
import { ON } from "../runtime/switchboard.js";

const grabberSchema = v.object({ localPoint: vec3Schema, reach: positive });

/** While it is on, it holds the first loose thing that comes within reach, which may be a piece of its own machine. */
const grabber: BehaviorFactory = (context) => {
  const { localPoint, reach } = readProps(grabberSchema, context);
  const { state, mount, physics, host } = context;
  const probe = new physics.RAPIER.Ball(reach);
  state.holding = state.joint = state.on = 0;

  /** A split or a removal takes a joint away. Rapier looks one up by its place alone, which another may have since. */
  const gripOf = (): ImpulseJoint | undefined => {
    const joint = state.holding ? physics.world.impulseJoints.get(state.joint) : null;
    return joint?.handle === state.joint ? joint : undefined;
  };
  context.mixer.addHolder({ mount, held: () => gripOf()?.body2() });

  const grab = (grip: Transform): boolean => {
    const { RAPIER, world } = physics;
    const filter = RAPIER.QueryFilterFlags.ONLY_DYNAMIC | RAPIER.QueryFilterFlags.EXCLUDE_SENSORS;
    const { bodies } = context.rig;
    const isLoose = (collider: Collider): boolean => !bodies.has(Body.of(collider)!);
    const held = world
      .intersectionWithShape(grip.position, grip.rotation, probe, filter, undefined, undefined, undefined, isLoose)
      ?.parent();
    if (!held) return false;
    const mine = compose(invert(mount.body.motion), grip);
    const theirs = compose(invert({ position: held.translation(), rotation: held.rotation() }), grip);
    const data = RAPIER.JointData.fixed(mine.position, mine.rotation, theirs.position, theirs.rotation);
    const joint = world.createImpulseJoint(data, mount.body.rigid, held, true);
    joint.setContactsEnabled(false);
    state.joint = joint.handle;
    return true;
  };

  return {
    update() {
      state.on = Number(context.read("grab") > ON);
      const joint = gripOf();
      // If its grip has gone while it is on, it takes hold again of whatever is still in reach.
      state.holding = Number(!!joint);
      if (state.on === state.holding) return;
      const pose = poseOf(mount);
      const point = transformPoint(pose, localPoint);
      if (joint) physics.world.removeImpulseJoint(joint, true);
      else if (!grab({ position: point, rotation: pose.rotation })) return;
      state.holding = state.on;
      host.emit({ type: "clunk", point });
    },
  };
};

export default grabber;
