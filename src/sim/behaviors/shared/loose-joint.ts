import type { ImpulseJoint, JointData, RigidBody } from "@dimforge/rapier3d";
import type { BehaviorContext } from "../../runtime/behavior.js";

/** A joint that a behaviour makes and removes as it works. Its handle is kept in the behaviour's state, so it is saved. */
export class LooseJoint {
  private readonly isMade: string;

  constructor(
    private readonly context: BehaviorContext,
    private readonly name: string,
  ) {
    this.isMade = `${name}Made`;
    context.state[name] = context.state[this.isMade] = 0;
  }

  /** A split or a removal takes a joint away. Rapier looks one up by its place alone, which another may have since. */
  get raw(): ImpulseJoint | undefined {
    const { state, physics } = this.context;
    const joint = state[this.isMade] ? physics.world.impulseJoints.get(state[this.name]) : null;
    return joint?.handle === state[this.name] ? joint : undefined;
  }

  make(data: JointData, other: RigidBody): ImpulseJoint {
    const { state, physics, mount } = this.context;
    const joint = physics.world.createImpulseJoint(data, mount.body.rigid, other, true);
    state[this.name] = joint.handle;
    state[this.isMade] = 1;
    return joint;
  }

  remove(): void {
    const { raw, context } = this;
    if (raw) context.physics.world.removeImpulseJoint(raw, true);
    context.state[this.isMade] = 0;
  }
}
