import type { ImpulseJoint, JointData, SphericalImpulseJoint, UnitImpulseJoint } from "@dimforge/rapier3d";
import type { PlannedJoint } from "../machine/plan.js";
import { transformPoint } from "../math/transform.js";
import { atan2 } from "../math/trig.js";
import { between, conjugate, multiply, rotate } from "../math/quat.js";
import { dot, sub, UNIT } from "../math/vec3.js";
import type { Body, Physics } from "./body.js";
import type { Rapier } from "./rapier.js";

function describeJoint({ JointData }: Rapier, plan: PlannedJoint, a: Body, b: Body): JointData {
  const { localAnchorA, localAnchorB } = plan;
  if (plan.kind === "rope") return JointData.rope(plan.limits?.max ?? 0, localAnchorA, localAnchorB);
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
  broken = false;
  /** What the motor was last told: position, velocity, stiffness, damping, force. Calls into Rapier are dear. */
  private readonly setting = [NaN, NaN, NaN, NaN, NaN];

  constructor(
    private readonly physics: Physics,
    readonly plan: PlannedJoint,
    readonly a: Body,
    readonly b: Body,
  ) {
    const { RAPIER, world } = physics;
    this.raw = world.createImpulseJoint(describeJoint(RAPIER, plan, a, b), a.rigid, b.rigid, true);
    this.raw.setContactsEnabled(plan.collideConnected);
    if (plan.kind === "spherical") {
      // Rapier reports a ball joint as a generic one, and so wraps it in a class that has no motor.
      this.raw = new RAPIER.SphericalImpulseJoint(world.impulseJoints.raw, world.bodies, this.raw.handle);
      // Its motor works about the frame's X, so that is turned to the joint's axis.
      this.raw.setFrameX1(between(UNIT.x, plan.localAxisA));
      this.raw.setFrameX2(between(UNIT.x, plan.localAxisB));
    }
    if (plan.limits && this.hasOneAxis) (this.raw as UnitImpulseJoint).setLimits(plan.limits.min, plan.limits.max);
  }

  private get hasOneAxis(): boolean {
    return this.plan.kind === "revolute" || this.plan.kind === "prismatic";
  }

  /** Metres along the axis, or radians about it within ±π. */
  get position(): number {
    const { kind, localAxisA, localAnchorA, localAnchorB } = this.plan;
    const [a, b] = [this.a.motion, this.b.motion];
    if (kind === "prismatic")
      return dot(sub(transformPoint(b, localAnchorB), transformPoint(a, localAnchorA)), rotate(a.rotation, localAxisA));
    const turn = multiply(conjugate(a.rotation), b.rotation);
    return 2 * atan2(dot(turn, localAxisA) * (turn.w < 0 ? -1 : 1), Math.abs(turn.w));
  }

  /** Rapier's rope has no setter of its own, but it keeps its length as a slider keeps its limits. */
  setRopeLength(length: number): void {
    const { RAPIER, world } = this.physics;
    if (this.broken) return;
    new RAPIER.PrismaticImpulseJoint(world.impulseJoints.raw, world.bodies, this.raw.handle).setLimits(0, length);
    this.b.rigid.wakeUp();
  }

  /** Resists all turning of a ball joint with up to this torque. */
  setBallFriction(torque: number): void {
    const { AngX, AngY, AngZ } = this.physics.RAPIER.JointAxis;
    for (const axis of [AngX, AngY, AngZ]) {
      (this.raw as SphericalImpulseJoint).configureMotorVelocity(axis, 0, 1e4);
      (this.raw as SphericalImpulseJoint).setMotorMaxForce(axis, torque);
    }
  }

  break(): void {
    if (!this.broken) this.physics.world.removeImpulseJoint(this.raw, true);
    this.broken = true;
  }

  /** From here on stiffness and damping are forces, not accelerations. */
  useForces(): this {
    if (this.hasOneAxis) (this.raw as UnitImpulseJoint).configureMotorModel(this.physics.RAPIER.MotorModel.ForceBased);
    return this;
  }

  /** Pulls toward a position and a velocity, with no more than `maxForce` (N, or N m). */
  drive(position: number, velocity: number, stiffness: number, damping: number, maxForce: number): void {
    const { setting } = this;
    if (this.broken) return;
    const retargeted = setting[0] !== position || setting[1] !== velocity;
    const retuned = retargeted || setting[2] !== stiffness || setting[3] !== damping;
    const relimited = setting[4] !== maxForce;
    if (this.hasOneAxis) {
      const joint = this.raw as UnitImpulseJoint;
      if (retuned) joint.configureMotor(position, velocity, stiffness, damping);
      if (relimited) joint.setMotorMaxForce(maxForce);
    } else if (this.plan.kind === "spherical") {
      const joint = this.raw as SphericalImpulseJoint;
      if (retuned) joint.configureMotor(this.physics.RAPIER.JointAxis.AngX, position, velocity, stiffness, damping);
      if (relimited) joint.setMotorMaxForce(this.physics.RAPIER.JointAxis.AngX, maxForce);
    }
    if (!retuned && !relimited) return;
    this.b.rigid.wakeUp();
    setting.splice(0, 5, position, velocity, stiffness, damping, maxForce);
  }
}
