import { gearSchema, meshes, type Toothed } from "../../machine/wiring/gear.js";
import { between, rotate, unrotate } from "../../math/quat.js";
import { wrapAngle } from "../../math/scalar.js";
import { invert, type Transform, transformPoint } from "../../math/transform.js";
import { atan2 } from "../../math/trig.js";
import { addScaled, cross, distance, dot, length, normalize, reject, sub, UNIT, ZERO } from "../../math/vec3.js";
import { type BehaviorContext, type BehaviorFactory, poseOf, readProps } from "../runtime/behavior.js";
import type { Mount } from "../runtime/mount.js";
import { LooseJoint } from "./shared/loose-joint.js";

/** Of a gear's radius: the arm with which it meets a rack, so that 12 teeth of it go to 3 m. */
const RACK_ARM = 3 / Math.PI;
/** m of slip between two gears past which their teeth jump. */
const TOOTH = 0.25;

/**
 * Two gears' teeth, as a joint that stops their rims sliding past each other at the point where they meet. It is moved
 * back to that point on every tick, and offset by the slip so far, so the solver passes the whole load and nothing drifts.
 */
class Mesh {
  private readonly joint: LooseJoint;
  private readonly other: Mount;

  constructor(
    private readonly context: BehaviorContext,
    private readonly radius: number,
    private readonly mate: Toothed,
    private readonly name: string,
  ) {
    this.joint = new LooseJoint(context, name);
    this.other = context.mountOf({ blockId: mate.blockId, partId: context.plan.partId });
    context.state[`${name}Own`] = context.state[`${name}Theirs`] = context.state[`${name}Slip`] = 0;
  }

  update(): void {
    const { context, radius, mate, other, name } = this;
    const { mount, state, physics } = context;
    if (mount.body.rigid.isSleeping() && other.body.rigid.isSleeping()) return;
    const [own, theirs] = [poseOf(mount), poseOf(other)];
    if (mount.body === other.body || !meshes(own, radius, theirs, mate)) return this.joint.remove();

    const axis = rotate(own.rotation, UNIT.y);
    const apart = reject(sub(theirs.position, own.position), axis);
    const isRack = mate.radius === 0;
    const outward = normalize(isRack ? reject(apart, rotate(theirs.rotation, UNIT.z)) : apart);
    const arm = isRack ? RACK_ARM * radius : (length(apart) * radius) / (radius + mate.radius);
    const point = addScaled(own.position, outward, arm);
    const tangent = cross(axis, outward);

    /** m that one side's teeth have gone along the tangent since the last tick. */
    const travelOf = (side: string, pose: Transform, rim: number): number => {
      const { x, z } = transformPoint(invert(pose), point);
      const place = rim === 0 ? z : atan2(x, z);
      const moved = state[name + side] - place;
      state[name + side] = place;
      if (rim === 0) return moved * Math.sign(dot(rotate(pose.rotation, UNIT.z), tangent));
      return wrapAngle(moved) * rim * Math.sign(dot(rotate(pose.rotation, UNIT.y), axis));
    };
    const slipped = travelOf("Theirs", theirs, isRack ? 0 : arm - length(apart)) - travelOf("Own", own, arm);
    let joint = this.joint.raw;
    let slip = joint ? state[`${name}Slip`] + slipped : 0;
    slip -= TOOTH * Math.trunc(slip / TOOTH);
    state[`${name}Slip`] = slip;

    const { JointData, JointAxesMask } = physics.RAPIER;
    joint ??= this.joint.make(JointData.generic(ZERO, ZERO, UNIT.x, JointAxesMask.LinX), other.body.rigid);
    joint.setAnchor1(transformPoint(invert(mount.body.motion), addScaled(point, tangent, -slip)));
    joint.setAnchor2(transformPoint(invert(other.body.motion), point));
    joint.setFrameX1(between(UNIT.x, unrotate(mount.body.motion.rotation, tangent)));
  }
}

const gear: BehaviorFactory = (context) => {
  const { radius, mates } = readProps(gearSchema, context);
  const { mount, state } = context;
  const all = mates.map((mate, i) => new Mesh(context, radius, mate, `mesh${i}`));
  if (all.length === 0) return undefined;
  state.rim = 0;
  return {
    update() {
      for (const mesh of all) mesh.update();
      const base = context.joint()?.a.motion.spin ?? ZERO;
      state.rim = radius * distance(mount.body.motion.spin, context.joint()?.plan.kind === "fixed" ? ZERO : base);
    },
  };
};

export default gear;
