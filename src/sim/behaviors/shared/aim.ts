import { AIM_ACTIONS, findTurrets } from "../../../machine/turrets.js";
import { rotate } from "../../../math/quat.js";
import { atan2 } from "../../../math/trig.js";
import { addScaled, cross, dot, length, normalize, reject, scale, UNIT, vec3 } from "../../../math/vec3.js";
import type { Joint } from "../../physics/joint.js";
import { poseOf, type BehaviorContext } from "../../runtime/behavior.js";

/** A gun that lies along a joint's axis, to within this sine, cannot be aimed by it. */
const LEAST_SWEEP = 0.1;
/** Radians within which the motor rests, and falls silent. */
const ON_TARGET = 0.001;

/**
 * For a joint that carries a gun: a function that gives the radians by which it must turn to point the gun along the
 * aim, and nothing while there is no aim.
 */
export function aimingErrorOf(context: BehaviorContext, joint: Joint): (() => number | undefined) | undefined {
  const gun = findTurrets(context.linkage.plan).get(context.plan.blockId);
  if (!gun) return undefined;
  const mount = context.mountOf(gun);
  return () => {
    const aim = vec3(...AIM_ACTIONS.map((action) => context.read(action)));
    if (length(aim) === 0 || !context.linkage.joinedTo(joint.b).has(mount.body)) return undefined;
    const axis = rotate(joint.a.motion.rotation, joint.plan.localAxisA);
    const barrel = reject(rotate(poseOf(mount).rotation, UNIT.z), axis);
    if (length(barrel) < LEAST_SWEEP) return undefined;
    let wanted = reject(aim, axis);
    if (Math.abs(axis.y) < Math.SQRT1_2) {
      // A level hinge sets the height alone, or it would rear up at an aim that the turret has yet to come round to.
      const up = normalize(reject(UNIT.y, axis));
      wanted = addScaled(scale(up, dot(aim, up)), normalize(reject(barrel, up)), length(reject(aim, up)));
    }
    const error = atan2(dot(cross(barrel, wanted), axis), dot(barrel, wanted));
    return Math.abs(error) < ON_TARGET ? 0 : error;
  };
}
