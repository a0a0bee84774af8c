import type { Ball, Collider, RigidBody } from "@dimforge/rapier3d";
import * as v from "valibot";
import { positive, vec3Schema } from "../../../checks/validate.js";
import { compose, invert, transformPoint } from "../../../math/transform.js";
import type { Vec3 } from "../../../math/vec3.js";
import { Body } from "../../physics/body.js";
import { type BehaviorContext, poseOf } from "../../runtime/behavior.js";
import { LooseJoint } from "./loose-joint.js";

export const gripSchema = v.object({ localPoint: vec3Schema, reach: positive });

/** The hold that a grabber, a latch or a magnet takes on what is within its reach. `state.holding` shows it. */
export class Grip {
  private readonly joint: LooseJoint;
  private readonly probe: Ball;

  constructor(
    private readonly context: BehaviorContext,
    private readonly size: v.InferOutput<typeof gripSchema>,
  ) {
    this.joint = new LooseJoint(context, "joint");
    this.probe = new context.physics.RAPIER.Ball(size.reach);
    context.state.holding = 0;
    context.mixer.addHolder({ mount: context.mount, held: () => this.cargo });
  }

  get point(): Vec3 {
    return transformPoint(poseOf(this.context.mount), this.size.localPoint);
  }

  /** Takes hold of the first moving thing that passes the test, or lets go. A hold that has been lost is taken again. */
  update(closed: boolean, canHold: (body: Body | undefined) => boolean): void {
    const { state, host } = this.context;
    state.holding = Number(!!this.joint.raw);
    if (Number(closed) === state.holding) return;
    if (!closed) this.joint.remove();
    else if (!this.grab(canHold)) return;
    state.holding = Number(closed);
    host.emit({ type: "clunk", point: this.point });
  }

  private get cargo(): RigidBody | undefined {
    const held = this.joint.raw?.body2();
    return held && [...this.context.rig.bodies].some(({ rigid }) => rigid.handle === held.handle) ? undefined : held;
  }

  private grab(canHold: (body: Body | undefined) => boolean): boolean {
    const { mount, physics } = this.context;
    const { RAPIER, world } = physics;
    const grip = { position: this.point, rotation: poseOf(mount).rotation };
    const filter = RAPIER.QueryFilterFlags.ONLY_DYNAMIC | RAPIER.QueryFilterFlags.EXCLUDE_SENSORS;
    const passes = (collider: Collider): boolean => canHold(Body.of(collider));
    const held = world
      .intersectionWithShape(grip.position, grip.rotation, this.probe, filter, undefined, undefined, undefined, passes)
      ?.parent();
    if (!held) return false;
    const mine = compose(invert(mount.body.motion), grip);
    const theirs = compose(invert({ position: held.translation(), rotation: held.rotation() }), grip);
    const data = RAPIER.JointData.fixed(mine.position, mine.rotation, theirs.position, theirs.rotation);
    this.joint.make(data, held).setContactsEnabled(false);
    return true;
  }
}
