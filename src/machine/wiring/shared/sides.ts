import { linkBodies, type Assembly, type PlacedBehavior } from "../../assembly.js";
import type { PlannedJoint } from "../../plan.js";

/** The working blocks on each side of a joint. One in a closed loop has no sides. */
export function sidesOf(
  joint: PlannedJoint,
  { bodies, joints, behaviors }: Assembly,
): [PlacedBehavior[], PlacedBehavior[]] | undefined {
  const sideOf = linkBodies(
    bodies,
    [...joints.values()].filter((other) => other !== joint),
  );
  const [a, b] = [sideOf(joint.bodyAId), sideOf(joint.bodyBId)];
  const on = (side: number): PlacedBehavior[] => behaviors.filter(({ behavior }) => sideOf(behavior.bodyId) === side);
  return a === b ? undefined : [on(a), on(b)];
}
