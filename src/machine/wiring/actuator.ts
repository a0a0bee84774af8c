import { rotate } from "../../math/quat.js";
import { DEGREE, sum } from "../../math/scalar.js";
import { cross, dot, sub, UNIT } from "../../math/vec3.js";
import type { Assembly, PlacedBehavior } from "../assembly.js";
import { isLeftToMixer } from "../controls.js";
import { jointIdOf, type PlannedJoint } from "../plan.js";
import type { Wiring } from "../wire.js";
import { setMix, sideOf } from "./shared/mix.js";
import { isRunner } from "./shared/rolling.js";
import { sidesOf } from "./shared/sides.js";

/** An upright hinge or turntable with wheels or skis on both its sides. With them on one side only, it is a turret's. */
function canSteer(joint: PlannedJoint, assembly: Assembly): boolean {
  if (joint.kind !== "revolute" || Math.abs(joint.localAxisA.y) < 0.7 || !assembly.behaviors.some(isRunner))
    return false;
  return sidesOf(joint, assembly)?.every((side) => side.some(isRunner)) ?? false;
}

function wireSteering({ behavior }: PlacedBehavior): void {
  const { move } = behavior.controls ?? {};
  if (!move) return;
  // One that the player has put on the steering keys gets the plain signal, and the mixer need only know of it.
  behavior.props.steers = isLeftToMixer(move)
    ? "mixed"
    : "steer" in move.mix || move.keys || move.wire
      ? "plain"
      : undefined;
  if (behavior.props.steers !== "mixed") return;
  behavior.controls = { move: { mix: {}, forPrograms: move.mix }, steer: { mix: { steer: 1 } } };
}

/** An axle that whirls wings turns the way that most of them face, and the rest are set to lift with them. */
function wireBlades(block: PlacedBehavior, joint: PlannedJoint, side: number, assembly: Assembly): void {
  const sides = sidesOf(joint, assembly);
  // The side without the seat is the one that goes round.
  const turning = sides?.[1].some(({ behavior }) => behavior.kind === "seat") ? 0 : 1;
  const blades = sides?.[turning].filter(({ behavior }) => behavior.kind === "wing") ?? [];
  if (blades.length === 0) return;
  const leadOf = ({ pose }: PlacedBehavior): number => {
    const path = cross(joint.localAxisA, sub(pose.position, block.pose.position));
    return sideOf(dot(path, rotate(pose.rotation, UNIT.z)), 0.1) * (turning === 1 ? 1 : -1);
  };
  const way = Math.sign(sum(blades, leadOf)) || side || 1;
  block.behavior.props.whirls = true;
  setMix(block, "move", { throttle: way });
  const { move } = block.behavior.controls ?? {};
  const forward = (move?.chosen || move?.keys || move?.wire ? 1 : way) * (move?.invert ? -1 : 1);
  for (const blade of blades) blade.behavior.props.reversed = leadOf(blade) * forward < 0;
}

/** Gives each joint the limits that its settings ask for, makes cross axles roll the machine, and finds those that steer. */
const wireActuators: Wiring = (blocks, assembly) => {
  for (const block of blocks) {
    const { blockId, props } = block.behavior;
    const joint = assembly.joints.get(jointIdOf(blockId));
    if (!joint) continue;
    const unit = joint.kind === "revolute" ? DEGREE : 1;
    const { min = 0, max, rolls } = props as { min?: number; max?: number; rolls?: boolean };
    if (max !== undefined) joint.limits = { min: min * unit, max: max * unit };
    const spin = sideOf(dot(joint.localAxisA, cross(UNIT.y, assembly.forward)), 0.7);
    const side = sideOf(dot(sub(block.pose.position, assembly.centre), assembly.right), 0.4);
    if (rolls && spin !== 0) setMix(block, "move", { throttle: spin, steer: -spin * side });
    else if (rolls) wireBlades(block, joint, side, assembly);
    if (!rolls && canSteer(joint, assembly)) wireSteering(block);
  }
};

export default wireActuators;
