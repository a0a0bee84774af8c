import { DEGREE } from "../../math/scalar.js";
import { cross, dot, sub, UNIT } from "../../math/vec3.js";
import { jointIdOf } from "../plan.js";
import type { Wiring } from "../wire.js";
import { setMix, sideOf } from "./shared/mix.js";

/** Gives each joint the limits that its settings ask for, and makes cross axles roll the machine forward. */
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
  }
};

export default wireActuators;
