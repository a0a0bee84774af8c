import { invert, transformPoint } from "../../math/transform.js";
import { AXES, type Vec3 } from "../../math/vec3.js";
import { poseOf, type BehaviorContext } from "../runtime/behavior.js";

/** The share of a blow that armour lets by. */
const LEAK = 0.2;
/** m. A blow this near a plate lands on it: a rocket goes off at its own middle. */
const MARGIN = 0.3;

/** The share of a blow at a point that reaches the machine's connections. */
export function exposureAt(contexts: readonly BehaviorContext[], point: Vec3): number {
  const isCovered = contexts.some(({ plan, mount }) => {
    if (plan.kind !== "armour") return false;
    const local = transformPoint(invert(poseOf(mount)), point);
    return AXES.every((axis) => Math.abs(local[axis]) < (plan.props.size as Vec3)[axis] / 2 + MARGIN);
  });
  return isCovered ? LEAK : 1;
}
