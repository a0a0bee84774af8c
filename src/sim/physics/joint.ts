import type { ImpulseJoint, JointData, SphericalImpulseJoint, UnitImpulseJoint } from "@dimforge/rapier3d";
import { hasOneAxis, type PlannedJoint } from "../../machine/plan.js";
import { between, conjugate, multiply, rotate } from "../../math/quat.js";
import { transformPoint } from "../../math/transform.js";
import { atan2 } from "../../math/trig.js";
import { dot, sub, UNIT } from "../../math/vec3.js";
import type { Body, Physics } from "./body.js";
import type { Rapier } from "./rapier.js";
import { findStops, type Limits } from "./stops.js";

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

type MotorSetting = [position: number, velocity: number, stiffness: number, damping: number, maxForce: number];

export interface JointState {
  handle: number;
  broken: boolean;
  forces: boolean;
  /** Its own, drawn in to where its two sides meet. */
  limits?: Limits;
  /** What the motor was last told. Calls into Rapier are dear, so it is told only what is new. */
  motor?: MotorSetting;
  ropeLength?: number;
  ballFriction?: number;
}

/** A planned joint, alive in a world. Its position is 0 as built, and positive as B turns or slides along the axis. */
export class Joint {
  /** It has no motor of its own. */
  isBearing = false;
  private raw!: ImpulseJoint;
  private state: JointState = { handle: 0, broken: false, forces: false };

  constructor(
    private readonly physics: Physics,
    readonly plan: PlannedJoint,
    public a: Body,
    public b: Body,
    private readonly onBreak: () => void,
  ) {
    this.attach(a, b);
  }

  get limits(): Limits | undefined {
    return this.state.limits;
  }

  /** Whether nothing but friction keeps its two sides in line, seen from above: it is a trailer's hitch. */
  get swingsFreely(): boolean {
    const { kind, localAxisA } = this.plan;
    return (
      kind === "spherical" || kind === "rope" || (this.isBearing && kind === "revolute" && Math.abs(localAxisA.y) > 0.7)
    );
  }

  get broken(): boolean {
    return this.state.broken;
  }

  /** Makes the joint in Rapier, as it is now set. Call it again when a body has been replaced by its fragments. */
  attach(a: Body, b: Body): void {
    const { plan, state } = this;
    const { RAPIER, world } = this.physics;
    this.a = a;
    this.b = b;
    if (state.broken) return;
    state.handle = world.createImpulseJoint(describeJoint(RAPIER, plan, a, b), a.rigid, b.rigid, true).handle;
    this.bind();
    this.raw.setContactsEnabled(plan.collideConnected || (!!plan.stops && !this.hasOneAxis));
    if (plan.kind === "spherical") {
      // Its motor works about the frame's X, so that is turned to the joint's axis.
      this.raw.setFrameX1(between(UNIT.x, plan.localAxisA));
      this.raw.setFrameX2(between(UNIT.x, plan.localAxisB));
    }
    state.limits = plan.stops && this.hasOneAxis ? findStops(plan, a, b) : plan.limits;
    if (state.limits && this.hasOneAxis) (this.raw as UnitImpulseJoint).setLimits(state.limits.min, state.limits.max);
    if (state.forces) this.useForces();
    if (state.ropeLength !== undefined) this.setRopeLength(state.ropeLength);
    if (state.ballFriction !== undefined) this.setBallFriction(state.ballFriction);
    const { motor } = state;
    state.motor = undefined;
    if (motor) this.drive(...motor);
  }

  save(): JointState {
    return { ...this.state };
  }

  load(state: JointState, a: Body, b: Body): void {
    this.a = a;
    this.b = b;
    this.state = { ...state };
    if (!state.broken) this.bind();
  }

  /** Rapier reports a ball joint as a generic one and gives a rope no setter, so those get the class that fits them. */
  private bind(): void {
    const { handle } = this.state;
    const { RAPIER, world } = this.physics;
    const Fitting = { spherical: RAPIER.SphericalImpulseJoint, rope: RAPIER.PrismaticImpulseJoint }[
      this.plan.kind as string
    ];
    this.raw = Fitting ? new Fitting(world.impulseJoints.raw, world.bodies, handle) : world.getImpulseJoint(handle);
  }

  private get hasOneAxis(): boolean {
    return hasOneAxis(this.plan);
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

  /** A rope keeps its length as a slider keeps its limits. */
  setRopeLength(length: number): void {
    this.state.ropeLength = length;
    if (this.broken) return;
    (this.raw as UnitImpulseJoint).setLimits(0, length);
    this.b.rigid.wakeUp();
  }

  /** Resists all turning of a ball joint with up to this torque. */
  setBallFriction(torque: number): void {
    this.state.ballFriction = torque;
    const { AngX, AngY, AngZ } = this.physics.RAPIER.JointAxis;
    for (const axis of [AngX, AngY, AngZ]) {
      (this.raw as SphericalImpulseJoint).configureMotorVelocity(axis, 0, 1e4);
      (this.raw as SphericalImpulseJoint).setMotorMaxForce(axis, torque);
    }
  }

  break(): void {
    if (!this.broken) this.physics.world.removeImpulseJoint(this.raw, true);
    this.state.broken = true;
    this.onBreak();
  }

  /** From here on stiffness and damping are forces, not accelerations. */
  useForces(): this {
    this.state.forces = true;
    if (this.hasOneAxis) (this.raw as UnitImpulseJoint).configureMotorModel(this.physics.RAPIER.MotorModel.ForceBased);
    return this;
  }

  /** Pulls toward a position and a velocity, with no more than `maxForce` (N, or N m). */
  drive(position: number, velocity: number, stiffness: number, damping: number, maxForce: number): void {
    const setting = this.state.motor;
    if (this.broken) return;
    const retargeted = !setting || setting[0] !== position || setting[1] !== velocity;
    const retuned = retargeted || setting[2] !== stiffness || setting[3] !== damping;
    const relimited = setting?.[4] !== maxForce;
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
    this.state.motor = [position, velocity, stiffness, damping, maxForce];
  }
}
