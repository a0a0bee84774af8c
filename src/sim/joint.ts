import type { ImpulseJoint, JointData, SphericalImpulseJoint, UnitImpulseJoint } from "@dimforge/rapier3d";
import type { PlannedJoint } from "../machine/plan.js";
import { between, conjugate } from "../math/quat.js";
import { UNIT } from "../math/vec3.js";
import type { Body, Physics } from "./body.js";
import type { Rapier } from "./rapier.js";

function describeJoint({ JointData }: Rapier, plan: PlannedJoint, a: Body, b: Body): JointData {
  const { localAnchorA, localAnchorB } = plan;
  if (plan.kind === "spherical") return JointData.spherical(localAnchorA, localAnchorB);
  if (plan.kind === "fixed")
    return JointData.fixed(
      localAnchorA,
      conjugate(a.plan.origin.rotation),
      localAnchorB,
      conjugate(b.plan.origin.rotation),
    );
  return JointData[plan.kind](localAnchorA, localAnchorB, plan.localAxisA);
}

/** A planned joint, alive in a world. Its position is 0 as built, and positive as B turns or slides along the axis. */
export class Joint {
  readonly raw: ImpulseJoint;
  /** What the motor was last told: position, velocity, stiffness, damping, force. Calls into Rapier are dear. */
  private readonly setting = [NaN, NaN, NaN, NaN, NaN];
  private readonly RAPIER: Rapier;

  constructor(
    { RAPIER, world }: Physics,
    readonly plan: PlannedJoint,
    readonly a: Body,
    readonly b: Body,
  ) {
    this.RAPIER = RAPIER;
    this.raw = world.createImpulseJoint(describeJoint(RAPIER, plan, a, b), a.rigid, b.rigid, true);
    this.raw.setContactsEnabled(plan.collideConnected);
    if (plan.kind === "spherical") {
      // Its motor works about the frame's X, so that is turned to the joint's axis.
      this.raw.setFrameX1(between(UNIT.x, plan.localAxisA));
      this.raw.setFrameX2(between(UNIT.x, plan.localAxisB));
    }
    if (plan.limits && this.hasOneAxis) (this.raw as UnitImpulseJoint).setLimits(plan.limits.min, plan.limits.max);
  }

  private get hasOneAxis(): boolean {
    return this.plan.kind === "revolute" || this.plan.kind === "prismatic";
  }

  /** From here on stiffness and damping are forces, not accelerations. */
  useForces(): this {
    if (this.hasOneAxis) (this.raw as UnitImpulseJoint).configureMotorModel(this.RAPIER.MotorModel.ForceBased);
    return this;
  }

  /** Pulls toward a position and a velocity, with no more than `maxForce` (N, or N m). */
  drive(position: number, velocity: number, stiffness: number, damping: number, maxForce: number): void {
    const { setting } = this;
    const retargeted = setting[0] !== position || setting[1] !== velocity;
    const retuned = retargeted || setting[2] !== stiffness || setting[3] !== damping;
    const relimited = setting[4] !== maxForce;
    if (this.hasOneAxis) {
      const joint = this.raw as UnitImpulseJoint;
      if (retuned) joint.configureMotor(position, velocity, stiffness, damping);
      if (relimited) joint.setMotorMaxForce(maxForce);
    } else if (this.plan.kind === "spherical") {
      const joint = this.raw as SphericalImpulseJoint;
      if (retuned) joint.configureMotor(this.RAPIER.JointAxis.AngX, position, velocity, stiffness, damping);
      if (relimited) joint.setMotorMaxForce(this.RAPIER.JointAxis.AngX, maxForce);
    }
    if (!retuned && !relimited) return;
    this.b.rigid.wakeUp();
    setting.splice(0, 5, position, velocity, stiffness, damping, maxForce);
  }
}
