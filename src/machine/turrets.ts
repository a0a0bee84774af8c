import { linkBodies } from "./assembly.js";
import { jointIdOf, type MachinePlan, type PlannedBehavior } from "./plan.js";

/** The actions that give the way to aim, along the world's axes. With all at 0, nothing is aimed. */
export const AIM_ACTIONS = ["aimX", "aimY", "aimZ"] as const;

const found = new WeakMap<MachinePlan, Map<string, PlannedBehavior>>();

/** The gun that each powered hinge or turntable can aim, by the joint's block id. One that a wire works is left to it. */
export function findTurrets(plan: MachinePlan): ReadonlyMap<string, PlannedBehavior> {
  if (found.has(plan)) return found.get(plan)!;
  const turrets = new Map<string, PlannedBehavior>();
  found.set(plan, turrets);
  const ofKind = (wanted: string): PlannedBehavior[] => plan.behaviors.filter(({ kind }) => kind === wanted);
  const [guns, wheels] = [ofKind("cannon"), ofKind("wheel")];
  if (guns.length === 0) return turrets;
  for (const { blockId, props, controls } of ofKind("actuator")) {
    const joint = plan.joints.find(({ id }) => id === jointIdOf(blockId));
    if (joint?.kind !== "revolute" || props.steers || props.rolls || controls?.move?.wire !== undefined) continue;
    const sideOf = linkBodies(
      plan.bodies,
      plan.joints.filter((other) => other !== joint),
    );
    const isCarried = ({ bodyId }: { bodyId: string }): boolean => sideOf(bodyId) === sideOf(joint.bodyBId);
    const gun = guns.find(isCarried);
    if (gun && !isCarried({ bodyId: joint.bodyAId }) && !wheels.some(isCarried)) turrets.set(blockId, gun);
  }
  return turrets;
}
